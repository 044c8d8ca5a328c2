using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>What a file's times are, where they are bare numbers that are too small for Unix times.</summary>
internal enum TimeNumbers
{
    None,
    SpreadsheetDays,
    ElapsedSeconds,

    /// <summary>AIS's own "time stamp", which is no time.</summary>
    SecondsOfMinute,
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
        int rows = 0, textIds = 0, dates = 0, clocks = 0, days = 0;
        var (hasSog, hasCog, hasDate) = (false, false, false);
        var seconds = new List<(long Id, double Second)>();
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
                seconds.Add((Cells.VesselId(id) ?? 0, number));
            }
        }

        var conventions = new Conventions
        {
            HasTextIds = textIds * 2 > rows,
            TimeNumbers = seconds.Count * 2 <= rows || hasDate ? TimeNumbers.None
                : days * 10 >= seconds.Count * 9 ? TimeNumbers.SpreadsheetDays
                : GoRoundAMinute(seconds) ? TimeNumbers.SecondsOfMinute
                : TimeNumbers.ElapsedSeconds,
            NeedsDate = hasDate && clocks == 0,
            LacksClock = dates > 0 && clocks == 0 && !hasDate,
            HasSog = hasSog,
            HasCog = hasCog,
        };
        return conventions with { ShownUnits = new UnitSurvey(record, texts, conventions).Units(mayBeProjected) };
    }

    /// <summary>AIS uses 60 to 63 for "not available". Elapsed time would not both rise and fall for one ship.</summary>
    private static bool GoRoundAMinute(List<(long Id, double Second)> values) =>
        values.TrueForAll(value => value.Second <= 63 && double.IsInteger(value.Second))
        && values.GroupBy(value => value.Id, value => value.Second).Any(ship =>
            ship.Zip(ship.Skip(1), (first, next) => Math.Sign(next - first)).Where(sign => sign != 0).Distinct().Count() == 2);
}
