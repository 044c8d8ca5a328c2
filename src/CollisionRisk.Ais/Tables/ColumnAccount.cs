using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>Which of a file's headers or JSON paths were read, and which were not.</summary>
/// <param name="Read">The header and the stated unit of each meaning.</param>
internal sealed record ColumnAccount(
    List<(Column Column, string Header, ValueUnit? Unit)> Read, List<string> Unread, Conventions Conventions)
{
    private const int MostNamed = 100;

    /// <summary>Whether the file is of a known feed, whose other keys are known to be of no use.</summary>
    public bool IsWhollyKnown { get; init; }

    public static string List(IEnumerable<string> headers) => headers.ToList() is var all && all.Count > MostNamed
        ? $"{List(all[..MostNamed])} and {all.Count - MostNamed} more"
        : string.Join(", ", all.Select(header => $"'{Spelling.Shorten(header)}'"));

    public string HeaderOf(Column column) => Read.Find(each => each.Column == column).Header ?? "";

    /// <summary>The warning about unread columns that may hold something of use, if there are any.</summary>
    public string? UnreadDoubt() =>
        Unread.FindAll(header => !IsWhollyKnown && !ColumnNames.IsOfNoUse(header)) is { Count: > 0 } doubtful
            ? $"these columns were not read: {List(doubtful)}. --columns MEANING=HEADER gives one a meaning."
            : null;

    /// <summary>What was concluded from the values, which the user should check.</summary>
    public IEnumerable<string> Doubts()
    {
        if (Conventions.TimeNumbers != TimeNumbers.None)
        {
            yield return Conventions.TimeNumbers == TimeNumbers.ElapsedSeconds
                ? $"'{HeaderOf(Column.Time)}' holds small numbers, which were read as seconds since 1970-01-01."
                : $"'{HeaderOf(Column.Time)}' was read as a spreadsheet's day numbers.";
        }

        if (Conventions.ShownUnits.Count > 0)
        {
            var units = Conventions.ShownUnits.Select(shown => $"{shown.Key.OptionName()}=:{shown.Value.Name}");
            yield return $"{List(Conventions.ShownUnits.Keys.Select(HeaderOf))} cannot be in the usual units, so they were read "
                + $"as the values show: --columns {string.Join(',', units)}. Give that, or the right units.";
        }
    }

    /// <summary>As <c>--columns</c> would give it.</summary>
    public override string ToString() => string.Join(", ",
        from each in Read
        let unit = each.Unit ?? Conventions.ShownUnits.GetValueOrDefault(each.Column)
        select $"{each.Column.OptionName()}={each.Header}{(unit is { Scale: not 1 } ? ":" + unit.Name : "")}");
}
