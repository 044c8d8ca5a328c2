using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios;

/// <summary>
/// Types and directions as lists of arrivals word them, in English and Turkish. Each gives null for other words.
/// </summary>
internal static class ArrivalWords
{
    // The first type with a word that the cell holds wins, so an "LPG tanker" is a gas carrier and an "ore/oil carrier" a tanker.
    // A word that ends in * may go on.
    private static readonly (VesselType Type, string[] Words)[] Types =
    [
        (VesselType.GasCarrier, ["gas", "gascarrier", "gaz", "lpg*", "lng*"]),
        (VesselType.Tanker,
            ["tanker*", "chemical*", "kimyasal", "crude", "oil", "petrol", "vlcc", "obo", "bitumen", "asphalt", "asfalt"]),
        (VesselType.Passenger, ["passenger*", "yolcu", "ferry", "feribot", "cruise*", "kruvaziyer", "ropax", "pax", "vapur*"]),
        (VesselType.Cargo,
        [
            "cargo", "generalcargo", "kargo", "yuk", "kuruyuk", "bulk*", "dokme*", "container*", "konteyn*", "roro", "ro",
            "reefer", "frigorifik", "refrigerated", "vehicle*", "car", "pctc", "arac", "livestock", "hayvan", "cement", "cimento",
            "ore", "timber", "multipurpose", "freighter", "coaster", "koster", "barge", "heavy",
        ]),
        (VesselType.Other,
        [
            "other*", "diger", "tug*", "romorkor*", "yacht", "yat", "fishing", "balikci", "naval", "navy", "military", "warship",
            "savas", "askeri", "research", "arastirma", "dredg*", "tarak", "supply", "offshore", "sailing", "pleasure",
        ]),
    ];

    // Each way is followed by its opposite.
    private static readonly string[][] Ways =
    [
        ["north", "n", "nb", "kuzey", "kuzeye", "k"], ["south", "s", "sb", "guney", "guneye", "g"],
        ["east", "e", "eb", "dogu", "doguya", "d"], ["west", "w", "wb", "bati", "batiya", "b"],
        ["up", "upstream", "upriver", "yukari"], ["down", "downstream", "downriver", "asagi"],
        ["in", "inward", "inwards", "giris"], ["out", "outward", "outwards", "cikis"],
    ];

    /// <summary>Also takes the codes of AIS.</summary>
    public static VesselType? TypeOf(string cell)
    {
        List<string> words = [.. Glossary.Words(cell), Glossary.Fold(cell)];
        bool Holds(string word) =>
            words.Exists(own => word is [.. var start, '*'] ? own.StartsWith(start, StringComparison.Ordinal) : own == word);
        var isDenial = words.Intersect(["non", "not", "no"]).Any();
        return !int.TryParse(cell, out var code)
            ? Types.Where(each => !isDenial && each.Words.Any(Holds)).Select(each => (VesselType?)each.Type).FirstOrDefault()
            : (code / 10) switch
            {
                6 => VesselType.Passenger,
                7 => VesselType.Cargo,
                8 => VesselType.Tanker,
                >= 2 and <= 9 => VesselType.Other,
                _ => null,
            };
    }

    /// <summary>
    /// One of the waterway's own names, or where the ship heads: "NB", "S-N", "GÜNEY-KUZEY" and "from south" agree.
    /// </summary>
    public static Direction? DirectionOf(string cell, ByDirection<string> names)
    {
        Direction? Only(Func<string, bool> fits) =>
            Array.FindAll([.. Directions.Both], direction => fits(names[direction])) is [var only] ? only : null;
        return Only(name => Glossary.Fold(name) == Glossary.Fold(cell))
            ?? (WayOf(cell) is { } way ? Only(name => WayOf(name) == way) : null);
    }

    private static int? WayOf(string text)
    {
        static int? Find(string word) => Array.FindIndex(Ways, way => way.Contains(word)) is >= 0 and var index ? index : null;
        static int? Between(string from, string to) => (Find(from) ^ 1) == Find(to) ? Find(to) : null;
        static string? Origin(string word) => word is [.. var place, 'd', 'a' or 'e', 'n'] ? place : null;
        string[] words =
        [
            .. Glossary.Words(text).Select(word => word.Replace("bound", "", StringComparison.Ordinal))
                .Where(word => word is not ("" or "to" or "yonlu" or "yonu")),
        ];
        return words switch
        {
            ["from", var place] => Find(place) ^ 1,
            ["from", var from, var to] => Between(from, to),
            [var from, var to] => Between(Origin(from) ?? from, to),
            [var word] => Find(word) ?? (Origin(word) is { } place ? Find(place) ^ 1
                : word.Length == 2 ? Between(word[..1], word[1..])
                : null),
            _ => null,
        };
    }
}
