using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>Where a ship is and how it moves. <c>Course</c> is a unit vector.</summary>
internal readonly record struct ShipState(GeoPoint Position, PlaneVector Course, double SpeedMps)
{
    public PlaneVector Velocity => Course * SpeedMps;

    public static ShipState On(in Leg leg, double timeS) => new(leg.PositionAt(timeS), leg.Course, leg.SpeedMps);
}

/// <summary>Two ships at one moment, in Unix seconds.</summary>
internal sealed record PairState(double TimeS, ShipState A, ShipState B)
{
    /// <summary>From A to B.</summary>
    public PlaneVector Offset => LocalPlane.Displacement(A.Position, B.Position);

    public double DistanceM => Offset.Length;

    public GeoPoint Midpoint => new LocalPlane(A.Position).ToGeo(Offset / 2);

    /// <summary>DCPA and TCPA, were both to hold course and speed.</summary>
    public ClosestApproach Approach => ClosestApproach.Of(Offset, B.Velocity - A.Velocity);

    public double CourseDifferenceDeg => EncounterTypes.CourseDifferenceDeg(A.Course, B.Course);
}

/// <summary>The moment at which a criterion that grades encounters gave its highest score.</summary>
internal sealed record EncounterPeak(double Score, PairState State, ClosestApproach Approach, bool IsDay);

/// <summary>A spell in which two ships met a method's criterion. Ship A has the lower MMSI.</summary>
/// <param name="Method">The name of the criterion.</param>
/// <param name="A">The first ship.</param>
/// <param name="B">The second ship.</param>
/// <param name="Start">Both ships when the criterion was first met.</param>
/// <param name="EndS">When it was last met, in Unix seconds.</param>
/// <param name="Closest">Both ships at their least distance in the spell.</param>
internal sealed record Encounter(string Method, SizedShip A, SizedShip B, PairState Start, double EndS, PairState Closest)
{
    // COLREG rule 13: more than 22.5 degrees abaft the beam.
    private static readonly double SternSectorCosine = Math.Cos(double.DegreesToRadians(112.5));

    public double StartS => Start.TimeS;

    public double MinDistanceM => Closest.DistanceM;

    /// <summary>Halfway between the ships at their closest.</summary>
    public GeoPoint Place => Closest.Midpoint;

    /// <summary>
    /// From the courses at the closest point: those at the start would make a crossing of every meeting in a bend.
    /// </summary>
    public EncounterType Type => EncounterTypes.Between(Closest.A.Course, Closest.B.Course);

    public bool IsDay => Daylight.IsDay(Place, Closest.TimeS);

    /// <summary>TD-NLVO only: when A's velocity lay in the obstacle that B made.</summary>
    public Period? ViolationByA { get; init; }

    /// <inheritdoc cref="ViolationByA"/>
    public Period? ViolationByB { get; init; }

    public EncounterPeak? Peak { get; init; }

    /// <summary>Whether the ships were at their closest while one was unheard, so that the distance is only a guess.</summary>
    public bool IsClosestInSilence { get; init; }

    /// <summary>Whether they moved as one at their closest; see <see cref="Coupling"/>.</summary>
    public bool IsCoupled { get; init; }

    /// <summary>The ship that must keep clear under COLREG rules 13 and 15, or null where both must.</summary>
    public SizedShip? GiveWay
    {
        get
        {
            var (a, b, offset) = (Start.A, Start.B, Start.Offset);
            var aOvertakes = -offset.Dot(b.Course) < SternSectorCosine * offset.Length && a.Velocity.Dot(b.Course) > b.SpeedMps;
            var bOvertakes = offset.Dot(a.Course) < SternSectorCosine * offset.Length && b.Velocity.Dot(a.Course) > a.SpeedMps;
            return Type switch
            {
                EncounterType.HeadOn => null,
                _ when aOvertakes != bOvertakes => aOvertakes ? A : B,
                EncounterType.Overtaking => a.SpeedMps > b.SpeedMps ? A : B,

                // A ship that crosses from starboard is heading to port.
                _ => a.Course.Cross(b.Course) > 0 ? A : B,
            };
        }
    }

    /// <summary>One encounter from two spells of the same pair.</summary>
    public Encounter Join(Encounter other) => (other.MinDistanceM < MinDistanceM ? other : this) with
    {
        A = other.StartS < StartS ? other.A : A,
        B = other.StartS < StartS ? other.B : B,
        Start = other.StartS < StartS ? other.Start : Start,
        EndS = Math.Max(EndS, other.EndS),
        ViolationByA = Span(ViolationByA, other.ViolationByA),
        ViolationByB = Span(ViolationByB, other.ViolationByB),
        Peak = Peak is null || other.Peak?.Score > Peak.Score ? other.Peak : Peak,
    };

    /// <summary>From the earlier start to the later end.</summary>
    public static Period? Span(Period? first, Period? second) => (first, second) is ({ } one, { } other)
        ? new Period(Math.Min(one.StartS, other.StartS), Math.Max(one.EndS, other.EndS))
        : first ?? second;
}
