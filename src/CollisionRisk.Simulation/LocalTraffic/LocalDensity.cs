using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Simulation.LocalTraffic;

/// <summary>The local vessels in a slice: their level of density and, if any, the nearest one's class and hull.</summary>
internal readonly record struct LocalVessels(int Level, bool AreAny, Situation Nearest);

/// <summary>
/// How many local vessels are about at each hour. They are counted over stretches as long as the study's slices, since its levels
/// mean nothing on another length. Trips start at random, so the number is Poisson, with a mean of the trips a second times the
/// seconds that each spends in the stretch.
/// </summary>
internal sealed class LocalDensity
{
    public const int Hours = 24;

    // About the time that a ferry stays in one slice.
    private const double RedrawS = 300;
    private const double SampleM = 25;
    private const double Golden = 0.6180339887498949;

    private static readonly Situation Ferry = Situation.OfOther(Levels.LocalFerryClass, new(Hazard.Passenger, IsLong: false));
    private static readonly Situation Craft = Situation.OfOther(Levels.LocalCraftClass, new(Hazard.Other, IsLong: false));

    private readonly Chances[] _chances;
    private readonly int _stretchCount;
    private readonly int _sliceCount;

    public LocalDensity(LocalTrafficSettings local, Waterway waterway)
    {
        (_stretchCount, _sliceCount) = (Levels.StretchesIn(waterway.LengthM), waterway.SliceCount);
        var seconds = local.Routes.Select(route => SecondsByStretch(route, waterway)).ToArray();
        double Mean(int stretch, int hour, bool ferriesOnly) => local.Factor * local.Routes
            .Select((route, i) =>
                ferriesOnly && !route.IsFerry
                    ? 0
                    : route.TripsPerDay / Units.SecondsPerDay * (route.ByHour?[hour] ?? 1) * seconds[i][stretch])
            .Sum();
        _chances = [.. from stretch in Enumerable.Range(0, _stretchCount)
                       from hour in Enumerable.Range(0, Hours)
                       select ChancesOf(Mean(stretch, hour, ferriesOnly: false), Mean(stretch, hour, ferriesOnly: true))];
    }

    /// <summary>Stretches are numbered from the same end as slices.</summary>
    public Chances At(int stretch, int hour) => _chances[(stretch * Hours) + hour];

    /// <summary>Depends only on the place and time, so every ship, and every policy, finds the same boats there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LocalVessels Draw(int slice, int hour, double timeS, in RandomStream random)
    {
        // A slice that spans several stretches takes each in turn, by its share of the slice.
        var stretch = _stretchCount == _sliceCount
            ? slice
            : Math.Min((int)((slice + Math.Abs(timeS * Golden % 1)) * _stretchCount / _sliceCount), _stretchCount - 1);
        ref readonly var chances = ref _chances[(stretch * Hours) + hour];
        var rank = random.At((double.ConvertToIntegerNative<long>(timeS * (1 / RedrawS)) << 8) + stretch, out var secondRank);
        return new LocalVessels(
            (rank > chances.UpToLow ? 1 : 0) + (rank > chances.UpToMiddle ? 1 : 0), rank > chances.None,
            Situation.Pick(secondRank < chances.FerryShare, Ferry, Craft));
    }

    private static Chances ChancesOf(double mean, double ferryMean) => mean > 0
        ? new(
            mean, Math.Exp(-mean), Poisson.CDF(mean, Levels.LocalVesselLimits[0]), Poisson.CDF(mean, Levels.LocalVesselLimits[1]),
            ferryMean / mean)
        : new(0, 1, 1, 1, 0);

    private double[] SecondsByStretch(LocalRoute route, Waterway waterway)
    {
        var seconds = new double[_stretchCount];
        var points = route.Points.Select(waterway.Centreline.Plane.ToPlane).ToArray();
        foreach (var (from, to) in points.Zip(points.Skip(1)))
        {
            var samples = (int)Math.Clamp((to - from).Length / SampleM, 1, 2000);
            for (var i = 0; i < samples; i++)
            {
                var chainageM = waterway.Centreline.ChainageOf(from + ((to - from) * ((i + 0.5) / samples)));
                if (Math.Floor(chainageM / (waterway.LengthM / _stretchCount)) is >= 0 and var step && step < _stretchCount)
                {
                    var stretch = waterway.SliceOrder == Direction.Forward ? (int)step : _stretchCount - 1 - (int)step;
                    seconds[stretch] += (to - from).Length / samples / route.SpeedMps;
                }
            }
        }

        return seconds;
    }

    /// <summary>The mean number of vessels, the chances of at most each level's number, and the share that are ferries.</summary>
    public readonly record struct Chances(double Mean, double None, double UpToLow, double UpToMiddle, double FerryShare);
}
