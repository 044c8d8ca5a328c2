using CollisionRisk.Domain;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>What makes an encounter under one method.</summary>
internal abstract class EncounterCriterion(string name, double linkS)
{
    public string Name => name;

    /// <summary>Spells of one pair that are less than this far apart are one encounter.</summary>
    public double LinkS => linkS;

    /// <summary>How far before and after a period <see cref="Spells"/> may read and report.</summary>
    public virtual double LookAroundS => 0;

    /// <summary>Two ships can meet the criterion only when nearer than the sum of their reaches.</summary>
    public abstract double ReachM(SizedShip ship, double speedMps);

    /// <summary>The spells that a period gives rise to. They may touch or overlap.</summary>
    public abstract IEnumerable<Encounter> Spells(Voyage a, Voyage b, Period period);

    /// <summary>
    /// Gathers the parts of steps that pass a test, each given in seconds from the start of its step, into spells.
    /// </summary>
    protected IEnumerable<Encounter> SpellsWhere(PairSteps step, Func<PairSteps, Period?> test)
    {
        PairState? start = null, closest = null;
        var (endS, leastM) = (0.0, 0.0);
        while (step.MoveNext())
        {
            if (test(step) is not { } met)
            {
                continue;
            }

            if (start is not null && step.StartS + met.StartS - endS >= linkS)
            {
                yield return new Encounter(name, step.ShipA, step.ShipB, start, endS, closest!);
                start = null;
            }

            var approach = ClosestApproach.Within(step.Offset, step.OffsetRate, met.StartS, met.EndS);
            if (start is null || approach.DistanceM < leastM)
            {
                (leastM, closest) = (approach.DistanceM, step.StateAfter(approach.AfterS));
            }

            start ??= step.StateAfter(met.StartS);
            endS = step.StartS + met.EndS;
        }

        if (start is not null)
        {
            yield return new Encounter(name, step.ShipA, step.ShipB, start, endS, closest!);
        }
    }
}

/// <summary>A test of two ships in straight motion, which can be applied throughout an encounter or at instants.</summary>
internal interface IProximityTest
{
    /// <inheritdoc cref="EncounterCriterion.ReachM"/>
    double ReachM(SizedShip ship, double speedMps);

    /// <summary>The seconds into the step for which the test is met.</summary>
    Period? MetDuring(PairSteps step);
}

/// <summary>An encounter as a process: it lasts as long as the test is met.</summary>
internal sealed class ProcessCriterion(string name, IProximityTest test, double linkS) : EncounterCriterion(name, linkS)
{
    public override double ReachM(SizedShip ship, double speedMps) => test.ReachM(ship, speedMps);

    public override IEnumerable<Encounter> Spells(Voyage a, Voyage b, Period period) =>
        SpellsWhere(new PairSteps(a, b, period), test.MetDuring);
}

/// <summary>
/// Each scan at which the test is met counts as an encounter, so a long one counts often and a brief one may be missed.
/// </summary>
internal sealed class InstantCriterion(string name, IProximityTest test, double scanS) : EncounterCriterion(name, scanS / 2)
{
    public override double ReachM(SizedShip ship, double speedMps) => test.ReachM(ship, speedMps);

    public override IEnumerable<Encounter> Spells(Voyage a, Voyage b, Period period)
    {
        for (var scan = Math.Ceiling(period.StartS / scanS); scan * scanS < period.EndS; scan++)
        {
            var step = new PairSteps(a, b, period with { StartS = scan * scanS });
            if (step.MoveNext() && step.StartS == scan * scanS && test.MetDuring(step) is { StartS: <= 0 })
            {
                var state = step.StateAfter(0);
                yield return new Encounter(Name, a.Ship, b.Ship, state, state.TimeS, state);
            }
        }
    }
}
