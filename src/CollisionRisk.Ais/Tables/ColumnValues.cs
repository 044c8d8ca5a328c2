using System.Text;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>Settles by a column's first values what its header leaves open.</summary>
internal static class ColumnValues
{
    private const int LastMessageType = 27;

    private static readonly string[] GeoJsonTypes =
        ["feature", "featurecollection", "point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon"];

    /// <param name="header">Or a JSON path.</param>
    /// <param name="sample">Gives the column's first values that are not missing.</param>
    public static HeaderMeaning? MeaningOf(string header, Func<List<byte[]>> sample)
    {
        var meaning = ColumnNames.MeaningOf(header);
        var key = ColumnNames.Key(header[(header.LastIndexOf('.') + 1)..]);
        return meaning?.Column switch
        {
            Column.Time or Column.Date => OfTimes(meaning, sample()),
            Column.ShipType when key is "type" or "aistype" or "tip" or "tur" => OfTypes(meaning, sample()),

            // It may as well number the rows.
            Column.MessageType when key is "messageid" or "msgid" or "mesajno" => AreMessageTypes(sample()) ? meaning : null,
            _ => meaning,
        };
    }

    private static HeaderMeaning? OfTimes(HeaderMeaning meaning, List<byte[]> values)
    {
        var some = values.Take(20).ToList();
        var stamps = some.Count(IsWholeStamp);
        if (meaning.Column == Column.Date)
        {
            var areMidnights = some.TrueForAll(value => value.AsSpan().EndsWith("00:00:00"u8));
            return stamps * 2 > some.Count && !areMidnights
                ? meaning with { Column = Column.Time, Rank = HeaderMeaning.GuessRank / 2 }
                : meaning;
        }

        var areTimes = (stamps + some.Count(value => value is [_, (byte)':', ..] or [_, _, (byte)':', ..])) * 2 > some.Count;
        if (meaning.Rank > HeaderMeaning.GuessRank / 2)
        {
            return areTimes ? meaning : null;
        }

        // AIS's own "time stamp" is the second of the minute, so any column of real times is better.
        return !areTimes && values.TrueForAll(value => value.Length <= 2)
            ? meaning with { Rank = 2 * HeaderMeaning.GuessRank }
            : meaning;
    }

    private static bool IsWholeStamp(byte[] value) => Array.Exists([DateOrder.DayFirst, DateOrder.MonthFirst], order =>
        new StampParser(order) is var stamps && stamps.ParseAll(value).IsTime && stamps.HadClock);

    private static HeaderMeaning? OfTypes(HeaderMeaning shipType, List<byte[]> values)
    {
        var words = values.Take(50).Where(value => double.IsNaN(Cells.Number(value))).Select(value => Cells.Key(value)).ToList();
        return words.Count > 0 && words.TrueForAll(GeoJsonTypes.Contains) ? null
            : (words.Count > 0 && words.TrueForAll(word => ReportKinds.OfWords(word) is not null)
                && words.Exists(word => ShipTypes.CodeOf(Encoding.UTF8.GetBytes(word)) is not > 0)) || AreMessageTypes(values)
                ? new HeaderMeaning(Column.MessageType, HeaderMeaning.GuessRank)
                : shipType;
    }

    /// <summary>No ship has a type below 20, and most messages of any recording are of a few types.</summary>
    private static bool AreMessageTypes(List<byte[]> values)
    {
        var types = values.ConvertAll(value => Cells.Id(value));
        var countsRows = types.Count > 3 && types.Distinct().Count() == types.Count && types.Max() - types.Min() < types.Count;
        return !countsRows && types.Count(type => type is >= 1 and <= LastMessageType) * 10 >= types.Count * 7
            && types.Count(type => type is (>= 1 and <= 5) or 18 or 19 or 21 or 24 or 27) * 2 > types.Count;
    }
}
