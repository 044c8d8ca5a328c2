namespace CollisionRisk.Ais.Tables;

/// <summary>Brings a table's ship types, as English or Turkish words or in NOAA's older codes, to the codes of AIS.</summary>
internal static class ShipTypes
{
    private const int Other = 90;

    // The first word that the text contains wins. Code 0 is a way to say that the type is not known.
    private static readonly (string Words, int Code)[] Words =
    [
        ("tanker lng lpg gascarrier gaztasi", 80),
        ("passenger ferry cruise ropax yolcu feribot vapur kruvaziyer denizotobusu", 60),
        ("cargo container bulk roro carrier reefer freighter yuk konteyn kargo dokme koster", 70),
        ("fishing trawler balikci", 30), ("towinglong", 32), ("towing yedekle", 31), ("dredg tarak", 33),
        ("diving divevessel dalgic", 34),
        ("military naval warship askeri savas", 35), ("sailing yelken", 36), ("pleasure yacht gezi yat", 37),
        ("hsc highspeed hizlitekne", 40), ("pilot kilavuz", 50), ("sar rescue kurtarma", 51), ("tug romorkor", 52),
        ("tender", 53), ("pollution", 54), ("lawenforcement patrol sahilguvenlik", 55), ("medical", 58),
        ("wig winginground", 20), ("other special supply offshore research survey diger ozel", Other),
        ("reserved spare notparty unspecified bilinmiyor belirsiz", 0),
    ];

    /// <summary>0 where the type is said to be unknown, and null where the cell holds no type that we know.</summary>
    public static double? CodeOf(ReadOnlySpan<byte> cell)
    {
        var number = Cells.Number(cell);
        if (double.IsNaN(number))
        {
            return Cells.SaysMissing(cell) ? 0 : CodeOf(Cells.Text(cell));
        }

        return number switch
        {
            1001 or 1002 => 30,
            1003 or 1004 or 1016 => 70,
            >= 1012 and <= 1015 => 60,
            1017 or 1024 => 80,
            1019 => 37,
            1021 => 35,
            1023 or 1025 => 52,
            > 1000 and < 1025 => Other,
            > 255 => null,
            _ => number,
        };
    }

    private static double? CodeOf(string text)
    {
        // As in "84 - Tanker".
        if (text is [>= '1' and <= '9', >= '0' and <= '9', ' ' or '-' or ':', ..])
        {
            return ((text[0] - '0') * 10) + (text[1] - '0');
        }

        var key = ColumnNames.Key(text);
        return Array.Find(Words, entry => entry.Words.Split(' ').Any(word => key.Contains(word, StringComparison.Ordinal)))
            is { Words: not null } found ? found.Code : null;
    }
}
