using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Store;

/// <summary>The files of a track store while they are being written. The Parquet tables are written in every format.</summary>
internal sealed class StoreFiles : IDisposable
{
    /// <summary>The positions to gather for a row group.</summary>
    public const int GroupRows = 100_000;

    private readonly OutputFolder _folder;
    private readonly PositionsFile _positions;
    private readonly TableWriter<PositionRow>? _positionsCsv;
    private readonly List<TableWriter<TrackRow>> _tracks;

    public StoreFiles(OutputFolder folder)
    {
        _folder = folder;
        RefuseUnlessOurs(folder);
        _positions = new PositionsFile(folder.CreateFile(StoreTables.PositionsFile));
        _positionsCsv = folder.Format == TableFormat.Csv ? folder.OpenTable(StoreTables.Positions()) : null;
        _tracks = Open(StoreTables.Tracks());
    }

    public long Positions { get; private set; }

    public long Tracks { get; private set; }

    /// <summary>Fails early if a store cannot be written here.</summary>
    public static void RefuseUnlessOurs(OutputFolder folder) =>
        Array.ForEach([.. StoreChecksums.Covered, StoreChecksums.FileName], folder.RefuseUnlessOurs);

    /// <summary>
    /// Has the code that writes the small tables compiled ahead of need, which otherwise holds up the end of an import.
    /// </summary>
    public static void WarmUp()
    {
        using var table = new TableWriter<TrackRow>(StoreTables.Tracks(), TableFormat.Auto, _ => new MemoryStream());
        table.Add(new TrackRow(0, new VesselParticulars(0, "", 0, 0.5, 0, 0), 0, 0, 0, false));
        table.Finish();
        Json.ToText(Json.ToNode(new { Files = new List<FileStamp> { FileStamp.Of("", []) } })!);
    }

    /// <summary>
    /// Writes a row group. None of its rows may be earlier than a row of the group before, and each track's rows rise in time.
    /// </summary>
    public void AddPositions(PositionBlock rows)
    {
        if (rows.Count == 0)
        {
            return;
        }

        Positions += rows.Count;
        _positions.WriteGroup(rows);
        for (var index = 0; _positionsCsv is not null && index < rows.Count; index++)
        {
            _positionsCsv.Add(rows[index]);
        }
    }

    public void AddTrack(TrackRow track)
    {
        Tracks++;
        foreach (var table in _tracks)
        {
            table.Add(track);
        }
    }

    public void Finish(IReadOnlyCollection<VesselParticulars> vessels, bool isSimulated, IReadOnlyList<Period> observedPeriods)
    {
        _positions.Finish();
        _positionsCsv?.Finish();
        _tracks.ForEach(table => table.Finish());
        foreach (var table in Open(StoreTables.Vessels()))
        {
            using (table)
            {
                foreach (var vessel in vessels)
                {
                    table.Add(vessel);
                }

                table.Finish();
            }
        }

        using (var manifest = _folder.CreateFile(StoreManifest.FileName))
        {
            new StoreManifest(isSimulated, Positions, Tracks, observedPeriods).Write(manifest);
        }

        StoreChecksums.Write(_folder);
    }

    public void Dispose()
    {
        _positions.Dispose();
        _positionsCsv?.Dispose();
        _tracks.ForEach(table => table.Dispose());
    }

    private List<TableWriter<TRow>> Open<TRow>(TableSchema<TRow> schema) => _folder.Format == TableFormat.Csv
        ? [_folder.OpenTable(schema), new(schema, TableFormat.Parquet, _folder.CreateFile)]
        : [_folder.OpenTable(schema)];
}
