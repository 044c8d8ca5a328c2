using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>The tables of <c>run</c>, for one scenario or several.</summary>
internal static class RunTables
{
    public static IReadOnlyList<string> TableNames { get; } =
    [
        "replications", "slice-risk", "hour-risk", "class-risk", "risk-curve", "accidents", "instigators", "consequences",
        "waits", "wait-causes", "queues", PhysicalTables.Accidents, PhysicalTables.Slices, ClosureSections.TableName,
        "vessel-max-risk", .. LossTables.Names,
    ];

    public static void Write(OutputFolder output, LossDoubt doubt)
    {
        var results = doubt.Results;
        LossTables.Write(output, doubt);
        WriteRisk(output, results);
        WriteVesselMaxima(output, results);
        WriteAccidents(output, results);
        PhysicalTables.Write(output, results);
        WriteWaits(output, results);
        ClosureSections.WriteTable(output, results);
        Write(output, results, "replications", result => Enumerable.Range(0, result.Replications.Count), table => table
            .Integer("replication", row => row.Key + 1)
            .Number("mean_slice_risk", row => row.Result.Replications[row.Key].Risk.MeanSliceRisk)
            .Number("accidents_per_year", row => row.Result.Replications[row.Key].Risk.AccidentsPerYear)
            .Number("physical_accidents_per_year", row => row.Result.Replications[row.Key].Physical.Accidents)
            .Number("impact_per_year", row => row.Result.Replications[row.Key].Risk.ImpactPerYear)
            .Number("vessels_per_year", row => row.Result.Replications[row.Key].AllShips.VesselsPerYear)
            .Number("mean_wait_min", row => row.Result.Replications[row.Key].AllShips.MeanWaitMin)
            .Number("still_queued", row => row.Result.Replications[row.Key].AllShips.StillQueued));
    }

    /// <summary>The figures of <c>summary.json</c>.</summary>
    public static object Headline(RunResult result) => new
    {
        Scenario = result.Scenario.Name,
        Replications = result.Replications.Count,
        result.Settings.Run.Days,
        result.VesselsPerYear,
        result.MeanSliceRisk,
        PeakSlice = RunStory.PeakSlice(result) + 1,
        result.AccidentsPerYear,
        AccidentsPerYearFromCounts = CountUncertainty.OfAll(result),
        AccidentsPerTransit = result.Of(figures => figures.Risk.AccidentsPerYear / figures.AllShips.VesselsPerYear),
        PhysicalAccidents = PhysicalTables.Headline(result),
        Losses = LossTables.Headline(result),
        result.ImpactPerYear,
        MeanWaitMin = result.MeanWaitMin(),
        StillQueued = result.Of(figures => figures.AllShips.StillQueued),
        QueueStable = result.QueuesAreStable,
        Warnings = result.Findings.Select(warning => warning.Kind),
        Season = Season.Of(result.Settings),
    };

    public static void WriteRisk(OutputFolder output, IReadOnlyList<RunResult> results)
    {
        Write(output, results, "slice-risk", result => Enumerable.Range(0, result.Settings.Waterway.SliceCount), table => table
            .Integer("slice", row => row.Key + 1)
            .Shares((risk, slice) => risk.BySlice[slice])
            .Number("max", row => row.Result.VesselsPerYear.Mean > 0 ? row.Result.Pooled.MaxBySlice[row.Key] : null)
            .Text("zone", row => row.Result.Settings.Waterway.Zones[row.Result.Prepared.ZoneOfSlice[row.Key]].Name)
            .Number("share_of_vessel_maxima", row => row.Result.Pooled.VesselMaxima.ShareIn(row.Key)));
        Write(output, results, "hour-risk", _ => Enumerable.Range(0, 24), table => table
            .Integer("local_hour", row => row.Key)
            .Shares((risk, hour) => risk.ByHour[hour]));
        Write(output, results, "class-risk", result => Enumerable.Range(0, result.Settings.Classes.Count), table => table
            .Text("class", row => row.Result.Settings.Classes[row.Key].Name)
            .Shares((risk, index) => risk.ByClass[index]));
        Write(output, results, "risk-curve", result => result.ExceedanceCurve(), table => table
            .Number("impact", row => row.Key.Impact)
            .Number("exceedances_per_year", row => row.Key.PerYear)
            .Number("annual_probability", row => 1 - Math.Exp(-row.Key.PerYear)));
    }

