using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;
using Xunit.Abstractions;

namespace CollisionRisk.Tests.Istanbul;

/// <summary>Holds the bundled base to the tables of Ulusçu et al. (2008), to which it is fitted.</summary>
public sealed class StudyMatchTests(ITestOutputHelper output)
{
    private static readonly string Folder = Repository.PathOf("scenarios/istanbul");

    // One year is noisier than the twenty in the docs, so the bounds are wider than theirs.
    [Fact]
    public void A_year_of_each_fitted_scenario_has_the_studys_slice_risks()
    {
        var published = CsvTable.Read(Path.Combine(Folder, "published", "uluscu-slice-risk.csv"), "scenario").Rows
            .ToLookup(row => (int)row.Number("scenario"));
        var ours = ((int[])[0, 1, 3, 7, 10, 11, 12]).ToDictionary(number => number, SliceRisks);
        foreach (var (number, risks) in ours)
        {
            double[] misses = [.. risks.Zip(published[number], (risk, row) =>
                Math.Abs(risk - row.Number("mean")) / Math.Max(row.Number("half_width"), 0.1 * row.Number("mean")))];
            var change = (risks.Sum() / ours[0].Sum())
                - (published[number].Sum(row => row.Number("mean")) / published[0].Sum(row => row.Number("mean")));

            output.WriteLine($"{number}: {change:F3}; {string.Join(' ', misses.Select(miss => $"{miss:F1}"))}");
            Assert.Equal(21, misses.Length);
            Assert.InRange(misses.Max(), 0, 3);
            Assert.InRange(misses.Average(), 0, 1);
            Assert.InRange(change, -0.05, 0.05);
        }
    }

    private static double[] SliceRisks(int number)
    {
        var scenario = Scenario.Load(Directory.GetFiles(Folder, number == 0 ? "base.yaml" : $"s{number:00}-*.yaml").Single());
        var prepared = new PreparedScenario(scenario.Settings, scenario.Calibration!.Constants) { HasPhysical = false };
        var figures = new RiskFigures(prepared, new Replication(prepared, 0).Run().Risk!);
        return [.. figures.BySlice.Select(slice => slice.MeanSliceRisk)];
    }
}
