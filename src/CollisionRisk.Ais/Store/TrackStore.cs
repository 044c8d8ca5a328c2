using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Store;

/// <summary>
/// A folder of tracks, as <c>ais import</c> and <c>run --tracks</c> write it. No file stays open between reads.
/// </summary>
internal sealed class TrackStore : ITrackSource
{
    private const int MaxMeanWindowRows = 250_000;

    private readonly string _folder;
    private readonly StoreManifest _manifest;
    private readonly StoreChecksums _checksums;
    private readonly Dictionary<long, TrackEntry> _tracks = [];

    private TrackStore(string folder, string name, double? windowS)
    {
        (_folder, Name) = (folder, name);
        _manifest = StoreManifest.Read(Path.Combine(folder, StoreManifest.FileName));
        _checksums = StoreChecksums.Read(folder);
        ReadTracks();
        var rowsPerS = Positions / Math.Max(1, ObservedPeriods.Sum(period => period.DurationS));
        WindowS = windowS
            ?? (rowsPerS * 21_600 <= MaxMeanWindowRows ? 21_600 : rowsPerS * 3600 <= MaxMeanWindowRows ? 3600 : 600);
    }

    public string Name { get; }

    public bool IsSimulated => _manifest.IsSimulated;

    public IReadOnlyList<Period> ObservedPeriods => _manifest.ObservedPeriods;

    public long Positions => _manifest.Positions;

    /// <summary>Windows start at multiples of this: six hours, or less where traffic is dense.</summary>
    public double WindowS { get; }

    public static bool IsStore(string folder) => File.Exists(Path.Combine(folder, StoreManifest.FileName));

    /// <param name="folder">The store.</param>
    /// <param name="name">What to call it in messages, if not its path.</param>
    /// <param name="windowS">Overrides <see cref="WindowS"/>.</param>
    public static TrackStore Open(string folder, string? name = null, double? windowS = null) => IsStore(folder)
        ? new TrackStore(folder, name ?? folder, windowS)
        : throw new InputException(folder, $"this is not a track store, as it has no {StoreManifest.FileName}; "
            + "make one with 'ais import' or 'run --tracks'");

    /// <summary>Each position is that of the hull's centre, where the antenna's place and the ship's heading are known.</summary>
    public IEnumerable<TrackWindow> ReadWindows() => ReadWindows(atHullCentre: true);

    public IEnumerable<TrackWindow> ReadWindows(bool atHullCentre)
    {
        using var positions = new StoreTable(Path.Combine(_folder, StoreTables.PositionsFile), _manifest.Positions, _checksums);
        var reader = new WindowReader(positions, _tracks, WindowS, atHullCentre);
        for (var window = reader.Next(double.NegativeInfinity); window is not null; window = reader.Next(window.Period.EndS))
        {
            yield return window;
        }
    }

    private void ReadTracks()
    {
        using var table = new StoreTable(Path.Combine(_folder, StoreTables.TracksFile), _manifest.Tracks, _checksums);
        var distinct = new Dictionary<VesselParticulars, VesselParticulars>();
        for (var group = 0; group < table.Groups; group++)
        {
            var (ids, ends) = (table.Read<long>(group, "track"), table.Read<DateTime>(group, "end"));
            var (mmsis, names) = (table.Read<long>(group, "mmsi"), table.ReadText(group, "name"));
            var (types, lengths) = (table.Read<long>(group, "ship_type"), table.Read<double>(group, "length_m"));
            var (beams, draughts) = (table.Read<double>(group, "beam_m"), table.Read<double>(group, "draught_m"));
            var aheads = table.ReadIfPresent(group, "centre_ahead_m");
            var starboards = table.ReadIfPresent(group, "centre_starboard_m");
            for (var row = 0; row < ids.Length; row++)
            {
                if (ids[row] is not { } id || mmsis[row] is not { } mmsi || ends[row] is not { } end)
                {
                    throw table.Damaged("a track lacks its id, MMSI or end");
                }

                var vessel = new VesselParticulars(mmsi, names[row], (int?)types[row], lengths[row], beams[row], draughts[row]);
                distinct.TryAdd(vessel, vessel);
                var centre = aheads[row] is { } aheadM ? new HullCentre(aheadM, starboards[row] ?? 0) : null;
                _tracks[id] = new TrackEntry(distinct[vessel], WindowReader.UnixTimeS(end), centre);
            }
        }
    }
}