    public static void WriteAccidents(OutputFolder output, IReadOnlyList<RunResult> results)
    {
        (Accident Accident, int Tier)[] tiers =
            [.. Tiers.First.Select(accident => (accident, 1)), .. Tiers.Second.Select(accident => (accident, 2))];
        Write(output, results, "accidents", _ => tiers, table => table
            .Text("accident", row => Fields.NameOf(row.Key.Accident))
            .Integer("tier", row => row.Key.Tier)
            .Estimate("per_year", "half_width", (figures, key) =>
                key.Tier == 1 ? figures.Risk.FirstTierPerYear(key.Accident) : figures.Risk.SecondTierPerYear(key.Accident))
            .Number("count_low", row => CountUncertainty.Of(row.Result, row.Key.Accident, row.Key.Tier)?.Low)
            .Number("count_high", row => CountUncertainty.Of(row.Result, row.Key.Accident, row.Key.Tier)?.High));
        Write(output, results, "instigators", result => result.Prepared.Accidents.Causes, table => table
            .Text("accident", row => Fields.NameOf(row.Key.Accident))
            .Text("instigator", row => Fields.NameOf(row.Key.Instigator))
            .Estimate("per_year", "half_width", (figures, cause) => figures.Risk.PerYear(cause)));
        static IEnumerable<(Harm harm, Severity level)> HarmLevels(RunResult result) =>
            result.Prepared.Consequences.Harms.SelectMany(_ => Enum.GetValues<Severity>(), (harm, level) => (harm, level));
        Write(output, results, "consequences", HarmLevels, table => table
            .Text("consequence", row => Fields.NameOf(row.Key.harm.Consequence))
            .Text("accident", row => Fields.NameOf(row.Key.harm.Accident))
            .Text("level", row => Fields.NameOf(row.Key.level))
            .Estimate("per_year", "half_width", (figures, key) => figures.Risk.PerYear(key.harm, key.level))
            .Number("share", row => row.Result.Of(figures => figures.Risk.PerYear(row.Key.harm, row.Key.level)).Mean
                / row.Result.Of(figures =>
                    Enum.GetValues<Severity>().Sum(level => figures.Risk.PerYear(row.Key.harm, level))).Mean));
    }

    public static void WriteWaits(OutputFolder output, IReadOnlyList<RunResult> results)
    {
        static Func<Row<ShipGroup>, double?> Mean(Func<WaitFigures, double> figure) =>
            row => row.Result.WaitOf(row.Key, figure).Mean;
        Write(output, results, "waits", result => result.Groups, table => table
            .Group(group => group)
            .Number("vessels_per_year", Mean(waits => waits.VesselsPerYear))
            .Estimate("mean_min", "half_width_min", (figures, group) => figures.Waits[group].MeanWaitMin)
            .Number("p95_min", row => row.Result.Pooled.WaitQuantileS(row.Key, 0.95) / Units.SecondsPerMinute)
            .Flag("queue_stable", row => row.Result.IsStable(row.Key))
            .Number("arrivals_per_year", Mean(waits => waits.ArrivalsPerYear))
            .Number("still_queued", Mean(waits => waits.StillQueued))
            .Number(
                "still_queued_wait_min", row => Mean(waits => waits.StillQueuedMin)(row) / Mean(waits => waits.StillQueued)(row))
            .Number("passage_min", Mean(waits => waits.MeanPassageMin))
            .Number("overtaking_share", Mean(waits => waits.OvertakingShare))
            .Number("pilot_share", Mean(waits => waits.PilotShare))
            .Number("tug_share", Mean(waits => waits.TugShare))
            .Number("ship_hours_per_year", Mean(waits => waits.ShipHoursPerYear)));
        static IEnumerable<(ShipGroup group, (int Index, string Item) cause)> GroupCauses(RunResult result) =>
            result.Groups.SelectMany(_ => result.Causes.Index(), (group, cause) => (group, cause));
        Write(output, results, "wait-causes", GroupCauses, table => table
            .Group(key => key.group)
            .Text("cause", row => row.Key.cause.Item)
            .Estimate("mean_min", "half_width_min", (figures, key) => figures.Waits[key.group].WaitByCauseMin[key.cause.Index]));
        Write(output, results, "queues", result => result.BusyClasses.Select(index => new ShipGroup(index))
                .SelectMany(group => result.Pooled.QueueLengths(group).Index(), (group, bin) => (group, bin)), table => table
            .Text("class", row => row.Result.ClassNameOf(row.Key.group))
            .Time("time", row => row.Result.Settings.Run.StartS + (row.Key.bin.Index * row.Result.Pooled.QueueBinS))
            .Number("mean_ships", row => row.Key.bin.Item));
    }

