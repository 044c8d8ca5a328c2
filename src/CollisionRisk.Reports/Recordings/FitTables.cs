using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Fitting;

namespace CollisionRisk.Reports.Recordings;

/// <summary>The tables of <c>ais fit</c>.</summary>
internal static class FitTables
{
    public static void Write(OutputFolder output, ScenarioFit fit)
    {
        output.WriteTable(
            new TableSchema<MarkedInput>("fitted-values")
                .Text("key", value => value.Path)
                .Text("value", value => YamlWriter.ToFlow(value.Value))
                .Text("basis", value => Fields.NameOf(value.Basis))
                .Integer("observations", value => Marked.ObservationsIn(value.Comment))
                .Text("note", value => value.Comment),
            fit.Values);
        output.WriteTable(
            new TableSchema<SeenTransit>("recorded-transits")
                .Integer("mmsi", ship => ship.Ship.Mmsi)
                .Text("direction", ship => fit.Recording.Waterway.DirectionNames[ship.Direction])
                .Text("type", ship => Fields.NameOf(ship.Type))
                .Number("length_m", ship => ship.Ship.Particulars.LengthM)
                .Time("entry", ship => ship.EntryS)
                .Time("exit", ship => ship.ExitS)
                .Number("own_speed_kn",
                    ship => fit.Sailing.Speeds.OwnSpeedMps.GetValueOrDefault(ship, double.NaN) / Units.MetresPerSecondPerKnot)
                .Flag("seen_whole", ship => ship.IsWhole)
                .Flag("stopped", ship => ship.HasStopped)
                .Flag("counted", ship => fit.Recording.WasObserved(ship.MiddleS))
                .Integer("first_gate", ship => ship.Span.First + 1)
                .Integer("last_gate", ship => ship.Span.Last + 1),
            fit.Recording.Transits);
    }

    public static object Headline(ScenarioFit fit) => new
    {
        Transits = fit.Recording.Counted.Count,
        PartWayTransits = fit.Recording.Counted.Count(ship => !ship.IsThrough),
        fit.Recording.ObservedDays,
        Closures = fit.Input.Closures.Select(closure => new
        {
            From = Units.ToUtc(closure.Closed.StartS),
            To = Units.ToUtc(closure.Closed.EndS),
            Recovered = Units.ToUtc(closure.RecoveredS),
            closure.MissingShips,
        }),
        TidalStreamKn = fit.Sailing.Speeds.Tide?.RateMps / Units.MetresPerSecondPerKnot,
        TransitsPerYear = Directions.Both.ToDictionary(
            direction => fit.Recording.Waterway.DirectionNames[direction], direction => PerYear(fit, direction)),
        MeanSpeedKn = MeanSpeedKn(fit),
        CurrentKn = fit.Sailing.Speeds.HasCurrent ? CurrentKn(fit) : (double?)null,
        LocalTripsPerDay = fit.Scenario.Settings.LocalTraffic.Routes.Sum(route => route.TripsPerDay),
    };

    public static double PerYear(ScenarioFit fit, Direction direction) =>
        fit.Scenario.Settings.Traffic.Streams.Sum(stream => stream.PerYear * stream.DirectionShares[direction]);

    /// <summary>Through the water.</summary>
    public static double MeanSpeedKn(ScenarioFit fit) =>
        fit.Sailing.Speeds.OwnSpeedMps.Values.Average() / Units.MetresPerSecondPerKnot;

    /// <summary>Averaged along the waterway; positive in its first direction.</summary>
    public static double CurrentKn(ScenarioFit fit) =>
        fit.Sailing.Speeds.ForwardCurrentMps.Average() / Units.MetresPerSecondPerKnot;
}
