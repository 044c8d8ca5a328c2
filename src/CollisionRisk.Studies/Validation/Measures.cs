using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Traffic;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Studies.Validation;

/// <summary>One figure of a period's traffic. It is not a number where the period had too few ships to give it.</summary>
/// <param name="Kind">What is measured, with its unit.</param>
/// <param name="Direction">The direction's name, if it is of one.</param>
/// <param name="Sector">If it is of one.</param>
/// <param name="Type">If it is of one.</param>
internal sealed record Measure(string Kind, string? Direction = null, int? Sector = null, EncounterType? Type = null)
{
    /// <summary>Such as <c>candidates_per_year/sector_3/head_on</c>.</summary>
    public string Name => string.Join('/', ((string?[])[Kind, Direction, SectorName, Type?.Label()]).OfType<string>());

    /// <summary>A difference too small to matter, in the measure's unit (assumed).</summary>
    public double Grain => Kind switch
    {
        Measures.Speed or Measures.SpeedSpread => 0.1,
        Measures.Lateral => 10,
        _ => 1,
    };

    private string? SectorName => Sector is null ? null : FormattableString.Invariant($"sector_{Sector}");
}

/// <summary>The analyses that are applied alike to recorded and to simulated tracks.</summary>
internal static class Measures
{
    public const string Transits = "transits";
    public const string PartWayTransits = "part_way_transits";
    public const string Arrivals = "arrivals";
    public const string ShortHeadway = "headway_lower_quartile_min";
    public const string Headway = "headway_median_min";
    public const string TransitTime = "transit_time_median_min";
    public const string Speed = "speed_mean_kn";
    public const string SpeedSpread = "speed_sd_kn";
    public const string Lateral = "lateral_mean_m";
    public const string LateralSpread = "lateral_sd_m";
    public const string Meetings = "meetings";
    public const string Overtakings = "overtakings";
    public const string LocalDistance = "local_traffic_km";
    public const string Encounters = "encounters";
    public const string Candidates = "candidates_per_year";

    /// <summary>The same measures, in the same order, for any traffic of a waterway. Reads the source three more times.</summary>
    public static List<(Measure Measure, double Value)> Of(
        ITrackSource source, Recording recording, int threads, CancellationToken stop, double? windowS = null)
    {
        var (waterway, map) = (recording.Waterway, new SectorMap(recording.Waterway));
        var company = new Company(recording.Transits, waterway);
        var encounters = EncounterSearch.Find(source, new EncounterSettings { Threads = threads, IncludeServiceCraft = true })
            .Where(encounter => map.SectorOf(encounter.Place) is not null).CountBy(encounter => encounter.Type).ToDictionary();
        var geometry = new GeometricSettings { WindowS = windowS, Threads = threads, Interruption = stop };
        var candidates = CellModel.Run(source, waterway, geometry).Sectors;
        double CandidatesIn(int? sector, EncounterType type) =>
            candidates.Where(part => part.Type == type && (sector ?? part.Sector) == part.Sector)
                .Sum(part => part.PerYearByDay.Sum());
        var oneWays = Array.ConvertAll(Directions.Both, direction => OneWay(recording, direction));
        return
        [
            .. oneWays[0].Zip(oneWays[1]).SelectMany(pair => ((Measure, double)[])[pair.First, pair.Second]),
            (new(PartWayTransits), recording.Counted.Count(ship => !ship.IsThrough)),
            (new(Meetings), company.Meetings.Count(pair => !pair.First.HasStopped && !pair.Second.HasStopped)),
            (new(Overtakings), company.Overtakings.Count),
            (new(LocalDistance), recording.LocalTrips.Sum(trip => trip.LengthM) / 1000),
            .. EncounterTypes.All.Select(type =>
                (new Measure(Encounters, Type: type), (double)encounters.GetValueOrDefault(type))),
            .. from sector in Enumerable.Range(1, map.Count > 1 ? map.Count : 0).Cast<int?>().Prepend(null)
               from type in EncounterTypes.All
               select (new Measure(Candidates, Sector: sector, Type: type), CandidatesIn(sector, type)),
        ];
    }

    private static (Measure, double)[] OneWay(Recording recording, Direction direction)
    {
        var (name, side) = (recording.Waterway.DirectionNames[direction], direction.Sign());
        SeenTransit[] ships = [.. recording.Counted.Where(ship => ship.Direction == direction)];
        double[] headwaysMin = [.. recording.Headways([.. ships.Where(ship => ship.EntersAtEnd)])
            .Select(headway => headway.DurationS / Units.SecondsPerMinute)];
        double[] timesMin = [.. ships.Where(ship => ship.IsWhole && !ship.HasStopped)
            .Select(ship => (ship.ExitS - ship.EntryS) / Units.SecondsPerMinute)];
        double[] speedsKn = [.. ships.Select(ship => ship.SpeedsMps.Where(double.IsFinite).Mean() / Units.MetresPerSecondPerKnot)
            .Where(double.IsFinite)];
        var offsetsM = ships.SelectMany(ship => ship.Gates).OfType<GateCrossing>()
            .ToLookup(crossing => crossing.Gate, crossing => crossing.OffsetM * side);
        return
        [
            (new(Transits, name), ships.Count(ship => ship.IsThrough)),
            (new(ShortHeadway, name), headwaysMin.Quantile(0.25)),
            (new(Headway, name), headwaysMin.Median()),
            (new(TransitTime, name), timesMin.Median()),
            (new(Speed, name), speedsKn.Mean()),
            (new(SpeedSpread, name), speedsKn.StandardDeviation()),
            (new(Lateral, name), offsetsM.Select(gate => gate.Mean()).Mean()),
            (new(LateralSpread, name), Math.Sqrt(offsetsM.Select(gate => gate.Variance()).Where(double.IsFinite).Mean())),
        ];
    }
}
