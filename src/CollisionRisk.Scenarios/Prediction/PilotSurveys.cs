using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios.Prediction;

/// <summary>A pilot's rating of one meeting. <c>Level</c> is an index into <see cref="PilotSurveys.Levels"/>.</summary>
internal sealed record MeetingRating(int SizeClass, string Period, double DcpaCables, double TcpaMin, int Level);

/// <summary>A pilot's rating of one area, from 1 (safe) to 5 (very high).</summary>
internal sealed record AreaRating(string Area, string Period, double Score);

/// <summary>Debnath's two surveys. Rows with a blank answer are left out.</summary>
internal static class PilotSurveys
{
    public const string Dcpa = "dcpa_cables";
    public const string Tcpa = "tcpa_min";

    private const string Risk = "risk";
    private const string SizeClass = "size_class";

    /// <summary>In the order of Table 3.1, which numbers them from 1. Table 3.3 numbers them the other way.</summary>
    public static IReadOnlyList<string> Levels { get; } = ["very high", "high", "moderate", "low", "safe"];

    public static List<MeetingRating> ReadMeetings(string source) =>
        InputProblems.Gather(
            Answered(SourceTable.Read(source, SizeClass, AreaColumns.Period, Dcpa, Tcpa, Risk)), row => new MeetingRating(
            row.Number(SizeClass) is (1 or 2 or 3 or 4) and var size
                ? (int)size
                : throw row.Problem(SizeClass, "expected 1, 2, 3 or 4"),
            AreaColumns.PeriodOf(row) is not AreaColumns.All and var period
                ? period
                : throw row.Problem(AreaColumns.Period, "expected day or night"),
            NotNegative(row, Dcpa),
            NotNegative(row, Tcpa),
            LevelInWords(row) ?? (Score(row) is var number && double.IsInteger(number) ? (int)number - 1 : throw NoLevel(row))));

    public static List<AreaRating> ReadAreas(string source) =>
        InputProblems.Gather(Answered(SourceTable.Read(source, AreaColumns.Area, Risk)), row => new AreaRating(
            row.Name(AreaColumns.Area), AreaColumns.PeriodOf(row), Levels.Count - LevelInWords(row) ?? Score(row)));

    private static List<CsvRow> Answered(CsvTable table) =>
        table.Ignoring("pilot").Rows.Where(row => !Numbers.IsMissing(row.Text(Risk))).ToList() is { Count: > 0 } rows
            ? rows
            : throw new InputException(table.Source, $"every answer in the column '{Risk}' is blank");

    private static int? LevelInWords(CsvRow row) => Spelling.Key(row.Text(Risk)) is var key && key.All(char.IsDigit)
        ? null
        : Levels.Select(Spelling.Key).ToList().FindIndex(level => key == level || key == level + Risk) is >= 0 and var index
            ? index
            : throw NoLevel(row);

    private static double Score(CsvRow row) => row.Number(Risk) is >= 1 and <= 5 and var score ? score : throw NoLevel(row);

    private static double NotNegative(CsvRow row, string column) =>
        row.Number(column) is >= 0 and var value ? value : throw row.Problem(column, "it cannot be negative");

    private static InputException NoLevel(CsvRow row) =>
        row.Problem(Risk, $"expected {string.Join(", ", Levels)}, or 1 to 5; found '{Spelling.Shorten(row.Text(Risk))}'");
}
