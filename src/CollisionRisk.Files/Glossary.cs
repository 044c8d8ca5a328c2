using System.Text.RegularExpressions;

namespace CollisionRisk.Files;

/// <summary>The usual English and Turkish words of tables, each brought to the one that our own columns and values use.</summary>
internal static partial class Glossary
{
    // Ours first. Turkish is spelt without its accents, as it is after Fold.
    private static readonly Dictionary<string, string> Ours = new[]
    {
        "lat latitude enlem enlemi", "lon longitude long lng boylam boylami",
        "left sol", "right sag", "port iskele", "starboard stbd sancak", "start baslangic", "end bitis",
        "north kuzey", "south guney", "east dogu", "west bati", "gate kapi", "line hat", "order sira", "number numara numarasi",
        "time saat saati zaman zamani", "date tarih tarihi", "arrival arrived arrives eta ata varis gelis planlama",
        "direction dir bound yon yonu istikamet istikameti", "length len boy boyu uzunluk uzunlugu",
        "speed sog hiz hizi surat surati", "beam breadth en eni genislik genisligi", "draught draft drafti cekimi sucekimi",
        "type kind category tip tipi tur turu cins cinsi", "cargo goods yuk yuku madde",
        "dangerous hazardous hazmat imdg dg tehlikeli", "loaded laden yuklu dolu",
        "pilot pilots pilotage kilavuz kilavuzlu kilavuzluk",
        "tug tugs tugboat tugboats escort escorted romorkor romorkorlu refakat",
        "visibility vis gorus", "current stream akinti", "area bolge alan", "period donem", "day gunduz", "night gece",
        "all hepsi tumu", "name ad adi isim ismi", "expert uzman", "question soru", "ratio oran", "depth derinlik",
        "tonnage tonaj tonaji tonilato", "gross gros", "class sinif sinifi", "size boyut",
        "yes true y t evet e dogru var", "no false n f hayir h yanlis yok none",
    }.SelectMany(words => words.Split(' '), (words, word) => (word, words.Split(' ')[0])).ToDictionary();

    // Words of a header that add nothing to its meaning.
    private static readonly HashSet<string> Fillers =
    [
        .. ("ship ships vessel gemi geminin of the with is has on board onboard aboard required requested requests request "
            + "talebi talep istegi kaptan overall tam su transit sailing travel gecis seyir tidal mesafesi local lt yerel")
                .Split(' '),
    ];

    /// <summary>As <see cref="Spelling.Key"/>, and without Turkish accents, which people often leave out.</summary>
    public static string Fold(string text) => string.Concat(Spelling.Key(text).Select(letter =>
        "çğöşüâîû".IndexOf(letter, StringComparison.Ordinal) is >= 0 and var at ? "cgosuaiu"[at] : letter));

    /// <summary>A cell's one word, as ours where we know it.</summary>
    public static string Translate(string word) => Fold(word) is var key && Ours.TryGetValue(key, out var ours) ? ours : key;

    /// <summary>Folded, and not yet translated. "shipType2" is three words.</summary>
    public static IEnumerable<string> Words(string text) =>
        Word().Matches(Spelling.Narrow(ColumnUnits.Join(text))).Select(word => Fold(word.Value));

    /// <summary>The same for headers that say the same, in whichever language and order.</summary>
    public static string Meaning(IEnumerable<string> words) => string.Join(' ', words
        .Where(word => !Fillers.Contains(word)).Select(word => word.Length > 1 ? Translate(word) : word).Distinct()
        .Order(StringComparer.Ordinal));

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|\d+")]
    private static partial Regex Word();
}
