using System.Text;
using Fastenshtein;

namespace CollisionRisk.Files;

/// <summary>Matches names as people type them, and suggests one for a slip.</summary>
internal static class Spelling
{
    // .NET composes accents only through ICU, which the tool does without. Each entry is a combining mark, then pairs of letters.
    private static readonly string[] Accents =
    [
        "\u0300AÀEÈIÌOÒUÙaàeèiìoòuù", "\u0301AÁEÉIÍOÓUÚaáeéiíoóuú", "\u0302AÂEÊIÎOÔUÛaâeêiîoôuû", "\u0303AÃNÑOÕaãnñoõ",
        "\u0306GĞgğ", "\u0307Iİ", "\u0308AÄEËIÏOÖUÜaäeëiïoöuü", "\u030AAÅaå", "\u0327CÇSŞcçsş",
    ];

    /// <summary>
    /// Letters and digits only, in lower case, so that "Left Lat" equals "left_lat". All four Turkish i's become i.
    /// </summary>
    public static string Key(string name) => string.Concat(
        Narrow(Tidy(name)).Where(char.IsLetterOrDigit)
            .Select(letter => letter is 'İ' or 'ı' ? 'i' : char.ToLowerInvariant(letter)));

    /// <summary>Makes text that looks the same be the same: odd spaces become plain, and accents join their letters.</summary>
    public static string Tidy(string text)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        var tidy = new StringBuilder(text.Length);
        foreach (var sign in text.Where(sign => sign is not ('\u200B' or '\uFEFF')))
        {
            if (tidy.Length > 0 && char.IsAsciiLetter(tidy[^1]) && Array.Find(Accents, each => each[0] == sign) is { } pairs
                && pairs.IndexOf(tidy[^1], StringComparison.Ordinal) is > 0 and var at)
            {
                tidy[^1] = pairs[at + 1];
            }
            else
            {
                tidy.Append(sign is '\u00A0' or '\u202F' ? ' ' : sign);
            }
        }

        return tidy.ToString();
    }

    /// <summary>Full-width digits, letters and signs, and the typographer's minus, as ASCII.</summary>
    public static string Narrow(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(sign => sign switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(sign - '\uFF01' + '!'),
        '\u3000' => ' ',
        '\u2212' => '-',
        _ => sign,
    }));

    /// <summary>The name that a slip of the fingers, or a part of it, would give; null where none is that near.</summary>
    public static string? Nearest(string typed, IEnumerable<string> valid)
    {
        var key = Key(Shorten(typed));
        return (
            from name in valid
            let other = Key(name)
            let distance = Levenshtein.Distance(key, other)
            let isSlip = distance <= Math.Max(1, (key.Length + 2) / 3)
            let isPart = key.Length > 2 && other.Contains(key, StringComparison.Ordinal)
            where isSlip || isPart
            orderby distance <= 1 descending, isPart descending, distance
            select name).FirstOrDefault();
    }

    /// <summary>Whether the text is the name with more after it, or a longer name with one letter wrong.</summary>
    public static bool IsNearMiss(string typed, string name) => (Key(typed), Key(name)) is var (key, other)
        && (key.StartsWith(other, StringComparison.Ordinal) || (other.Length > 5 && Levenshtein.Distance(key, other) <= 1));

    /// <summary>The end of a message about an unknown name.</summary>
    public static string Suggest(string typed, IEnumerable<string> valid)
    {
        const int MostListed = 16;
        string[] names = [.. valid];
        var listed = $"valid here: {string.Join(", ", names.Take(MostListed))}";
        return (Nearest(typed, names), names.Length) switch
        {
            (null, 0) => "none is defined",
            (null, <= MostListed) => listed,
            (null, _) => $"{listed} and {names.Length - MostListed} more",
            (var nearest, > 1 and <= MostListed) => $"the nearest is '{nearest}' ({listed})",
            (var nearest, _) => $"the nearest is '{nearest}'",
        };
    }

    /// <summary>Keeps a quoted value from flooding a message, or from breaking its line.</summary>
    public static string Shorten(string text) =>
        string.Concat((text.Length <= 60 ? text : text[..57] + "...").Select(sign => char.IsControl(sign) ? ' ' : sign));
}
