using System.Globalization;
using System.Text;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>Text encodings by the names that Windows, Python and the web give them.</summary>
internal static class EncodingNames
{
    /// <param name="option">Where the user gave the name.</param>
    public static Encoding Parse(string name, string option)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var key = Spelling.Key(name);
        var number = key switch
        {
            "utf8" or "utf8sig" => "65001",
            "utf16" or "utf16le" => "1200",
            "uhc" or "euckr" => "949",
            "sjis" or "shiftjis" => "932",
            _ => key.StartsWith("cp", StringComparison.Ordinal) ? key[2..]
                : key.StartsWith("ms", StringComparison.Ordinal) ? key[2..]
                : key.StartsWith("windows", StringComparison.Ordinal) ? key[7..]
                : key,
        };
        try
        {
            return int.TryParse(number, NumberStyles.None, CultureInfo.InvariantCulture, out var codePage) && codePage > 0
                ? Encoding.GetEncoding(codePage)
                : Encoding.GetEncodings().FirstOrDefault(known => Spelling.Key(known.Name) == key)?.GetEncoding()
                    ?? Encoding.GetEncoding(key.StartsWith("latin", StringComparison.Ordinal) ? key : name.Replace('_', '-'));
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new InputException(option, $"unknown encoding '{Spelling.Shorten(name)}'; write a name such as windows-1251, "
                + "cp949, gbk, shift_jis or iso-8859-9, or a code page's number");
        }
    }
}
