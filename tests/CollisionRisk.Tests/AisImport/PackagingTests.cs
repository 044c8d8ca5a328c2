using System.Formats.Tar;
using System.IO.Compression;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Tests.Support;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

public sealed class PackagingTests
{
    private static readonly byte[] Log = Imported.Bytes(Straight(8000).Select(Line));

    [Theory]
    [InlineData("gzip")]
    [InlineData("zstd")]
    [InlineData("zip")]
    [InlineData("tar gzip")]
    [InlineData("gzip zip")]
    public void An_archive_reads_as_its_content_and_a_cut_one_is_reported_as_truncated(string layers)
    {
        var packed = layers.Split(' ').Aggregate(Log, Pack);

        Assert.Equal(8000, Imported.From(packed)[Outcome.Position]);
        Assert.Contains("truncated", Imported.Refusal(packed[..(packed.Length / 2)]), StringComparison.Ordinal);
        Assert.Contains("truncated", Imported.Refusal(packed[..^3]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("gzip")]
    [InlineData("zstd")]
    public void The_start_of_a_truncated_file_can_be_kept(string kind)
    {
        var packed = Pack(Log, kind);

        var imported = Imported.From(packed[..(packed.Length * 3 / 4)], Imported.Defaults with { KeepsTruncated = true });

        Assert.InRange(imported[Outcome.Position], 3000, 7000);
        Assert.Contains("truncated", imported.Warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void Gzip_files_joined_end_to_end_are_all_read() =>
        Assert.Equal(16_000, Imported.From([.. Pack(Log, "gzip"), .. Pack(Log, "gzip")]).Result.Lines);

    [Fact]
    public void A_file_that_unpacks_beyond_all_reason_is_refused()
    {
        var zeros = Pack(new byte[8 << 20], "zstd");

        var message = Imported.Refusal([.. Pack(Log, "zstd"), .. Enumerable.Repeat(zeros, 1000).SelectMany(bytes => bytes)]);

        Assert.Contains("--max-expansion", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("", 30)]
    [InlineData("2024/*/*.l?g", 20)]
    [InlineData("**/*.csv", 10)]
    public void Folders_and_globs_are_searched_and_what_is_not_ais_is_named(string input, int positions)
    {
        using var temp = new TempFolder();
        var points = Straight(30);
        temp.Write("2024/05/a.log", Imported.Bytes(points[..15].Select(Line)));
        temp.Write("2024/06/b.log", Imported.Bytes(points[10..20].Select(Line)));
        temp.Write("vendor/c.csv", Imported.Bytes(Table(points[20..])));
        temp.Write("README.txt", "Recorded on the north tower.");
        temp.Write("Thumbs.db", [0xD0, 0xCF, 0x11, 0xE0, .. new byte[600]]);

        var imported = Imported.From(new ImportOptions([temp.PathOf(input)]));

        Assert.Equal(positions, imported.Tracks.Single().Points.Length);
        Assert.Equal(input.Length == 0, imported.Warnings.Contains("README.txt", StringComparison.Ordinal));
    }

    private static byte[] Pack(byte[] content, string kind)
    {
        using var packed = new MemoryStream();
        if (kind == "tar")
        {
            using var tar = new TarWriter(packed);
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, "logs/a.log") { DataStream = new MemoryStream(content) });
        }
        else
        {
            using var zip = kind == "zip" ? new ZipArchive(packed, ZipArchiveMode.Create) : null;
            using var stream = zip?.CreateEntry("logs/a.log").Open()
                ?? (kind == "gzip" ? new GZipStream(packed, CompressionLevel.Fastest) : new ZstdSharp.CompressionStream(packed));
            stream.Write(content);
        }

        return packed.ToArray();
    }
}
