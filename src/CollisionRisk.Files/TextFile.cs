using System.Text;
using System.Text.Unicode;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>Reads a whole text file in whichever usual encoding it was saved.</summary>
internal static class TextFile
{
    public const long Megabyte = 1 << 20;

    /// <summary>For text that is not Unicode. Windows-1254 is Western European with six Icelandic letters made Turkish.</summary>
    public static Encoding Legacy { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1254)!;

    public static string Read(string path, long maxBytes) => Decode(ReadBytes(path, maxBytes), path);

    /// <summary>Also while a spreadsheet on Windows has the file open.</summary>
    public static FileStream Open(string path)
    {
        InputLog.Add(File.Exists(path) ? path : throw new InputException(path, WhyNoFile(path)));
        return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
    }

    public static string WhyNoFile(string path) =>
        Directory.Exists(path) ? "this is a folder, and a file is needed" : "no such file";

    public static byte[] ReadBytes(string path, long maxBytes)
    {
        try
        {
            // Pipes and devices do not tell their length, so the limit is checked while reading.
            using var file = Open(path);
            using var bytes = new MemoryStream(file.CanSeek ? (int)Math.Min(file.Length, maxBytes) : 0);
            var block = new byte[1 << 16];
            for (int count; (count = file.Read(block)) > 0;)
            {
                if (bytes.Length + count > maxBytes)
                {
                    throw new InputException(path, $"the file is larger than the limit of {maxBytes / Megabyte} MB");
                }

                bytes.Write(block, 0, count);
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"the file cannot be read: {error.Message}");
        }
    }

    /// <summary>Gives the text with no byte-order mark, and with every line ended by a line feed alone.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string source)
    {
        var encoding = WideEncodingOf(bytes) ?? (Utf8.IsValid(bytes) ? Encoding.UTF8 : Legacy);
        var text = encoding.GetString(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if ((KindOfDocument(bytes) ?? (text.Contains('\0', StringComparison.Ordinal) ? "this is not a text file" : null))
            is { } cause)
        {
            throw new InputException(source, cause);
        }

        if (encoding == Legacy)
        {
            LegacyText.RefuseIfGarbled(bytes, text, source);
        }

        return text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace("\r\n", "\n", StringComparison.Ordinal)
            .Replace('\r', '\n');
    }

    /// <summary>UTF-16 or UTF-32 where the first bytes show it, or else null.</summary>
    public static Encoding? WideEncodingOf(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>What to tell someone who gave a file of a well-known kind in place of text, or null.</summary>
    public static string? KindOfDocument(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', < 8, ..] => "this is a workbook or an archive, not text; save it as CSV or plain text",
        [0xD0, 0xCF, 0x11, ..] => "this is a workbook or a document, not text; save it as CSV or plain text",
        [0x1F, 0x8B, ..] => "this file is compressed; unpack it first",
        [0, 0, 0x27, 0x0A, ..] => "this is a shapefile, not text; export the layer as GeoJSON",
        _ when start.StartsWith("PAR1"u8) && start.Contains((byte)0) => "this is Parquet, not text; save it as CSV",
        _ when start.StartsWith(@"{\rtf"u8) || start.StartsWith("%PDF-"u8) => "this is a document; save it as plain text",
        _ when start.TrimStart(" \r\n"u8).StartsWith("<!DOCTYPE html"u8) || start.StartsWith("<!doctype html"u8) =>
            "this is a web page; download the file itself",
        _ => null,
    };
}
