using System.Text;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Tests.AisImport;

/// <summary>An import's account, and its whole tracks as read back from the store.</summary>
internal sealed record Imported(ImportResult Result, List<Track> Tracks)
{
    public static ImportOptions Defaults { get; } = new(["-"]);

    /// <summary>In order of MMSI and time.</summary>
    public List<(long Mmsi, TrackPoint Point)> Positions =>
    [
        .. Tracks.SelectMany(track => track.Points.Select(point => (track.Vessel.Mmsi, point)))
            .OrderBy(row => row.Mmsi).ThenBy(row => row.point.TimeS).ThenBy(row => row.point.Position.LatDeg),
    ];

    public List<TrackPoint> Points => Positions.ConvertAll(row => row.Point);

    public string Warnings => string.Join('\n', Result.Warnings);

    public long this[Outcome outcome] => Result.Ledger[outcome];

    public static Imported From(IEnumerable<string> lines, ImportOptions? options = null) => From(Bytes(lines), options);

    public static Imported From(byte[] input, ImportOptions? options = null) =>
        From((options ?? Defaults) with { OpenStandardInput = () => new Pipe(input) });

    public static Imported From(ImportOptions options)
    {
        using var store = OpenedTracks.OfRawAis(options, _ => { }, CancellationToken.None);
        var parts = store.ReadWindows(atHullCentre: false).SelectMany(window => window.Tracks
            .Select(part => part with { Points = Array.FindAll(part.Points, point => window.Period.Contains(point.TimeS)) }));
        var tracks = parts.GroupBy(part => part.Id)
            .Select(all => all.First() with { Points = [.. all.SelectMany(part => part.Points)] });
        var imported =
            new Imported(store.Import!, [.. tracks.OrderBy(track => track.Vessel.Mmsi).ThenBy(track => track.Points[0].TimeS)]);

        // Every import must account for each line, and store what it says it kept.
        Assert.Equal(imported.Result.Sources.Sum(source => source.Lines), imported.Result.Ledger.Total);
        Assert.Equal(imported.Result.Positions, imported.Tracks.Sum(track => track.Points.Length));
        return imported;
    }

    public static string Refusal(IEnumerable<string> lines, ImportOptions? options = null) => Refusal(Bytes(lines), options);

    public static string Refusal(byte[] input, ImportOptions? options = null) =>
        Assert.Throws<InputException>(() => From(input, options)).Message;

    public static byte[] Bytes(IEnumerable<string> lines) =>
        Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line + "\n")));

    private sealed class Pipe(byte[] bytes) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;
    }
}
