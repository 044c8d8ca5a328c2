using System.Globalization;
using System.Text.Json.Nodes;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Losses;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using NodaTime;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>A scenario's top level, and the checks that span its sections.</summary>
internal static class ScenarioFields
{
    public const int MaxReplications = 100_000;
    public const double MaxDays = 100 * Units.DaysPerYear;

    public static Field<IReadOnlyList<double>> FittedOn => Fields.List(Fields.Number());

    public static Field<Parsed> Scenario(Names names) => Section.Of(section =>
        {
            section.Format(ScenarioTree.Kind);
            section.Optional("extends", Fields.Text.Seen(SeenBy.Nothing), "", "The scenario whose values this one changes.");
            section.Optional("name", Fields.Text.Seen(SeenBy.Nothing), "", "In a file called scenario.yaml, what tables call it.");
            section.Optional("fitted_on", FittedOn.Seen(SeenBy.Nothing), [], "Written by ais fit, so that ais validate knows the recording again.");
            section.Optional(
                DayToDayFields.Key, DayToDayFields.DayToDay.Seen(SeenBy.Nothing), null,
                "Written by ais fit, for the ranges of ais validate.");
            return new Draft(
                section.Optional("description", Fields.Text.Seen(SeenBy.Nothing), "", "One line for reports."),
                section.Defaulted("simulation", Simulation.Seen(SeenBy.Nothing), "What to simulate, and for how long."),
                section.Required("waterway", WaterwayFields.Waterway.OrInlinedFile(), "The waterway, or a file that holds it."),
                section.Required("classes", TrafficFields.Classes(names).Seen(SeenBy.Both), "The class table, in order, such as {ship: {ships: all}}."),
                section.Required("traffic", TrafficFields.Traffic(names), "The ships that arrive."),
                section.Defaulted("weather", SailingFields.Weather(names), "Visibility, current, tide and wind."),
                section.Defaulted("vts", VtsFields.Vts(names).Seen(SeenBy.Both), "The rules for entering."),
                section.Defaulted("transit", SailingFields.Transit(names), "How ships sail."),
                section.Defaulted("local_traffic", TrafficFields.LocalTraffic, "Boats that change risk, but never the schedule."),
                section.Required(
                    "risk", RiskFields.Risk(names), "The two accident models. What is left out has a bundled default."),
                section.Required(
                    LossFields.Path, LossFields.Losses.Seen(SeenBy.Losses), "What accidents and time cost, with bundled defaults."),
                section.Optional("calibration", Calibration.Seen(SeenBy.Nothing), null, "The file of constants that calibrate writes."));
        })
        .Select(Build);

    public static JsonObject DescribeSimulation() => Simulation.Describe();

    private static Field<CalibrationFile?> Calibration => CalibrationFile.Field.Select(CalibrationFile? (file) => file)
        .Or(node => node is YamlScalar, Fields.Text.Select((name, reading) =>
            name == "none"
                ? null
                : reading.Fail<CalibrationFile?>($"no such file: {name}; 'collision-risk calibrate' writes it")));

    private static Field<RunDraft> Simulation => Section.Of(section => new RunDraft(
        section.Optional("start", Date, new LocalDate(2025, 10, 1), "The first measured day, such as 2025-10-01."),
        section.Optional("days", Fields.Number(0.01, MaxDays), 365, "Measured days; 365 if unset."),
        section.Optional(
            "warm_up", Fields.Measure(Quantity.Duration, 0, 2 * Units.SecondsPerYear), 14 * Units.SecondsPerDay,
            "Simulated first, and discarded; 14 days if unset."),
        section.Optional("replications", Fields.Integer(1, MaxReplications), 20, "Independent runs; 20 if unset."),
        section.Optional("seed", Seed, 1, "Fixes every random number; 1 if unset.")));

    private static Field<long> Seed => Fields.Text.Select((text, reading) =>
        long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var seed)
            ? seed
            : reading.Fail<long>("expected a whole number"));

    private static Field<LocalDate> Date => Fields.Text.Select((text, reading) =>
        DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            && date.Year is >= 1900 and <= 2500
            ? LocalDate.FromDateOnly(date)
            : reading.Fail<LocalDate>($"expected a date such as 2025-10-01, found '{text}'"));

    private static Parsed Build(Draft draft, Reading reading)
    {
        var (waterway, run, transit) = (draft.Waterway, draft.Run, draft.Transit);
        ByDirection<IReadOnlyList<double>> Fill(ByDirection<IReadOnlyList<double>> lists, int count, string what, string path) =>
            new(
                CommonFields.OnePer(lists.Forward, count, what, reading, path),
                CommonFields.OnePer(lists.Reverse, count, what, reading, path));
        var lanes = new ShipLanes(Fill(transit.Lanes.ByGate, waterway.Gates.Count, "gates", "transit.lane_by_gate"),
            transit.Lanes.Lateral);
        var traffic = draft.Traffic.ToSettings(waterway, lanes, reading);
        var mostPerYear = traffic.Streams.Sum(stream => stream.PerYear) * traffic.ArrivalFactor
            * draft.Classes.Max(each => each.ArrivalFactor);
        if (mostPerYear > TrafficFields.MaxShipsPerYear)
        {
            reading.Report(
                reading.Node.At("traffic")!.Place,
                $"traffic: the limit is {TrafficFields.MaxShipsPerYear} arrivals a year, arrival factors included");
        }

        var currentBySlice = CommonFields.OnePer(
            draft.Weather.Current.BySlice, waterway.SliceCount, "slices", reading, "weather.current.by_slice");
        var startS = waterway.TimeZone.AtStartOfDay(run.Start).ToInstant().ToUnixTimeSeconds();
        var runSettings = new RunSettings(startS, run.Days, run.WarmUpS, run.Replications, run.Seed);
        var settings = new ScenarioSettings(
            runSettings,
            waterway,
            draft.Classes,
            traffic,
            draft.Weather with
            {
                Current = draft.Weather.Current with { BySlice = currentBySlice },
                Tide = draft.Weather.Tide?.FitTo(waterway, runSettings, reading),
            },
            draft.Vts,
            transit with
            {
                SpeedBySlice = Fill(transit.SpeedBySlice, waterway.SliceCount, "slices", "transit.speed_by_slice"),
                Lanes = lanes,
                Wander = transit.Wander.ByGate is { } factors
                    ? transit.Wander with
                    {
                        ByGate = CommonFields.OnePer(factors, waterway.Gates.Count, "gates", reading, "transit.wander.by_gate"),
                    }
                    : transit.Wander,
            },
            draft.LocalTraffic,
            draft.Risk.ToModel(waterway, reading),
            draft.Risk.Physical,
            draft.Losses);
        VtsFields.CheckNeeds(settings, reading);
        return new Parsed(draft.Description, settings, draft.Calibration);
    }

    internal sealed record Parsed(string Description, ScenarioSettings Settings, CalibrationFile? Calibration);

    private sealed record RunDraft(LocalDate Start, double Days, double WarmUpS, int Replications, long Seed);

    private sealed record Draft(
        string Description,
        RunDraft Run,
        Waterway Waterway,
        IReadOnlyList<VesselClass> Classes,
        TrafficDraft Traffic,
        WeatherSettings Weather,
        VtsSettings Vts,
        TransitSettings Transit,
        LocalTrafficSettings LocalTraffic,
        RiskDraft Risk,
        LossModel Losses,
        CalibrationFile? Calibration);
}
