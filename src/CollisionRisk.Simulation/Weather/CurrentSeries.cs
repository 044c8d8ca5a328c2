using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Weather;

/// <summary>The current: a random or recorded one that is steady within each hour, and the tidal stream on top of it.</summary>
internal sealed class CurrentSeries
{
    // Rules and risk take the tidal stream as steady for this long.
    private const double TidalStepS = 10 * Units.SecondsPerMinute;

    private readonly HourlySeries<double> _forwardMps;
    private readonly double[] _bySlice;
    private readonly double _strongestFactor;
    private readonly Tide? _tide;
    private readonly double[] _lagBySliceS;
    private (double FromS, double Mps) _strongest = (double.NaN, 0);

    public CurrentSeries(ScenarioSettings scenario, RandomStream random)
    {
        var (weather, waterway, beginS) = (scenario.Weather, scenario.Waterway, scenario.Run.BeginS);
        (_bySlice, _tide, HasTidalStream) = ([.. weather.Current.BySlice], weather.Tide, weather.Tide?.Stream is not null);
        _strongestFactor = _bySlice.Max(Math.Abs);
        _forwardMps = new(beginS, weather.RecordedCurrent is { Count: > 0 } recorded
            ? Recorded(recorded, beginS)
            : HourlySeries.Deviations(weather.Current.MemoryS, random)
                .Select(deviation => weather.Current.MeanForwardMps + (weather.Current.SdMps * deviation)));
        _lagBySliceS = _tide is null ? [] : [.. _bySlice.Select((_, slice) => waterway.AtChainage(
            _tide.LagByGateS, waterway.ChainageM(waterway.SliceOrder, (slice + 0.5) * waterway.SliceLengthM)))];
    }

    public bool HasTidalStream { get; }

    /// <summary>How long <see cref="StrongestMps"/> stays the same. It changes at whole multiples of this.</summary>
    public double SteadyS => HasTidalStream ? TidalStepS : Units.SecondsPerHour;

    /// <summary>With the tidal stream. Positive where it helps a ship that sails in <paramref name="direction"/>.</summary>
    public double FollowingMps(Direction direction, int slice, double timeS) =>
        ((ForwardMps(timeS) * _bySlice[slice]) + (HasTidalStream ? TidalMps(slice, timeS) : 0)) * direction.Sign();

    /// <summary>Without the tidal stream, and before the slice's factor.</summary>
    public double ForwardMps(double timeS) => _forwardMps.At(timeS);

    /// <summary>The tidal stream alone, where there is one. Positive in the forward direction.</summary>
    public double TidalMps(int slice, double timeS)
    {
        var (curve, stream) = (_tide!.Curve, _tide.Stream!);
        var flood = (curve.LevelM(timeS - _lagBySliceS[slice] + stream.LeadS) - curve.MeanM) / (curve.HighestM - curve.MeanM);
        return flood * stream.ForwardMps * stream.BySlice[slice];
    }

    public double StrongestMps(double timeS)
    {
        if (!HasTidalStream)
        {
            return Math.Abs(ForwardMps(timeS)) * _strongestFactor;
        }

        if (NextChangeS(timeS) - SteadyS is var fromS && fromS != _strongest.FromS)
        {
            _strongest = (fromS, Enumerable.Range(0, _bySlice.Length)
                .Max(slice => Math.Abs(FollowingMps(Direction.Forward, slice, fromS + (SteadyS / 2)))));
        }

        return _strongest.Mps;
    }

    public double NextChangeS(double timeS) => (Math.Floor(timeS / SteadyS) + 1) * SteadyS;

    private static IEnumerable<double> Recorded(IReadOnlyList<(double TimeS, double ForwardMps)> readings, double beginS)
    {
        var latest = 0;
        for (var midHourS = HourlySeries.StartOfHourS(beginS) + (Units.SecondsPerHour / 2); ; midHourS += Units.SecondsPerHour)
        {
            while (latest + 1 < readings.Count && readings[latest + 1].TimeS <= midHourS)
            {
                latest++;
            }

            yield return readings[latest].ForwardMps;
        }
    }
}
