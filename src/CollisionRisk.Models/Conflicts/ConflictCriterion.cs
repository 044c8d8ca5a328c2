using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Conflicts;

/// <summary>
/// Debnath's encounter: two ships within the larger one's domain. Its peak is the greatest risk while they converge.
/// </summary>
internal sealed class ConflictCriterion(ConflictModel model) : EncounterCriterion("conflict", BreakS)
{
    // Assumed: a ferry's short call, or a gap in reception, does not start a new encounter.
    private const double BreakS = 300;
    private const double StillMps = 0.5 * Units.MetresPerSecondPerKnot;

    // The larger of two domains is no more than their sum less the smallest there is.
    public override double ReachM(SizedShip ship, double speedMps) =>
        ConflictModel.DomainM(model.SizeClassOf(ship), isDay: false) - (ConflictModel.DomainM(1, isDay: false) / 2);

    public override IEnumerable<Encounter> Spells(Voyage a, Voyage b, Period period)
    {
        var sizeClass = model.SizeClassOf(a.Ship, b.Ship);
        var place = a.Legs[a.FirstEndingAfter(period.StartS)].Start;
        var daylight = Daylight.OnDay(place, Daylight.SolarDay(place, period.StartS));
        foreach (var spell in SpellsWhere(new PairSteps(a, b, period), Inside))
        {
            var step = new PairSteps(a, b, new Period(spell.StartS, spell.EndS));
            yield return spell with { Peak = PeakOf(step, sizeClass, daylight) };
        }

        Period? Inside(PairSteps step) =>
            IsHarmlessPass(step) ? null : step.TimeWithin(ConflictModel.DomainM(sizeClass, daylight.Contains(step.StartS)));
    }

    // Ships pass close by those at anchor on purpose, so the thesis counts such a pair only while on course to hit.
    private static bool IsHarmlessPass(PairSteps step)
    {
        if (Math.Min(step.LegA.SpeedMps, step.LegB.SpeedMps) >= StillMps)
        {
            return false;
        }

        var (dcpaM, tcpaS) = ClosestApproach.Of(step.Offset, step.RelativeVelocity);
        return Math.Max(step.LegA.SpeedMps, step.LegB.SpeedMps) < StillMps
            || tcpaS < 0
            || dcpaM > (step.ShipA.LengthM + step.ShipB.LengthM) / 2;
    }

    private EncounterPeak? PeakOf(PairSteps step, int sizeClass, Period daylight)
    {
        var (byDay, byNight) = (model.Probits[(sizeClass, true)], model.Probits[(sizeClass, false)]);
        var (leastByDay, leastByNight) = (double.PositiveInfinity, double.PositiveInfinity);
        EncounterPeak? peak = null;
        while (step.MoveNext())
        {
            var (dcpaM, tcpaS) = ClosestApproach.Of(step.Offset, step.RelativeVelocity);
            if (tcpaS < 0 || step.RelativeVelocity == default(PlaneVector) || IsHarmlessPass(step))
            {
                continue;
            }

            // TCPA falls through a step, so the risk is greatest at its end, or at the closest point if that comes first.
            var afterS = Math.Min(tcpaS, step.DurationS);
            var isDay = daylight.Contains(step.StartS);
            var probit = isDay ? byDay : byNight;
            var safety = probit.Safety(dcpaM / Units.MetresPerCable, (tcpaS - afterS) / Units.SecondsPerMinute);
            ref var least = ref isDay ? ref leastByDay : ref leastByNight;
            if (safety < least)
            {
                least = safety;
                if (probit.RiskAt(safety) is var risk && (peak is null || risk > peak.Score))
                {
                    peak = new EncounterPeak(risk, step.StateAfter(afterS), new ClosestApproach(dcpaM, tcpaS - afterS), isDay);
                }
            }
        }

        return peak;
    }
}
