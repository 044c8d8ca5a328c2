using System.Collections.Concurrent;
using System.Text.Json;
using CollisionRisk.Ais.Tables;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>What the first records of a JSON file show about all of it: its feed, and what its paths mean.</summary>
internal sealed class JsonLayout
{
    private const int MaxPaths = 2000;

    private readonly OrderedDictionary<string, List<byte[]>> _values = [];
    private readonly ConcurrentDictionary<string, HeaderMeaning?> _meanings = [];
    private readonly SortedDictionary<Column, List<JsonPath>> _sources = [];

    public JsonLayout(List<byte[]> lines, ColumnChoices choices)
    {
        var records = lines.ConvertAll(line => ObjectIn(line).ToArray());
        var lister = new JsonFields(_ => null, See);
        records.RemoveAll(record => TryRead(lister, record) is null);
        Choices = Feeds.Complete(choices, _values.Keys, path => _values[path]);

        var fields = new JsonFields(MeaningOf);
        var texts = records.Select(record => ReadAndNote(fields, record)).OfType<byte[]>();
        var conventions = Conventions.Survey(fields.Record, texts, mayBeProjected: false);
        Conventions = conventions with { HasSog = true, HasCog = true };
    }

    public ColumnChoices Choices { get; }

    public Conventions Conventions { get; }

    /// <summary>Whether a record lists several positions, so that it must be taken apart.</summary>
    public bool ListsPositions { get; private set; }

    /// <summary>The meanings for which <c>--columns</c> names a path that the first records lack.</summary>
    public IEnumerable<Column> UnmetChoices => Choices.All.Keys.Where(column => Choices.IsUsers(column)
        && Choices.All[column].Header!.Length > 0 && !_values.Keys.Any(path => Choices.All[column].PlaceOf(path) >= 0));

    /// <summary>The line from its first brace on, without what follows an item of a list.</summary>
    public static ReadOnlySpan<byte> ObjectIn(ReadOnlySpan<byte> line) =>
        line.IndexOf((byte)'{') is >= 0 and var start ? line[start..].TrimEnd(",]"u8) : [];

    public HeaderMeaning? MeaningOf(string path) => _values.ContainsKey(path) ? _meanings.GetOrAdd(path, LookUp) : LookUp(path);

    public ColumnAccount Account()
    {
        var read = _sources.Values.SelectMany(paths => paths).Select(path => path.Text).ToHashSet();
        return new ColumnAccount(
            [.. _sources.Select(pair =>
                (pair.Key, string.Join('|', pair.Value.Select(path => path.Text)), pair.Value[0].Meaning!.Unit))],
            [.. _values.Keys.Where(path => !read.Contains(path))],
            Conventions)
        {
            IsWhollyKnown = Choices.Feed is not null,
        };
    }

    private static byte[]? TryRead(JsonFields fields, byte[] record)
    {
        try
        {
            return record.Length == 0 ? null : fields.Read(record).ToArray();
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private byte[]? ReadAndNote(JsonFields fields, byte[] record)
    {
        var text = TryRead(fields, record);
        ListsPositions |= fields.HasSeveralPositions;
        JsonLineParser.Complete(fields, text);
        for (var column = Column.Mmsi; text is not null && column < Column.ValidFrom; column++)
        {
            if (fields.SourceOf(column) is { } path && !(_sources.TryGetValue(column, out var known) && known.Contains(path)))
            {
                _sources[column] = [.. _sources.GetValueOrDefault(column) ?? [], path];
            }
        }

        return text;
    }

    private void See(string path, ReadOnlySpan<byte> value)
    {
        if (!_values.TryGetValue(path, out var values) && _values.Count < MaxPaths)
        {
            _values[path] = values = [];
        }

        if (!value.IsEmpty)
        {
            values?.Add(value.ToArray());
        }
    }

    private HeaderMeaning? LookUp(string path)
    {
        var values = _values.GetValueOrDefault(path) ?? [];
        if (Choices.MeaningOf(path) is { } chosen)
        {
            return chosen;
        }

        var meaning = path switch
        {
            "type" when values.TrueForAll(value => Cells.Id(value) is > 0 and <= 27) => new HeaderMeaning(Column.MessageType, 0),

            // In gpsd's lines this is a base station's own clock, which must not hide a time of reception.
            "timestamp" => new HeaderMeaning(Column.Time, HeaderMeaning.GuessRank / 2),
            _ => ColumnValues.MeaningOf(path, () => values),
        };
        return meaning is null || Choices.IsUsers(meaning.Column) ? null : Choices.WithUnit(meaning);
    }
}
