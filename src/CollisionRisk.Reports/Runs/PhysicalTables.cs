using CollisionRisk.Files;
using CollisionRisk.Models.Physical;
using CollisionRisk.Reports.TrackRisk;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>The physical model's tables. A figure that is not assessed is null.</summary>
internal static class PhysicalTables
{
    public const string Accidents = "physical-accidents";
    public const string Slices = "physical-slices";
    public const string Places = "physical-places";

    public static void Write(OutputFolder output, IReadOnlyList<RunResult> results)
    {
        RunTables.Write(output, results, Accidents, _ => Peril.All, table => table
            .Text("accident", row => Fields.NameOf(row.Key.Accident))
            .Text("mechanism", row => Fields.NameOf(row.Key.Mechanism))
            .Number("candidates_per_year", row => row.Result.Of(figures => figures.Physical.CandidatesOf(row.Key)).Mean)
            .Number("per_year", row => row.Result.PhysicalOf(row.Key).Mean)
            .Number("half_width", row => row.Result.PhysicalOf(row.Key).HalfWidth)
            .Number(
                "calibrated_per_year", row => row.Result.PhysicalOf(row.Key).Mean * row.Result.PhysicalFactorOf(row.Key.Accident))
            .Flag("assessed", row => row.Result.Prepared.Geometry.Assesses(row.Key.Accident)));

        static IEnumerable<(int Slice, Mechanism Mechanism)> Cells(RunResult result) =>
            Enumerable.Range(0, result.Settings.Waterway.SliceCount)
                .SelectMany(_ => Enum.GetValues<Mechanism>(), (slice, each) => (slice, each));
        RunTables.Write(output, results, Slices, Cells, table => table
            .Integer("slice", row => row.Key.Slice + 1)
            .Text("mechanism", row => Fields.NameOf(row.Key.Mechanism))
            .Number("candidates_per_year",
                row => row.Result.Of(figures => figures.Physical.In(row.Key.Slice, row.Key.Mechanism).Candidates).Mean)
            .Number("per_year",
                row => row.Result.Of(figures => figures.Physical.In(row.Key.Slice, row.Key.Mechanism).Accidents).Mean));

        using var places = new FeatureWriter(output, Places);
        var all = results.SelectMany(result => result.PhysicalPlaces, (result, each) => (result, each));
        foreach (var (result, (peril, place, perYear)) in all)
        {
            places.AddPoint(place, new
            {
                Scenario = result.Scenario.Name,
                Accident = Fields.NameOf(peril.Accident),
                Mechanism = Fields.NameOf(peril.Mechanism),
                PerYear = perYear,
            });
        }

        places.Finish();
    }

    /// <summary>For <c>summary.json</c>.</summary>
    public static object Headline(RunResult result) => Peril.Accidents.ToDictionary(
        accident => Fields.NameOf(accident),
        accident => result.Prepared.Geometry.Assesses(accident)
            ? new
            {
                PerYear = result.PhysicalOf(accident),
                CalibratedPerYear = result.PhysicalOf(accident).Mean * result.PhysicalFactorOf(accident),
            }
            : null);
}
