using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>
/// Chen's (2020) TD-NLVO: would a ship's present velocity bring it within a radius of where the other really went? Only spells in
/// which the real distance fell below the radius count, so the search starts from those moments and works outwards in time.
/// </summary>
internal sealed class VelocityObstacle(double radiusM, double horizonS, double linkS) : EncounterCriterion(MethodName, linkS)
{
    public const string MethodName = "td-nlvo";

    /// <summary>Velocities are tested at whole multiples of this, so that how often a ship reports does not matter.</summary>
    public const double TickS = 10;

    public override double LookAroundS => 2 * horizonS;

    public override double ReachM(SizedShip ship, double speedMps) => radiusM / 2;

    public override IEnumerable<Encounter> Spells(Voyage a, Voyage b, Period period)
    {
        foreach (var inside in SpellsWhere(new PairSteps(a, b, period), step => step.TimeWithin(radiusM)))
        {
            var byA = new Period(Trace(a, b, inside.StartS, -1), Trace(a, b, inside.EndS, 1));
            var byB = new Period(Trace(b, a, inside.StartS, -1), Trace(b, a, inside.EndS, 1));
            var startS = Math.Min(byA.StartS, byB.StartS);
            yield return inside with
            {
                Start = startS < inside.StartS
                    ? new PairState(startS, a.StateAt(startS)!.Value, b.StateAt(startS)!.Value)
                    : inside.Start,
                EndS = Math.Max(byA.EndS, byB.EndS),
                ViolationByA = byA,
                ViolationByB = byB,
            };
        }
    }

    /// <summary>Whether a ship's velocity lies in the obstacle that the target's path over the horizon makes (eq. 3.7).</summary>
    public bool IsViolated(ShipState own, Voyage target, double timeS)
    {
        var plane = new LocalPlane(own.Position);
        var legs = target.Legs;
        var (nowS, untilS) = (timeS, timeS + horizonS);
        while (nowS < untilS && target.FirstEndingAfter(nowS) is var index && index < legs.Length && legs[index].StartS < untilS)
        {
            ref readonly var leg = ref legs[index];
            nowS = Math.Max(nowS, leg.StartS);
            var offset = plane.ToPlane(leg.PositionAt(nowS)) - (own.Velocity * (nowS - timeS));
            var rate = (leg.Displacement / leg.DurationS) - own.Velocity;
            if (ClosestApproach.Within(offset, rate, 0, Math.Min(leg.EndS, untilS) - nowS).DistanceM < radiusM)
            {
                return true;
            }

            // Nothing can happen until the two could have closed the gap at full speed; the 1% covers the map's distortion.
            nowS = Math.Max(leg.EndS, nowS + ((offset.Length - radiusM) / (1.01 * (own.SpeedMps + target.TopSpeedMps))));
        }

        return false;
    }

    /// <summary>The furthest tick, backwards (-1) or forwards (1), that a chain of linked violations reaches.</summary>
    private double Trace(Voyage own, Voyage target, double fromS, int sign)
    {
        var reachedS = fromS;
        var tickS = (sign < 0 ? Math.Floor(fromS / TickS) : Math.Ceiling(fromS / TickS)) * TickS;
        for (; Math.Abs(tickS - reachedS) < LinkS && Math.Abs(tickS - fromS) <= horizonS; tickS += sign * TickS)
        {
            if (own.StateAt(tickS) is { } state && target.StateAt(tickS) is not null && IsViolated(state, target, tickS))
            {
                reachedS = tickS;
            }
        }

        return reachedS;
    }
}
