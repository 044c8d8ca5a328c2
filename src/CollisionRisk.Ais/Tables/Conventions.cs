using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>What a file's times are, where they are bare numbers that are too small for Unix times.</summary>
internal enum TimeNumbers
{
    None,
    SpreadsheetDays,
    ElapsedSeconds,
}

/// <summary>How a table or a JSON file writes its values, as its first records show.</summary>
internal sealed record Conventions
{
    /// <summary>Whether most ids are text and not numbers.</summary>
    public bool HasTextIds { get; private init; }

    public TimeNumbers TimeNumbers { get; private init; }

    /// <summary>Whether the times need their dates from another column.</summary>
    public bool NeedsDate { get; private init; }

    /// <summary>Whether the times are only dates.</summary>
    public bool LacksClock { get; private init; }

    public bool HasSog { get; init; }

    public bool HasCog { get; init; }

    public bool IsNoaa { get; init; }

    /// <summary>The units that nothing states and the values show.</summary>
    public IReadOnlyDictionary<Column, ValueUnit> ShownUnits { get; private init; } = new Dictionary<Column, ValueUnit>();

    /// <param name="record">Describes each text when it is given.</param>
    /// <param name="texts">The first records. They are gone through twice.</param>
    /// <param name="mayBeProjected">Whether the positions are headed x and y, so that large numbers are likely metres.</param>
    public static Conventions Survey(Record record, IEnumerable<byte[]> texts, bool mayBeProjected)
    {
        StampParser dayFirst = new(DateOrder.DayFirst), monthFirst = new(DateOrder.MonthFirst);
        int rows = 0, textIds = 0, dates = 0, clocks = 0, days = 0, smallNumbers = 0;
        var (hasSog, hasCog, hasDate) = (false, false, false);
        foreach (var text in texts)
        {
            var id = record.Value(text, Column.Mmsi);
            var time = record.Value(text, Column.Time);
            rows += id.IsEmpty ? 0 : 1;
            textIds += Cells.VesselId(id) is null && double.IsNaN(Cells.Number(id)) && !Cells.SaysMissing(id) ? 1 : 0;
            hasSog |= !record.Value(text, Column.Sog).IsEmpty;
            hasCog |= !record.Value(text, Column.Cog).IsEmpty;
            hasDate |= !record.Value(text, Column.Date).IsEmpty;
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

        var conventions = new Conventions
        {
            HasTextIds = textIds * 2 > rows,
            TimeNumbers = smallNumbers * 2 <= rows || hasDate ? TimeNumbers.None
                : days * 10 >= smallNumbers * 9 ? TimeNumbers.SpreadsheetDays
                : TimeNumbers.ElapsedSeconds,
            NeedsDate = hasDate && clocks == 0,
            LacksClock = dates > 0 && clocks == 0 && !hasDate,
            HasSog = hasSog,
            HasCog = hasCog,
        };
        return conventions with { ShownUnits = new UnitSurvey(record, texts, conventions).Units(mayBeProjected) };
    }
}
