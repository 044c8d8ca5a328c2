using System.Globalization;
using CollisionRisk.Files;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>What a table's times are, where they are bare numbers that are too small for Unix times.</summary>
internal enum TimeNumbers
{
    None,
    SpreadsheetDays,
    ElapsedSeconds,
}

/// <summary>What the first lines of a table show about all of it.</summary>
/// <param name="HeaderLines">The header and any titles above it.</param>
internal sealed record TableLayout(byte Separator, int HeaderLines, ColumnMap Columns)
{
    private const int MaxTitleLines = 100;

    /// <summary>Whether most ids are text and not numbers.</summary>
    public bool HasTextIds { get; private init; }

    public TimeNumbers TimeNumbers { get; private init; }

    /// <summary>Whether the times are only dates.</summary>
    public bool LacksClock { get; private init; }

    public bool HasSog { get; private init; }

    public bool HasCog { get; private init; }

    public bool IsNoaa => Columns.HasHeader("basedatetime");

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
        var splitter = new RowSplitter(Separator);
        StampParser dayFirst = new(DateOrder.DayFirst), monthFirst = new(DateOrder.MonthFirst);
        int rows = 0, textIds = 0, dates = 0, clocks = 0, days = 0, smallNumbers = 0;
        var (hasSog, hasCog) = (false, false);
        foreach (var row in lines.Skip(HeaderLines))
        {
            splitter.Split(row);
            var id = splitter.Field(row, Columns[Column.Mmsi]);
            var time = splitter.Field(row, Columns[Column.Time]);
            rows += id.IsEmpty ? 0 : 1;
            textIds += Cells.Id(id) < 0 && double.IsNaN(Cells.Number(id)) && !Cells.SaysMissing(id) ? 1 : 0;
            hasSog = hasSog || !splitter.Field(row, Columns[Column.Sog]).IsEmpty;
            hasCog = hasCog || !splitter.Field(row, Columns[Column.Cog]).IsEmpty;
            if ((dayFirst.ParseAll(time).IsTime ? dayFirst : monthFirst.ParseAll(time).IsTime ? monthFirst : null) is { } reader)
            {
                dates++;
                clocks += reader.HadClock ? 1 : 0;
            }
            else if (Cells.Number(time) is >= 0 and < 1e8 and var number)
            {
                days += Stamp.IsSpreadsheetDay(number) ? 1 : 0;
                smallNumbers++;
            }
        }

        if (clocks > 0)
        {
            // The time column has dates of its own.
            Columns.Ignore(Column.Date);
        }

        return this with
        {
            HasTextIds = textIds * 2 > rows,
            TimeNumbers = smallNumbers * 2 <= rows || Columns.Has(Column.Date) ? TimeNumbers.None
                : days * 10 >= smallNumbers * 9 ? TimeNumbers.SpreadsheetDays
                : TimeNumbers.ElapsedSeconds,
            LacksClock = dates > 0 && clocks == 0 && !Columns.Has(Column.Date),
            HasSog = hasSog,
            HasCog = hasCog,
        };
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
