using CollisionRisk.Files;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Studies.Replays;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Recordings;

/// <summary>
/// The tables of <c>ais replay</c>: those of <c>run</c>, risk by slice and hour, and the differences from as sailed.
/// </summary>
internal static class ReplayTables
{
    public static readonly (string Name, string Label, Func<ReplicationFigures, double> Of)[] Figures =
    [
        ("accidents_per_year", "Accidents a year", figures => figures.Risk.AccidentsPerYear),
        ("physical_accidents_per_year", "By the physical model", figures => figures.Physical.Accidents),
        ("mean_slice_risk", "Mean slice risk (index)", figures => figures.Risk.MeanSliceRisk),
        ("impact_per_year", "Impact a year", figures => figures.Risk.ImpactPerYear),
        ("passage_min", "Passage (min)", figures => figures.AllShips.MeanPassageMin),
        ("added_wait_min", "Added wait (min)", figures => figures.AllShips.MeanWaitMin),
    ];

    public static Estimate Difference(Replay replay, RunResult whatIf, Func<ReplicationFigures, double> figure) =>
        Estimate.Of(whatIf.Replications.Zip(replay.AsSailed.Replications, (other, sailed) => figure(other) - figure(sailed)));

    public static void Write(OutputFolder output, Replay replay)
    {
        RunTables.WriteRisk(output, replay.All);
        RunTables.WriteAccidents(output, replay.All);
        PhysicalTables.Write(output, replay.All);
        RunTables.WriteWaits(output, replay.WhatIfs);
        output.WriteTable(
            new TableSchema<(RunResult WhatIf, string Name, Func<ReplicationFigures, double> Of)>("differences")
                .Text("scenario", row => row.WhatIf.Scenario.Name)
                .Text("measure", row => row.Name)
                .Number("as_sailed", row => replay.AsSailed.Of(row.Of).Mean)
                .Number("what_if", row => row.WhatIf.Of(row.Of).Mean)
                .Number("difference", row => Difference(replay, row.WhatIf, row.Of).Mean)
                .Number("half_width", row => Difference(replay, row.WhatIf, row.Of).HalfWidth),
            replay.WhatIfs.SelectMany(_ => Figures, (whatIf, figure) => (whatIf, figure.Name, figure.Of)));
        output.WriteTable(
            new TableSchema<SliceHour>("slice-hour-risk")
                .Time("hour", row => row.StartS)
                .Integer("slice", row => row.Slice + 1)
                .Integer("entries", row => row.Entries)
                .Number("mean", row => row.MeanSliceRisk),
            replay.SliceHours);
    }

    public static object Headline(Replay replay) => new
    {
        replay.Ships,
        replay.Input.Recording.ObservedDays,

        // Scripts written for 0.1.0 may read this key.
        IsScenariosOwn = false,
        AsSailed = new
        {
            replay.AsSailed.MeanSliceRisk,
            PeakSlice = RunStory.PeakSlice(replay.AsSailed) + 1,
            replay.AsSailed.AccidentsPerYear,
            MeanSliceRiskRange = replay.RangeAsSailed(figures => figures.Risk.MeanSliceRisk),
            AccidentsPerYearRange = replay.RangeAsSailed(figures => figures.Risk.AccidentsPerYear),
            AccidentsPerYearFromCounts = CountUncertainty.OfAll(replay.AsSailed),
        },
        WhatIf = replay.WhatIfs.Select(result => new
        {
            Scenario = result.Scenario.Name,
            result.MeanSliceRisk,
            result.AccidentsPerYear,
            AccidentsPerYearDifference = Difference(replay, result, figures => figures.Risk.AccidentsPerYear),
            AddedWaitMin = result.MeanWaitMin(),
        }),
    };
}
