using System.Text;
using System.Text.Unicode;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Sources;

/// <summary>Chooses the encoding of a file that may not be UTF-8.</summary>
internal static class TextEncodings
{
    public const int SampleBytes = 64 << 10;

    private const int HeaderLines = 10;

    /// <summary>
    /// Korean, Chinese, Japanese, Cyrillic, Greek, Central European, Arabic, Hebrew, Thai, Baltic and DOS Turkish.
    /// </summary>
    private static readonly int[] CodePages = [949, 54936, 932, 950, 1251, 866, 20866, 1253, 1250, 1256, 1255, 874, 1257, 857];

    /// <summary>Null where the text is to be read as it is.</summary>
    /// <param name="start">Up to <see cref="SampleBytes"/> of it.</param>
    public static Encoding? Choose(ReadOnlySpan<byte> start, ImportOptions options)
    {
        var lines = start.Length < SampleBytes ? start : start[..(start.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)];
        var isUtf8 = Utf8.IsValid(lines);

        // One option covers all the inputs, of which some may show that they are Unicode.
        return TextFile.WideEncodingOf(start)
            ?? (options.Encoding is Encoding stated
                ? stated is UTF8Encoding || (isUtf8 && !Ascii.IsValid(lines)) ? null : stated
                : isUtf8 ? null : ShownByHeaders(lines, options.Columns));
    }

    /// <summary>
    /// The code page in which more of the headers are known, or named by <c>--columns</c>, than in the usual one.
    /// </summary>
    private static Encoding? ShownByHeaders(ReadOnlySpan<byte> start, ColumnChoices choices)
    {
        const int LongestHeader = 4096;
        var lines = LineBlocks.Lines(start, HeaderLines).FindAll(line => line.Length <= LongestHeader && !Ascii.IsValid(line));
        int Known(Encoding encoding) => lines.SelectMany(line => encoding.GetString(line).Split(',', ';', '\t', '|', '"'))
            .Count(header => !Ascii.IsValid(header) && !header.Contains('\uFFFD', StringComparison.Ordinal)
                && ColumnNames.Key(header).Length >= header.Count(sign => sign > 127)
                && (choices.MeaningOf(header) ?? ColumnNames.MeaningOf(header)) is { Rank: < HeaderMeaning.GuessRank });
        var best =
            CodePages.Select(page => CodePagesEncodingProvider.Instance.GetEncoding(page)!).Prepend(TextFile.Legacy).MaxBy(Known);
        return best == TextFile.Legacy ? null : best;
    }
}