    /// <summary>A table with some rows for each scenario.</summary>
    public static void Write<TKey>(
        OutputFolder output, IReadOnlyList<RunResult> results, string name, Func<RunResult, IEnumerable<TKey>> keys,
        Func<TableSchema<Row<TKey>>, TableSchema<Row<TKey>>> columns) =>
        output.WriteTable(
            columns(new TableSchema<Row<TKey>>(name).Text("scenario", row => row.Result.Scenario.Name))
                .Warnings(row => row.Result.Findings, row => row.Result.Settings),
            results.SelectMany(keys, (result, key) => new Row<TKey>(result, key)));

    private static void WriteVesselMaxima(OutputFolder output, IReadOnlyList<RunResult> results) => Write(
        output, results, "vessel-max-risk",
        result => result.BusyClasses.Select(index => new ShipGroup(index)).Prepend(ShipGroup.All)
            .Select(group => (Group: group, Risk: result.Pooled.VesselMaxima.Of(group.ClassIndex))),
        table => table
            .Text("class", row => row.Result.ClassNameOf(row.Key.Group))
            .Number("mean", row => row.Key.Risk.Mean)
            .Number("median", row => row.Key.Risk.Median)
            .Number("p95", row => row.Key.Risk.P95)
            .Number("p99", row => row.Key.Risk.P99)
            .Number("max", row => row.Key.Risk.Max));

    private static TableSchema<Row<TKey>> Estimate<TKey>(
        this TableSchema<Row<TKey>> table, string mean, string halfWidth, Func<ReplicationFigures, TKey, double> figure)
    {
        Estimate Of(Row<TKey> row) => row.Result.Of(figures => figure(figures, row.Key));
        return table.Number(mean, row => Of(row).Mean).Number(halfWidth, row => Of(row).HalfWidth);
    }

    private static TableSchema<Row<int>> Shares(
        this TableSchema<Row<int>> table, Func<RiskFigures, int, RiskShare> share) => table
        .Estimate("mean", "half_width", (figures, key) => share(figures.Risk, key).MeanSliceRisk)
        .Number("accidents_per_year", row => row.Result.Of(figures => share(figures.Risk, row.Key).AccidentsPerYear).Mean)
        .Number("impact_per_year", row => row.Result.Of(figures => share(figures.Risk, row.Key).ImpactPerYear).Mean);

    private static TableSchema<Row<TKey>> Group<TKey>(this TableSchema<Row<TKey>> table, Func<TKey, ShipGroup> group) => table
        .Text("class", row => row.Result.ClassNameOf(group(row.Key)))
        .Text("direction", row => row.Result.DirectionNameOf(group(row.Key)));

    internal sealed record Row<TKey>(RunResult Result, TKey Key);
}
