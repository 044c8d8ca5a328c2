using System.Globalization;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>What the first lines of a table show about all of it.</summary>
/// <param name="HeaderLines">The header, any titles above it, and a row of units below it.</param>
internal sealed record TableLayout(byte Separator, int HeaderLines, ColumnMap Columns)
{
    private const int MaxTitleLines = 100;

    public Conventions Conventions { get; private init; } = new();

    /// <summary>Whether rows leave out their last fields when those are empty.</summary>
    public bool IsRagged { get; private init; }

    public bool IsDanish => Columns.HasHeader("typeofmobile");

    private (int Found, int Fields) Score =>
        (Columns.FoundCount, Separator == ' ' || HeaderLines > 5 ? 0 : Columns.Headers.Length);

    /// <summary>The first line and separator that give enough columns, or else those that come nearest.</summary>
    public static TableLayout Find(IReadOnlyList<byte[]> lines, ColumnChoices choices, Func<ColumnMap, bool> isEnough)
    {
        TableLayout? best = null;
        for (var index = 0; index < Math.Min(lines.Count, MaxTitleLines); index++)
        {
            foreach (var separator in (CsvLines.Separators + " ").Select(sign => (byte)sign))
            {
                var headers = new RowSplitter(separator).Texts(lines[index]);
                var layout = new TableLayout(separator, index + 1, new ColumnMap(headers, choices));
                if (isEnough(layout.Columns))
                {
                    return layout.WithoutHeaderIfData();
                }

                best = best is null || layout.Score.CompareTo(best.Score) > 0 ? layout : best;
            }
        }

        return best ?? new TableLayout((byte)',', 0, new ColumnMap([], choices));
    }

    /// <summary>Adds what the first rows show.</summary>
    public TableLayout Sampled(IReadOnlyList<byte[]> lines)
    {
        var units = RowOfUnits(lines);
        var rows = lines.Skip(HeaderLines + (units is null ? 0 : 1)).ToList();
        var choices =
            Feeds.Complete(Columns.Choices, Columns.Headers, header => Values(rows, Array.IndexOf(Columns.Headers, header)));
        choices = units is null ? choices : choices.WithUnits(units);
        var layout = new TableLayout(
            Separator, lines.Count - rows.Count, new ColumnMap(Columns.Headers, choices, field => Values(rows, field)))
        {
            IsRagged = rows.Count(row => row is [not (byte)'#', ..] && row.Count(Separator) + 1 < Columns.Headers.Length) > 1,
        };
        var fields = new RowFields(layout);
        var conventions = Conventions.Survey(
            fields.Record, rows.Where(row => fields.Read(row)), ColumnNames.Key(layout.Columns.HeaderOf(Column.Lat)) == "y");
        return layout with { Conventions = conventions with { IsNoaa = Columns.HasHeader("basedatetime") } };
    }

    /// <param name="isUsed">Whether the reader uses a meaning.</param>
    public ColumnAccount Account(Func<Column, bool> isUsed)
    {
        var read = Columns.Used.Where(column => isUsed(column) && (column != Column.Date || Conventions.NeedsDate)).ToList();
        return new ColumnAccount(
            read.ConvertAll(column => (column, Columns.HeaderOf(column), Columns.UnitOf(column))),
            Columns.OtherThan(read),
            Conventions);
    }

    private List<byte[]> Values(List<byte[]> rows, int field)
    {
        var splitter = new RowSplitter(Separator);
        var values = new List<byte[]>();
        foreach (var row in rows)
        {
            splitter.Split(row);
            if (splitter.Field(row, field) is { IsEmpty: false } value && !Cells.SaysMissing(value))
            {
                values.Add(value.ToArray());
            }
        }

        return values;
    }

    /// <summary>The units in the row under the header, if it holds some and no id.</summary>
    private Dictionary<Column, ValueUnit>? RowOfUnits(IReadOnlyList<byte[]> lines)
    {
        var cells = HeaderLines > 0 && HeaderLines < lines.Count ? new RowSplitter(Separator).Texts(lines[HeaderLines]) : [];
        var units = new Dictionary<Column, ValueUnit>();
        foreach (var column in Columns.Used.Where(column => Columns[column] < cells.Length))
        {
            var cell = cells[Columns[column]].Trim('(', ')', '[', ']');
            if (ValueUnit.Parse(cell, column) is { } unit)
            {
                units[column] = unit;
            }
            else if (cell.Any(char.IsAsciiDigit))
            {
                return null;
            }
        }

        return units.Count > 0 && !cells.ElementAtOrDefault(Columns[Column.Mmsi]).AsSpan().ContainsAnyInRange('0', '9')
            ? units
            : null;
    }

    /// <summary>With columns chosen by number, the first row may already be data.</summary>
    private TableLayout WithoutHeaderIfData()
    {
        if (!double.TryParse(Columns.HeaderOf(Column.Lat).Replace(',', '.'), CultureInfo.InvariantCulture, out _))
        {
            return this;
        }

        string[] numbers = [.. Columns.Headers.Select((_, index) => (index + 1).ToString(CultureInfo.InvariantCulture))];
        return new TableLayout(Separator, HeaderLines - 1, new ColumnMap(numbers, Columns.Choices));
    }
}
