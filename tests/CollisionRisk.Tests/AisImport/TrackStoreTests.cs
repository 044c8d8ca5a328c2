using CollisionRisk.Ais.Store;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;
using DuckDB.NET.Data;

namespace CollisionRisk.Tests.AisImport;

public sealed class TrackStoreTests : IDisposable
{
    private const double StartS = 1_700_000_000;

    private readonly TempFolder _temp = new();

    private string Store => _temp.PathOf("store");

    public void Dispose() => _temp.Dispose();

    [Theory]
    [InlineData(1, 600)]
    [InlineData(2, 3600)]
    [InlineData(3, 21_600)]
    public void A_store_serves_the_same_windows_as_tracks_in_memory(int seed, double windowS)
    {
        var tracks = RandomTracks(seed, 1200);
        Write(tracks);

        var store = TrackStore.Open(Store, windowS: windowS);

        Assert.True(store.Positions > 2 * StoreFiles.GroupRows);
        Assert.True(store.IsSimulated);
        Assert.Equal([new Period(StartS, StartS + 86_400.5)], store.ObservedPeriods);
        var expected = new TrackSet("", true, [], tracks, windowS).ReadWindows().ToList();
        var actual = store.ReadWindows().ToList();
        Assert.Equal(expected.Select(window => window.Period), actual.Select(window => window.Period));
        Assert.Equal(expected.Select(window => window.Tracks.Count), actual.Select(window => window.Tracks.Count));
        foreach (var (wanted, found) in expected.SelectMany(window => window.Tracks)
            .Zip(actual.SelectMany(window => window.Tracks)))
        {
            Assert.Equal((wanted.Id, wanted.Vessel), (found.Id, found.Vessel));
            Assert.True(wanted.Points.AsSpan().SequenceEqual(found.Points));
        }
    }

    // Heading east, the centre of a hull with A, B, C, D of 150, 30, 24 and 4 m is 60 m east and 10 m north of the antenna.
    [Theory]
    [InlineData("10,0,90,150,30,24,4", 60, 10)]
    [InlineData("10,90,511,150,30,24,4", 60, 10)]
    [InlineData("0.1,90,511,150,30,24,4", 0, 0)]
    [InlineData("10,90,90,0,180,0,28", 0, 0)]
    public void The_hulls_centre_lies_along_the_heading_or_a_ships_course_under_way(string cells, double eastM, double northM)
    {
        var table = Imported.Bytes(["mmsi,time,lat,lon,sog,cog,heading,a,b,c,d", "1,1716206400,41.125,29.075," + cells]);
        var options = Imported.Defaults with { OpenStandardInput = () => new MemoryStream(table) };
        using var tracks = Ais.OpenedTracks.OfRawAis(options, _ => { }, CancellationToken.None);

        var centre = tracks.ReadWindows().Single().Tracks.Single().Points.Single().Position;

        Assert.InRange(Domain.Geometry.LocalPlane.Displacement(Voyages.Point.Moved(eastM, northM).Position, centre).Length, 0,
            0.01);
    }

    [Fact]
    public void DuckDb_reads_every_value_as_the_csv_tables_give_it()
    {
        var tracks = RandomTracks(4, 30);
        Write(tracks, TableFormat.Csv);
        using var duck = new DuckDBConnection("DataSource=:memory:");
        duck.Open();
        object? Ask(string sql)
        {
            using var command = duck.CreateCommand();
            command.CommandText = sql.Replace("$", Store, StringComparison.Ordinal);
            return command.ExecuteScalar();
        }

        const string Columns = "mmsi, epoch_ms(time), lat, lon, sog_kn, cog_deg, heading_deg, track";
        Assert.Equal("TIMESTAMP WITH TIME ZONE", Ask("SELECT typeof(time) FROM '$/positions.parquet' LIMIT 1"));
        Assert.Equal(
            tracks.Sum(track => (long)track.Points.Length),
            Ask($"SELECT count(*) FROM (SELECT {Columns} FROM '$/positions.parquet' INTERSECT SELECT {Columns} FROM "
                + "'$/positions.csv')"));
        Assert.Equal(
            tracks.Where(track => track.Vessel.LengthM > 100)
                .Sum(track => (long)track.Points.Count(point => point.SogKn is null)),
            Ask("SELECT count(*) FROM '$/positions.parquet' JOIN '$/vessels.parquet' USING (mmsi) WHERE length_m > 100 AND "
                + "sog_kn IS NULL"));
    }

    [Fact]
    public void A_store_with_no_traffic_has_no_windows()
    {
        Write([]);

        Assert.Empty(TrackStore.Open(Store).ReadWindows());
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2", "newer collision-risk")]
    [InlineData("\"tracks\": 3", "\"tracks\": 4", "damaged")]
    [InlineData("\"simulated\"", "simulated", "damaged")]
    public void A_newer_or_damaged_store_is_refused(string before, string after, string message)
    {
        Write(RandomTracks(5, 3));
        var manifest = Path.Combine(Store, StoreManifest.FileName);
        File.WriteAllText(manifest, File.ReadAllText(manifest).Replace(before, after, StringComparison.Ordinal));

        Assert.Contains(message, Assert.Throws<InputException>(() => TrackStore.Open(Store)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Truncated_positions_are_refused()
    {
        Write(RandomTracks(6, 3));
        var positions = Path.Combine(Store, StoreTables.PositionsFile);
        File.WriteAllBytes(positions, File.ReadAllBytes(positions)[..^100]);

        Assert.Throws<InputException>(() => TrackStore.Open(Store).ReadWindows().ToList());
    }

    /// <summary>Some tracks have one point, and some have steps longer than a window.</summary>
    private static List<Track> RandomTracks(int seed, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(1, count).Select(id =>
        {
            var timeS = StartS + random.Next(20 * 86_400);
            var longestStepS = id % 50 == 0 ? 30_000 : 60;
            var points = Enumerable.Range(0, id % 7 == 0 ? 1 : random.Next(2, id % 50 == 0 ? 30 : 500))
                .Select(_ => new TrackPoint(
                timeS += random.Next(1, longestStepS) / 2.0,
                new GeoPoint(random.NextDouble() * 90, (random.NextDouble() * 360) - 180),
                random.Next(9) == 0 ? null : random.NextSingle() * 20,
                random.NextSingle() * 360,
                id % 2 == 0 ? null : random.Next(360)));
            return new Track(id * 3, new VesselParticulars(271_000_000 + id, $"SHIP {id}", 80, id * 10, null, 7.5), [.. points]);
        })];
    }

    private void Write(List<Track> tracks, TableFormat format = TableFormat.Auto)
    {
        using var folder = new OutputFolder(Store, "test", format);
        TrackStoreWriter.Write(new TrackSet("test", true, [new Period(StartS, StartS + 86_400.5)], tracks), folder);
        folder.Commit(new { });
    }
}
