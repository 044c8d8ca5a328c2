using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Simulation.LocalTraffic;

/// <summary>The local vessels in a slice: their level of density and, if any, the nearest one's class and hull.</summary>
internal readonly record struct LocalVessels(int Level, bool AreAny, Situation Nearest);

/// <summary>
/// How many local vessels are in each slice at each hour. Trips start at random, so the number is Poisson, with a mean of the
/// trips a second times the seconds that each spends in the slice.
/// </summary>
internal sealed class LocalDensity
{
    public const int Hours = 24;

    // About the time that a ferry stays in one slice.
    private const double RedrawS = 300;
    private const double SampleM = 25;

    private static readonly Situation Ferry = Situation.OfOther(Levels.LocalFerryClass, new(Hazard.Passenger, IsLong: false));
    private static readonly Situation Craft = Situation.OfOther(Levels.LocalCraftClass, new(Hazard.Other, IsLong: false));

    private readonly Chances[] _chances;

    public LocalDensity(LocalTrafficSettings local, Waterway waterway)
    {
        var seconds = local.Routes.Select(route => SecondsBySlice(route, waterway)).ToArray();
        double Mean(int slice, int hour, bool ferriesOnly) => local.Factor * local.Routes
            .Select((route, i) =>
                ferriesOnly && !route.IsFerry
                    ? 0
                    : route.TripsPerDay / Units.SecondsPerDay * (route.ByHour?[hour] ?? 1) * seconds[i][slice])
            .Sum();
        _chances = [.. from slice in Enumerable.Range(0, waterway.SliceCount)
                       from hour in Enumerable.Range(0, Hours)
                       select ChancesOf(Mean(slice, hour, ferriesOnly: false), Mean(slice, hour, ferriesOnly: true))];
    }

    public Chances At(int slice, int hour) => _chances[(slice * Hours) + hour];

    /// <summary>Depends only on the place and time, so every ship, and every policy, finds the same boats there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LocalVessels Draw(int slice, int hour, double timeS, in RandomStream random)
    {
        ref readonly var chances = ref _chances[(slice * Hours) + hour];
        var rank = random.At((double.ConvertToIntegerNative<long>(timeS * (1 / RedrawS)) << 8) + slice, out var secondRank);
        return new LocalVessels(
            (rank > chances.UpToLow ? 1 : 0) + (rank > chances.UpToMiddle ? 1 : 0), rank > chances.None,
            Situation.Pick(secondRank < chances.FerryShare, Ferry, Craft));
    }

    private static Chances ChancesOf(double mean, double ferryMean) => mean > 0
        ? new(
            mean, Math.Exp(-mean), Poisson.CDF(mean, Levels.LocalVesselLimits[0]), Poisson.CDF(mean, Levels.LocalVesselLimits[1]),
            ferryMean / mean)
        : new(0, 1, 1, 1, 0);

    private static double[] SecondsBySlice(LocalRoute route, Waterway waterway)
    {
        var seconds = new double[waterway.SliceCount];
        var points = route.Points.Select(waterway.Centreline.Plane.ToPlane).ToArray();
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            var samples = (int)Math.Clamp((to - from).Length / SampleM, 1, 2000);
            for (var i = 0; i < samples; i++)
            {
                var step = Math.Floor(
                    ChainageM(waterway.Centreline, from + ((to - from) * ((i + 0.5) / samples))) / waterway.SliceLengthM);
                if (step >= 0 && step < waterway.SliceCount)
                {
                    seconds[waterway.SliceAtStep(Direction.Forward, (int)step)] += (to - from).Length / samples / route.SpeedMps;
                }
            }
        }

        return seconds;
    }

    // That of the nearest point of the centreline, or beyond its range for a point past either end.
    private static double ChainageM(Centreline centreline, PlaneVector point)
    {
        var (nearestM, chainageM) = (double.PositiveInfinity, 0.0);
        var last = centreline.GateMidpoints.Count - 2;
        for (var sector = 0; sector <= last; sector++)
        {
            var start = centreline.GateMidpoints[sector];
            var along = centreline.GateMidpoints[sector + 1] - start;
            var share = (point - start).Dot(along) / along.Dot(along);
            var distanceM = (point - start - (along * Math.Clamp(share, 0, 1))).Length;
            if (distanceM < nearestM)
            {
                var kept = Math.Clamp(
                    share, sector == 0 ? double.NegativeInfinity : 0, sector == last ? double.PositiveInfinity : 1);
                (nearestM, chainageM) = (distanceM, centreline.GateChainageM[sector] + (kept * along.Length));
            }
        }

        return chainageM;
    }

    /// <summary>The mean number of vessels, the chances of at most each level's number, and the share that are ferries.</summary>
    public readonly record struct Chances(double Mean, double None, double UpToLow, double UpToMiddle, double FerryShare);
}
