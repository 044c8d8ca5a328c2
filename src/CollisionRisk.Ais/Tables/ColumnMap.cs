using System.Globalization;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>Which field of a row holds each thing.</summary>
internal sealed class ColumnMap
{
    private readonly int[] _fields = new int[ColumnNames.Count];
    private readonly HeaderMeaning?[] _meanings = new HeaderMeaning?[ColumnNames.Count];

    /// <param name="valuesOf">Gives a field's first values, once the header is known to be one.</param>
    public ColumnMap(string[] headers, ColumnChoices choices, Func<int, List<byte[]>>? valuesOf = null)
    {
        (Headers, Choices) = (headers, choices);
        Array.Fill(_fields, -1);
        foreach (var (column, choice) in choices.All.OrderBy(pair => pair.Value.IsFeeds))
        {
            Choose(column, choice);
        }

        for (var field = 0; field < headers.Length; field++)
        {
            var meaning = _fields.Contains(field) ? null
                : valuesOf is null ? ColumnNames.MeaningOf(headers[field])
                : ColumnValues.MeaningOf(headers[field], () => valuesOf(field));
            if (meaning is not null && !IsChosen(meaning.Column) && !(_meanings[(int)meaning.Column]?.Rank <= meaning.Rank))
            {
                Set(field, choices.WithUnit(meaning));
            }
        }

        if (!Has(Column.Time) && Has(Column.Date))
        {
            Set(this[Column.Date], _meanings[(int)Column.Date]! with { Column = Column.Time });
            _fields[(int)Column.Date] = -1;
        }
    }

    public string[] Headers { get; }

    public ColumnChoices Choices { get; }

    /// <summary>Meanings for which <c>--columns</c> names a header that the table lacks.</summary>
    public List<Column> UnmetChoices { get; } = [];

    /// <summary>What positions need and the table lacks.</summary>
    public Column[] Missing => Array.FindAll(
        [Column.Mmsi, Column.Time, Column.Lat, Column.Lon],
        column => !Has(column) && !(column is Column.Lat or Column.Lon && Has(Column.Geometry)));

    public int FoundCount => ColumnNames.Count - _fields.AsSpan().Count(-1);

    /// <summary>The meanings that have a field.</summary>
    public Column[] Used => Array.FindAll(Enum.GetValues<Column>(), Has);

    /// <summary>The field's index, or -1.</summary>
    public int this[Column column] => _fields[(int)column];

    public bool Has(Column column) => this[column] >= 0;

    public ValueUnit? UnitOf(Column column) => _meanings[(int)column]?.Unit;

    public string HeaderOf(Column column) => Has(column) ? Headers[this[column]] : "";

    public bool HeaderSays(Column column, string word) => Spelling.Key(HeaderOf(column)).Contains(word, StringComparison.Ordinal);

    public bool HasHeader(string key) => Array.Exists(Headers, header => Spelling.Key(header) == key);

    /// <summary>A header in use that stands twice, where <c>--columns</c> does not say which is meant.</summary>
    public Column? Doubled() => Used.Where(column => !IsChosen(column)).Cast<Column?>()
        .FirstOrDefault(column => Headers.Count(header => Spelling.Key(header) == Spelling.Key(HeaderOf(column!.Value))) > 1);

    /// <summary>The headers of the fields that hold none of these meanings.</summary>
    public List<string> OtherThan(IEnumerable<Column> read)
    {
        var fields = read.Select(column => this[column]).ToList();
        return [.. Headers.Where((header, field) => header.Length > 0 && !fields.Contains(field))];
    }

    private bool IsChosen(Column column) => Choices.IsUsers(column) && !UnmetChoices.Contains(column);

    private void Set(int field, HeaderMeaning meaning) =>
        (_fields[(int)meaning.Column], _meanings[(int)meaning.Column]) = (field, meaning);

    private void Choose(Column column, ColumnChoice choice)
    {
        if (choice.Header is not { Length: > 0 } wanted)
        {
            return;
        }

        var isNumber = int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number >= 1
            && number <= Headers.Length;
        var field = isNumber ? number - 1 : Array.IndexOf(Headers, wanted);
        field = field >= 0 ? field : Array.FindIndex(Headers, header => ColumnNames.Key(header) == ColumnNames.Key(wanted));
        field = field >= 0 ? field : Array.FindIndex(Headers, header => choice.PlaceOf(header) >= 0);
        if (field >= 0 && !(choice.IsFeeds && _fields.Contains(field)))
        {
            Set(field, Choices.Chosen(column, Headers[field]));
        }
        else if (!choice.IsFeeds)
        {
            UnmetChoices.Add(column);
        }
    }
}
