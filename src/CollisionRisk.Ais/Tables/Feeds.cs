using System.Text.Json;

namespace CollisionRisk.Ais.Tables;

/// <summary>The feeds whose paths or units are not the usual ones. Each is an entry of <c>feeds.json</c>.</summary>
internal static class Feeds
{
    private static readonly List<Feed> Known = Load();

    /// <summary>The user's choices over those of the first feed whose marks are all among the headers or paths.</summary>
    /// <param name="valuesOf">Gives a header's first values.</param>
    public static ColumnChoices Complete(
        ColumnChoices choices, IReadOnlyCollection<string> headers, Func<string, List<byte[]>> valuesOf)
    {
        var keys = headers.SelectMany(ColumnNames.Ends).Select(ColumnNames.Key).ToHashSet();
        bool IsPresent(string mark) => mark.Split('|').Any(path => keys.Contains(ColumnNames.Key(path)));
        if (Known.Find(feed => feed.Marks.TrueForAll(IsPresent)) is not { } feed)
        {
            return choices;
        }

        // A feed's tenths are whole numbers, so fractions show that someone has converted them already.
        bool IsConverted(ColumnChoice choice) => choice.Unit is { Scale: 0.1 } && headers
            .Where(header => choice.PlaceOf(header) >= 0).SelectMany(valuesOf).Any(value => Cells.Number(value) % 1 > 0);
        var columns = ColumnChoices.Parse(feed.Columns).All.Where(pair => !IsConverted(pair.Value));
        return choices.Over(new ColumnChoices(columns.ToDictionary()), feed.Name);
    }

    private static List<Feed> Load()
    {
        using var file = typeof(Feeds).Assembly.GetManifestResourceStream("feeds.json")!;
        using var document = JsonDocument.Parse(file);
        var feeds = new List<Feed>();
        foreach (var feed in document.RootElement.EnumerateArray())
        {
            feeds.Add(new Feed(
                feed.GetProperty("name").GetString()!,
                [.. feed.GetProperty("marks").GetString()!.Split(',', StringSplitOptions.TrimEntries)],
                feed.GetProperty("columns").GetString()!));
        }

        return feeds;
    }

    /// <param name="Columns">As <c>--columns</c> takes them.</param>
    private sealed record Feed(string Name, List<string> Marks, string Columns);
}
