using CollisionRisk.Ais.Store;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

public sealed class DamagedStoreTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_checksum_is_the_standard_CRC_32() =>
        Assert.Equal([0xCBF43926], BlockChecksums.Of(new MemoryStream("123456789"u8.ToArray())).Crc32s);

    [Fact]
    public void A_released_store_is_held_to_its_summary()
    {
        string[] Traffic(string store) =>
        [
            "ais", "traffic", Faults.Study(store), "--waterway", Faults.Study("sparse-gates-heard.csv"), "--no-report",
            "--out", _folder.PathOf(store),
        ];

        Assert.Contains("60 transits", Tool.Succeeds(Traffic("store-whole")).Out, StringComparison.Ordinal);
        Assert.Contains("positions.parquet: the track store is damaged", Tool.Refuses(Traffic("store-damaged")),
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_damaged_byte_anywhere_gives_the_same_tracks_or_a_refusal(bool isReleased)
    {
        var store = _folder.PathOf("store");
        if (isReleased)
        {
            Array.ForEach(
                Directory.GetFiles(Faults.Study("store-whole")),
                path => _folder.Write($"store/{Path.GetFileName(path)}", File.ReadAllBytes(path)));
        }
        else
        {
            Tool.Succeeds("ais", "import", Faults.Study("sparse.csv"), "--no-report", "--format", "parquet", "--out", store);
            File.Delete(Path.Combine(store, OutputFolder.SummaryName));
        }

        var (expected, random, refused) = (Contents(store), new Random(1), 0);
        var files = Directory.GetFiles(store).Order(StringComparer.Ordinal).ToArray();
        for (var trial = 0; trial < 100; trial++)
        {
            var path = files[trial % files.Length];
            var whole = File.ReadAllBytes(path);
            var damaged = whole.ToArray();
            damaged[random.Next(damaged.Length)] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(path, trial % 5 == 0 ? whole[..random.Next(whole.Length)] : damaged);

            var error = Record.Exception(() => Assert.Equal(expected, Contents(store)));

            Assert.True(error is null or InputException, $"{path}, trial {trial}: {error}");
            refused += error is null ? 0 : 1;
            File.WriteAllBytes(path, whole);
        }

        Assert.InRange(refused, 40, 90);
    }

    [Fact]
    public void Only_the_blocks_that_are_read_are_verified()
    {
        var bytes = new byte[(5 << 20) / 2];
        new Random(1).NextBytes(bytes);
        var checksums = BlockChecksums.Of(new MemoryStream(bytes));
        bytes[(2 << 20) - 1]++;
        using var file = checksums.Verifying(new MemoryStream(bytes), cause => new InputException("file", cause));

        file.ReadExactly(new byte[1 << 20]);
        Assert.Throws<InputException>(() => file.ReadByte());
        file.Position = 2 << 20;
        Assert.Equal(bytes[2 << 20], file.ReadByte());
    }

    private static List<object> Contents(string folder)
    {
        var store = TrackStore.Open(folder);
        return
        [
            store.IsSimulated, .. store.ObservedPeriods.Cast<object>(),
            .. store.ReadWindows().SelectMany(window => window.Tracks)
                .SelectMany(track => track.Points.Select(point => (object)(track.Id, track.Vessel, point))),
        ];
    }
}
