using CollisionRisk.Ais.Store;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;

namespace CollisionRisk.Ais;

/// <summary>Tracks to analyse: a store that was opened, or raw AIS in a temporary store that disposal removes.</summary>
internal sealed class OpenedTracks : ITrackSource, IDisposable
{
    private readonly TrackStore _store;
    private readonly string? _temporaryFolder;

    private OpenedTracks(TrackStore store, ImportResult? import, string? temporaryFolder) =>
        (_store, Import, _temporaryFolder) = (store, import, temporaryFolder);

    /// <summary>The account of the import, where the input was raw.</summary>
    public ImportResult? Import { get; }

    public string Name => _store.Name;

    public bool IsSimulated => _store.IsSimulated;

    public IReadOnlyList<Period> ObservedPeriods => _store.ObservedPeriods;

    public static OpenedTracks OfStore(string folder) => new(TrackStore.Open(folder), null, null);

    public static OpenedTracks OfRawAis(ImportOptions options, Action<double> progress, CancellationToken cancellation)
    {
        var root = Directory.CreateTempSubdirectory("collision-risk-").FullName;
        try
        {
            using var folder = new OutputFolder(root, "ais import", TableFormat.Parquet);
            var result = Importer.Run(options, folder, progress, cancellation);
            folder.Commit(result.Positions);
            var name = options.Inputs.Count == 1 ? options.Inputs[0] : $"{options.Inputs[0]} and {options.Inputs.Count - 1} more";
            return new OpenedTracks(TrackStore.Open(root, name), result, root);
        }
        catch
        {
            Directory.Delete(root, recursive: true);
            throw;
        }
    }

    public IEnumerable<TrackWindow> ReadWindows() => _store.ReadWindows();

    public IEnumerable<TrackWindow> ReadWindows(bool atHullCentre) => _store.ReadWindows(atHullCentre);

    public void Dispose()
    {
        if (Directory.Exists(_temporaryFolder))
        {
            Directory.Delete(_temporaryFolder, recursive: true);
        }
    }
}
