using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>Where one meaning is found, and in what unit.</summary>
/// <param name="Header">A header, a JSON path or a column number; empty to ignore the meaning; null for its usual header.</param>
/// <param name="IsFeeds">Whether it is a known feed's. That gives way to the usual headers where its own is missing.</param>
internal sealed record ColumnChoice(string? Header, ValueUnit? Unit, bool IsFeeds = false)
{
    /// <summary>Which of the alternatives in "a|b" is this path or an end of it, or -1.</summary>
    public int PlaceOf(string path) => string.IsNullOrEmpty(Header) ? -1
        : Header == path ? 0
        : Array.FindIndex(Header.Split('|'), wanted => ColumnNames.Key(wanted) is { Length: > 0 } key
            && ColumnNames.Ends(path).Any(end => ColumnNames.Key(end) == key));
}

/// <summary>What <c>--columns</c> says, and after it what the file's feed does.</summary>
internal sealed class ColumnChoices(Dictionary<Column, ColumnChoice> choices, string? feed = null)
{
    private const int ChosenRank = -10_000;

    public static ColumnChoices None { get; } = new([]);

    public IReadOnlyDictionary<Column, ColumnChoice> All => choices;

    /// <summary>The name of the known feed that the file is.</summary>
    public string? Feed => feed;

    /// <summary>Reads text such as <c>time=Received,lat=position.y,sog=Speed:km/h,draught=:dm</c>.</summary>
    public static ColumnChoices Parse(string text)
    {
        var choices = new Dictionary<Column, ColumnChoice>();
        foreach (var pair in text.Split(',', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var header])
            {
                throw new InputException("--columns", $"'{pair}' is not MEANING=HEADER, as in time=Received,lat=Y,lon=X");
            }

            if (ColumnNames.MeaningOf(name) is not { Rank: < HeaderMeaning.GuessRank } meaning)
            {
                var known = string.Join(", ", Enum.GetValues<Column>().Select(ColumnNames.OptionName));
                throw new InputException(
                    "--columns", $"'{Spelling.Shorten(name)}' is no meaning; before each '=' write one of {known}");
            }

            if (!choices.TryAdd(meaning.Column, ParseChoice(header, meaning.Column)))
            {
                throw new InputException("--columns", $"{meaning.Column.OptionName()} is given twice");
            }
        }

        return new ColumnChoices(choices);
    }

    /// <summary>Why a choice matches nothing, for a message.</summary>
    public string WhyUnmet(Column column) =>
        $"--columns names '{Spelling.Shorten(choices[column].Header!)}', which is not a header here"
        + (choices[column].Header!.Contains(':', StringComparison.Ordinal) ? $" ({UnitsOf(column)})" : "");

    /// <summary>These choices, and a feed's for the meanings that they leave open.</summary>
    public ColumnChoices Over(ColumnChoices feeds, string name)
    {
        var merged = feeds.All.ToDictionary(pair => pair.Key, pair => pair.Value with { IsFeeds = true });
        foreach (var (column, choice) in choices)
        {
            merged[column] = choice.Header is null && merged.TryGetValue(column, out var usual)
                ? usual with { Unit = choice.Unit }
                : choice;
        }

        return new ColumnChoices(merged, name);
    }

    /// <summary>These choices, with units for the meanings that have none.</summary>
    public ColumnChoices WithUnits(Dictionary<Column, ValueUnit> units)
    {
        var merged = new Dictionary<Column, ColumnChoice>(choices);
        foreach (var (column, unit) in units.Where(pair => choices.GetValueOrDefault(pair.Key)?.Unit is null))
        {
            merged[column] = (choices.GetValueOrDefault(column) ?? new ColumnChoice(null, null)) with { Unit = unit };
        }

        return new ColumnChoices(merged, feed);
    }

    /// <summary>Whether the user, and not a feed, says which header has this meaning.</summary>
    public bool IsUsers(Column column) => choices.GetValueOrDefault(column) is { Header: not null, IsFeeds: false };

    /// <summary>The meaning for which this header or path is named.</summary>
    public HeaderMeaning? MeaningOf(string header) => choices.OrderBy(pair => pair.Value.IsFeeds)
        .Select(pair => pair.Value.PlaceOf(header) is >= 0 and var place ? Chosen(pair.Key, header, place) : null)
        .FirstOrDefault(meaning => meaning is not null);

    public HeaderMeaning Chosen(Column column, string header, int place = 0) =>
        WithUnit(new HeaderMeaning(column, ChosenRank + place, ColumnNames.UnitIn(header, column)));

    public HeaderMeaning WithUnit(HeaderMeaning meaning) =>
        choices.GetValueOrDefault(meaning.Column)?.Unit is { } unit ? meaning with { Unit = unit } : meaning;

    private static string UnitsOf(Column column) => ValueUnit.List(column) is { Length: > 0 } units
        ? $"the units of {column.OptionName()} are {units}"
        : $"{column.OptionName()} has no unit";

    // A header may hold a colon itself, as "Unnamed: 0" does.
    private static ColumnChoice ParseChoice(string text, Column column)
    {
        var colon = text.LastIndexOf(':');
        var unit = colon < 0 ? null : ValueUnit.Parse(text[(colon + 1)..], column);
        return unit is not null ? new ColumnChoice(colon == 0 ? null : text[..colon].Trim(), unit)
            : colon == 0 ? throw new InputException("--columns", $"'{Spelling.Shorten(text[1..])}' is no unit; {UnitsOf(column)}")
            : new ColumnChoice(text, null);
    }
}
