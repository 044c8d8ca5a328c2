using CollisionRisk.Domain.Geometry;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Encounters;

/// <summary>Ships that are rafted, pushed or towed keep their places by each other, and are in no encounter.</summary>
internal static class Coupling
{
    public const double LookAroundS = 600;

    // All assumed. A tow line adds to the hulls' lengths, and stamps in whole seconds shift a ship by a few metres.
    private const double TowLineM = 200;
    private const double ShortestS = 240;
    private const double SampleS = 20;
    private const double PlayM = 12;
    private const double PlayShare = 0.05;
    private const double SteadyShare = 0.8;

    /// <summary>Whether they kept their places for some minutes before a moment, or after it.</summary>
    public static bool Holds(Voyage a, Voyage b, PairState moment) =>
        moment.DistanceM < ((a.Ship.LengthM + b.Ship.LengthM) / 2) + TowLineM
        && moment.A.Course.Dot(moment.B.Course) > 0
        && (IsSteady(a, b, moment.TimeS, -SampleS) || IsSteady(a, b, moment.TimeS, SampleS));

    private static bool IsSteady(Voyage a, Voyage b, double fromS, double stepS)
    {
        // In the first ship's own frame, which turns with the pair in a bend.
        PlaneVector[] places = [.. from step in Enumerable.Range(0, (int)(LookAroundS / SampleS))
                                   let timeS = fromS + (step * stepS)
                                   let own = a.StateAt(timeS)
                                   let other = b.StateAt(timeS)
                                   where own is not null && other is not null
                                   let offset = LocalPlane.Displacement(own.Value.Position, other.Value.Position)
                                   select new PlaneVector(offset.Cross(own.Value.Course), offset.Dot(own.Value.Course))];
        var usual = new PlaneVector(places.Select(place => place.East).Median(), places.Select(place => place.North).Median());
        return places.Length * SampleS >= ShortestS
            && places.Count(place => (place - usual).Length < PlayM + (PlayShare * usual.Length)) >= SteadyShare * places.Length;
    }
}
