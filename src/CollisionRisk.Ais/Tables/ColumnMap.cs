using System.Globalization;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>Which field of a row holds each thing.</summary>
internal sealed class ColumnMap
{
    private const int ColumnCount = (int)Column.ValidFrom + 1;

    private readonly int[] _fields = new int[ColumnCount];
    private readonly double[] _scales = new double[ColumnCount];

    public ColumnMap(string[] headers, ColumnChoices choices)
    {
        (Headers, Choices) = (headers, choices);
        Array.Fill(_fields, -1);
        Array.Fill(_scales, 1);
        foreach (var (column, wanted) in choices.Headers)
        {
            Choose(column, wanted);
        }

        var best = new HeaderMeaning?[ColumnCount];
        for (var field = 0; field < headers.Length; field++)
        {
            if (!_fields.Contains(field) && ColumnNames.MeaningOf(headers[field]) is { } meaning
                && !IsChosen(meaning.Column) && !(best[(int)meaning.Column]?.Rank <= meaning.Rank))
            {
                best[(int)meaning.Column] = meaning;
                (_fields[(int)meaning.Column], _scales[(int)meaning.Column]) = (field, meaning.Scale);
            }
        }

        if (!Has(Column.Time))
        {
            (_fields[(int)Column.Time], _fields[(int)Column.Date]) = (this[Column.Date], -1);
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

    public int FoundCount => ColumnCount - _fields.AsSpan().Count(-1);

    /// <summary>The field's index, or -1.</summary>
    public int this[Column column] => _fields[(int)column];

    public bool Has(Column column) => this[column] >= 0;

    public double ScaleOf(Column column) => _scales[(int)column];

    /// <summary>The unit that the column's cells may repeat.</summary>
    public string UnitOf(Column column) => column switch
    {
        _ when ScaleOf(column) != 1 => HeaderOf(column),
        Column.Sog => "kn",
        Column.Cog or Column.Heading => "deg",
        _ => "m",
    };

    public string HeaderOf(Column column) => Has(column) ? Headers[this[column]] : "";

    public bool HeaderSays(Column column, string word) => Spelling.Key(HeaderOf(column)).Contains(word, StringComparison.Ordinal);

    public bool HasHeader(string key) => Array.Exists(Headers, header => Spelling.Key(header) == key);

    /// <summary>A header in use that stands twice, where <c>--columns</c> does not say which is meant.</summary>
    public Column? Doubled() => Used().Where(column => !IsChosen(column)).Cast<Column?>()
        .FirstOrDefault(column => Headers.Count(header => Spelling.Key(header) == Spelling.Key(HeaderOf(column!.Value))) > 1);

    public void Ignore(Column column) => _fields[(int)column] = -1;

    /// <summary>The map as <c>--columns</c> would give it.</summary>
    public override string ToString() => string.Join(", ", Used().Select(column => $"{column.OptionName()}={HeaderOf(column)}"));

    private bool IsChosen(Column column) => Choices.Headers.ContainsKey(column) && !UnmetChoices.Contains(column);

    private Column[] Used() => Array.FindAll(Enum.GetValues<Column>(), Has);

    private void Choose(Column column, string wanted)
    {
        if (wanted.Length == 0)
        {
            return;
        }

        var isNumber = int.TryParse(wanted, CultureInfo.InvariantCulture, out var number) && number >= 1
            && number <= Headers.Length;
        var field = isNumber ? number - 1 : Array.IndexOf(Headers, wanted);
        field = field >= 0 ? field : Array.FindIndex(Headers, header => Spelling.Key(header) == Spelling.Key(wanted));
        if (field < 0)
        {
            UnmetChoices.Add(column);
            return;
        }

        _fields[(int)column] = field;
        _scales[(int)column] = ColumnNames.MeaningOf(Headers[field]) is { } usual && usual.Column == column ? usual.Scale : 1;
    }
}
