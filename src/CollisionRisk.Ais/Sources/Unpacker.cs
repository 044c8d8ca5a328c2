using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using ZstdSharp;

namespace CollisionRisk.Ais.Sources;

/// <summary>A file, or a member of an archive, as UTF-8 or other ASCII-based text.</summary>
/// <param name="IsNamed">As in <see cref="InputFile"/>.</param>
/// <param name="Packaging">What it was unpacked from, such as "gzip", or empty.</param>
internal sealed record TextSource(string Name, Stream Text, bool IsNamed, string Packaging = "");

/// <summary>
/// Recognises compression, archives, Parquet, workbooks and encodings by their first bytes, and hands on the text inside.
/// </summary>
internal sealed class Unpacker(
    ImportOptions options, List<string> warnings, Action<TextSource> read, CancellationToken cancellation)
{
    private const int MaxNesting = 4;
    private const int TarMagicAt = 257;

    // Without this, .NET reads a truncated gzip file as if it were whole.
    static Unpacker() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public void Unpack(string name, Stream file, bool isNamed) => Unpack(new TextSource(name, file, isNamed), null, 0);

    private void Unpack(TextSource source, ExpansionLimit? limit, int nesting)
    {
        if (nesting > MaxNesting)
        {
            throw new InputException(
                source.Name, $"archives are nested more than {MaxNesting} deep; unpack the outer ones first");
        }

        using var bytes = new RewindableStream(source.Text);
        var start = bytes.Peek(TextEncodings.SampleBytes);
        limit ??= new ExpansionLimit(options.MaxExpansion, () => source.Text.CanSeek ? source.Text.Length : bytes.BytesRead);
        void Inside(string packaging, Stream packed, string? member = null)
        {
            var name = member is null ? source.Name : $"{source.Name}/{member}";
            using var guarded = new UnpackedStream(packed, name, limit, options.KeepsTruncated ? warnings : null);
            var layers = $"{source.Packaging} {packaging}".Trim();
            Unpack(new TextSource(name, guarded, source.IsNamed && member is null, layers), limit, nesting + 1);
        }

        switch (start)
        {
            case [0x1F, 0x8B, ..]:
                Inside("gzip", new GZipStream(new BufferedStream(bytes, 1 << 16), CompressionMode.Decompress));
                break;
            case [0x28, 0xB5, 0x2F, 0xFD, ..] or [>= 0x50 and <= 0x5F, 0x2A, 0x4D, 0x18, ..]:
                Inside("zstd", new DecompressionStream(bytes));
                break;

            // Word's documents and Windows's thumbnails start like an old workbook, and may lie in any folder.
            case [(byte)'P', (byte)'K', 3, 4, ..]:
            case [0xD0, 0xCF, 0x11, 0xE0, ..]
                when source.IsNamed || source.Name.EndsWith(".xls", StringComparison.OrdinalIgnoreCase):
                WithSeeking(source.Text, bytes, file =>
                {
                    if (Workbook.Is(file))
                    {
                        ReadSheets(source, file);
                    }
                    else
                    {
                        Members(source, () => ZipMembers(file, source), Inside, "zip");
                    }
                });
                break;
            case [(byte)'P', (byte)'A', (byte)'R', (byte)'1', ..]:
                WithSeeking(source.Text, bytes, file =>
                {
                    using var rows = new ParquetText(file, source.Name, options.Columns);
                    read(source with { Text = rows, Packaging = $"{source.Packaging} Parquet".Trim() });
                });
                break;
            case { Length: > TarMagicAt } when start.AsSpan(TarMagicAt).StartsWith("ustar"u8)
                && start.AsSpan(0, TarMagicAt).Contains((byte)0):
                Members(source, () => TarMembers(bytes), Inside, "tar");

                // The checksum of the compression around it comes last.
                bytes.CopyTo(Stream.Null);
                break;
            case [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, ..] or [0xFD, (byte)'7', (byte)'z', ..]
                or [(byte)'7', (byte)'z', 0xBC, ..]:
                throw new InputException(source.Name,
                    "bzip2, xz and 7z are not read; unpack it, or pipe it in: xzcat FILE | collision-risk ais import -");
            default:
                ReadText(source with { Text = bytes }, TextEncodings.Choose(start, options));
                break;
        }
    }

    private void ReadText(TextSource source, Encoding? encoding)
    {
        using var text = encoding is null ? source.Text : Encoding.CreateTranscodingStream(source.Text, encoding, Encoding.UTF8);
        read(source with { Text = text, Packaging = $"{source.Packaging} {encoding?.WebName}".Trim() });
    }

    /// <summary>Any sheet may hold AIS, and none need.</summary>
    private void ReadSheets(TextSource source, Stream file)
    {
        var maxBytes = (long)Math.Max(ExpansionLimit.FreeBytes, options.MaxExpansion * file.Length);
        foreach (var sheet in Workbook.Sheets(file, source.Name, maxBytes))
        {
            using var rows = new SheetText(sheet);
            read(new TextSource($"{source.Name}[{sheet.Name}]", rows, IsNamed: false, $"{source.Packaging} workbook".Trim()));
        }
    }

    private static IEnumerable<(string Name, Stream Content)> ZipMembers(Stream file, TextSource source)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (zip.GetEntry("[Content_Types].xml") is not null || zip.GetEntry("mimetype") is not null)
        {
            // Read as it is, it is then refused or passed over like any other file that is not text.
            yield return ("", new MemoryStream("PK\0"u8.ToArray()));
            yield break;
        }

        foreach (var entry in zip.Entries.Where(entry => entry.Name.Length > 0)
            .OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            yield return entry.IsEncrypted
                ? throw new InputException(source.Name, "the archive has a password; unpack it first")
                : (entry.FullName, entry.Open());
        }
    }

    private static IEnumerable<(string Name, Stream Content)> TarMembers(Stream file)
    {
        using var tar = new TarReader(file, leaveOpen: true);
        while (tar.GetNextEntry() is { } entry)
        {
            if (entry.DataStream is { } content)
            {
                yield return (entry.Name, content);
            }
        }
    }

    private static void Members(
        TextSource source, Func<IEnumerable<(string Name, Stream Content)>> members, Action<string, Stream, string?> inside,
        string kind)
    {
        try
        {
            foreach (var (name, content) in members().Where(member => !Path.GetFileName(member.Name).StartsWith('.')))
            {
                inside(kind, content, name.Length == 0 ? null : name);
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw new InputException(
                source.Name, $"the {kind} archive is truncated or damaged ({error.Message}); fetch it again");
        }
    }

    /// <summary>Zip and Parquet keep their index at the end, so a pipe is first copied to disk.</summary>
    private void WithSeeking(Stream original, Stream bytes, Action<Stream> use)
    {
        using var copy = original.CanSeek ? null : ScratchFile.Create();
        if (copy is not null)
        {
            bytes.CopyToAsync(copy, cancellation).GetAwaiter().GetResult();
        }

        (copy ?? original).Position = 0;
        use(copy ?? original);
    }
}
