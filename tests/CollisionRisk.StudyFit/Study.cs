using CollisionRisk.Files;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;

namespace CollisionRisk.StudyFit;

/// <summary>The study's scenarios by number, where 0 is the base, and its published results for seven of them.</summary>
internal sealed class Study(string folder, string[] changes)
{
    public static readonly string[] Classes = ["A", "B", "C", "D", "E", "P"];
    public static readonly int[] Open = [0, 1, 3, 7, 10, 11, 12];

    private readonly CsvTable _waits = CsvTable.Read(Path.Combine(folder, "published", "uluscu-waits.csv"), "scenario");
    private readonly CsvTable _risks = CsvTable.Read(Path.Combine(folder, "published", "uluscu-slice-risk.csv"), "scenario");

    public string BasePath => Path.Combine(folder, "base.yaml");

    public string NameOf(int number) => Path.GetFileNameWithoutExtension(PathOf(number));

    public Scenario Load(int number, params IEnumerable<string> more) => Scenario.Load(PathOf(number), [.. changes, .. more]);

    public Estimate WaitMin(int number, string className) => _waits.Rows
        .Where(row => row.Number("scenario") == number && row.Text("class") == className && row.Text("direction") == "all")
        .Select(row => new Estimate(row.Number("mean_min"), row.Number("half_width_min"))).Single();

    public Estimate[] SliceRisk(int number) =>
        [.. _risks.Rows.Where(row => row.Number("scenario") == number)
            .Select(row => new Estimate(row.Number("mean"), row.Number("half_width")))];

    /// <summary>Of the mean slice risk, as a share of the base's.</summary>
    public double ChangeOfRisk(int number) =>
        (SliceRisk(number).Sum(slice => slice.Mean) / SliceRisk(0).Sum(slice => slice.Mean)) - 1;

    /// <summary>How far a result may lie from a published one: its interval, or a share of it, whichever is wider.</summary>
    public static double Allowance(Estimate published, double share) =>
        Math.Max(published.HalfWidth!.Value, share * published.Mean);

    private string PathOf(int number) => number == 0 ? BasePath : Directory.GetFiles(folder, $"s{number:00}-*.yaml").Single();
}
