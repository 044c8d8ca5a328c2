using CollisionRisk.Files;
using static System.FormattableString;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>Cells of a user's table that must lie in a range or among some words.</summary>
internal static class CheckedCells
{
    public static double NumberIn(this CsvRow row, string column, double min, double max) =>
        row.Number(column) is var value && value >= min && value <= max
            ? value
            : throw row.Problem(column, Invariant($"expected a number from {min:#,0.###} to {max:#,0.###}, found {value}"));

    public static long WholeNumberIn(this CsvRow row, string column, long min, long max) =>
        row.NumberIn(column, min, max) is var value && double.IsInteger(value)
            ? (long)value
            : throw row.Problem(column, Invariant($"expected a whole number, found {value}"));

    public static T OneOf<T>(this CsvRow row, string column, params (string Word, T Value)[] choices) =>
        Array.FindIndex(
            choices, choice => Spelling.Key(choice.Word) == Glossary.Translate(row.Text(column))) is >= 0 and var index
            ? choices[index].Value
            : throw row.Problem(
                column, $"expected {string.Join(" or ", choices.Select(choice => choice.Word))}, "
                + $"found '{Spelling.Shorten(row.Text(column))}'");
}
