using CollisionRisk.Files;
using CollisionRisk.Models.Statistics;

namespace CollisionRisk.StudyFit;

/// <summary>Prints the tables of a comparison beside the study's, as Markdown. A star marks a miss.</summary>
internal static class Scorecard
{
    public static void Print(Study study, string results)
    {
        IEnumerable<CsvRow> Rows(string table, int number) =>
            CsvTable.Read(Path.Combine(results, table + ".csv"), "scenario").Rows
            .Where(row => row.Text("scenario") == study.NameOf(number));
        static string Name(int number) => number == 0 ? "Base" : $"Scenario {number}";

        Markdown.Header(["Mean wait (min), ours / study", .. Study.Classes]);
        foreach (var number in Study.Open)
        {
            var waits = Rows("waits", number).Where(row => row.Text("direction") == "all").ToDictionary(row => row.Text("class"));
            Markdown.Row([Name(number), .. Study.Classes.Select(name =>
                Cell(waits[name].Number("mean_min"), study.WaitMin(number, name), number == 0 ? 0.15 : 0.25, "F0"))]);
        }

        var risks = Study.Open.ToDictionary(
            number => number, number => Rows("slice-risk", number).Select(row => row.Number("mean")).ToArray());
        Markdown.Header(["Change of mean slice risk", "Ours", "Study"]);
        foreach (var number in Study.Open[1..])
        {
            var (ours, theirs) = ((risks[number].Sum() / risks[0].Sum()) - 1, study.ChangeOfRisk(number));
            Markdown.Row([Name(number), $"{ours:+0.0%;-0.0%}{Star(ours - theirs, 0.05)}", $"{theirs:+0.0%;-0.0%}"]);
        }

        Markdown.Header(["Slice risk, ours / study", .. Study.Open.Select(number => number == 0 ? "Base" : $"{number}")]);
        for (var slice = 0; slice < risks[0].Length; slice++)
        {
            Markdown.Row([$"{slice + 1}", .. Study.Open.Select(number =>
                Cell(risks[number][slice], study.SliceRisk(number)[slice], 0.1, "F2"))]);
        }
    }

    private static string Cell(double ours, Estimate theirs, double share, string format) =>
        $"{ours.ToString(format, null)} / {theirs.Mean.ToString(format, null)}"
        + Star(ours - theirs.Mean, Study.Allowance(theirs, share));

    private static string Star(double miss, double allowed) => Math.Abs(miss) > allowed ? " \\*" : "";
}
