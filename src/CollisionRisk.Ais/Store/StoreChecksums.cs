using System.Text;
using System.Text.Json;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Store;

/// <summary>
/// Tells a damaged store from a whole one. A store of release 0.1.0 has no checksums of its own, and is held to those in its
/// <c>summary.json</c>.
/// </summary>
internal sealed class StoreChecksums
{
    public const string FileName = "track-store.checksums.json";

    private const int FormatVersion = 1;

    private readonly Dictionary<string, BlockChecksums>? _files;

    private StoreChecksums(Dictionary<string, BlockChecksums>? files) => _files = files;

    public static string[] Covered { get; } =
        [StoreManifest.FileName, StoreTables.PositionsFile, StoreTables.TracksFile, StoreTables.VesselsFile];

    /// <summary>Call it once the other files are drafted and closed.</summary>
    public static void Write(OutputFolder folder)
    {
        var files = Covered.ToDictionary(name => name, name =>
        {
            using var file = File.OpenRead(folder.DraftPath(name));
            return BlockChecksums.Of(file);
        });
        folder.Keep(Covered);
        folder.WriteText(FileName, Json.ToText(Json.ToNode(new Stored(FormatVersion, files))!));
    }

    /// <summary>Verifies the manifest at once. The tables are verified as they are read through <see cref="Open"/>.</summary>
    public static StoreChecksums Read(string folder)
    {
        var (path, manifestPath) = (Path.Combine(folder, FileName), Path.Combine(folder, StoreManifest.FileName));

        // Version control on Windows changes the line endings of text.
        var manifest = Encoding.UTF8.GetBytes(TextFile.Read(manifestPath, 256 * TextFile.Megabyte));
        if (File.Exists(path))
        {
            var files = FilesIn(path);
            using var verified = files[StoreManifest.FileName].Verifying(new MemoryStream(manifest), Damaged(manifestPath));
            verified.CopyTo(Stream.Null);
            return new StoreChecksums(files);
        }

        foreach (var stamp in ResultsSummary.In(folder)?.Files ?? [])
        {
            var file = Path.Combine(folder, stamp.Name);
            var isChanged = stamp.Name == StoreManifest.FileName
                ? stamp != FileStamp.Of(stamp.Name, manifest)
                : stamp.Name is StoreTables.PositionsFile or StoreTables.TracksFile && !stamp.IsOf(file);
            if (isChanged)
            {
                throw Damaged(file, $"it is not the file that {OutputFolder.SummaryName} lists, by its size and SHA-256");
            }
        }

        return new StoreChecksums(null);
    }

    public static InputException Damaged(string path, string cause) =>
        new(path, $"the track store is damaged ({cause}); write it again");

    public Stream Open(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        return _files is null ? file : _files[Path.GetFileName(path)].Verifying(file, Damaged(path));
    }

    private static Func<string, Exception> Damaged(string path) => cause => Damaged(path, $"by {FileName}, {cause}");

    private static Dictionary<string, BlockChecksums> FilesIn(string path)
    {
        try
        {
            return JsonSerializer.Deserialize<Stored>(TextFile.Read(path, CsvTable.MaxBytes), Json.Options) switch
            {
                { FormatVersion: > FormatVersion } =>
                    throw new InputException(path, "this is from a newer collision-risk; upgrade, or import the AIS again"),
                { Files: { } files } when Covered.All(name => files.GetValueOrDefault(name)?.Crc32s is not null) => files,
                _ => throw Damaged(path, "a file's checksums are missing"),
            };
        }
        catch (JsonException error)
        {
            throw Damaged(path, error.Message);
        }
    }

    private sealed record Stored(int FormatVersion, Dictionary<string, BlockChecksums>? Files);
}
