using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>
/// Puts a draft in the place of a folder's earlier results, so that old and new files never stand together. The old are first
/// set aside, then the draft is renamed as ready, and then its files move in. Whatever stops it, <see cref="Mend"/> undoes it if
/// that one rename had not happened, and finishes it if it had. Hold <see cref="Lock"/> throughout.
/// </summary>
/// <param name="root">The results folder.</param>
/// <param name="beforeMove">Told of each file or folder that is about to move.</param>
internal sealed class FolderSwap(string root, Action<string>? beforeMove = null)
{
    private readonly string _aside = Path.Combine(root, ".collision-risk-earlier");
    private readonly string _ready = Path.Combine(root, ".collision-risk-ready");

    public string Draft { get; } = Path.Combine(root, ".collision-risk-draft");

    /// <summary>For a command that only reads the folder. One that another command is writing is left alone.</summary>
    public static void MendIfBroken(string folder)
    {
        var swap = new FolderSwap(folder);
        if (Directory.Exists(swap._aside) || Directory.Exists(swap._ready))
        {
            using var held = swap.Lock();
            swap.Mend();
        }
    }

    /// <summary>With forward slashes, in order, and the summary last.</summary>
    public static List<string> NamesIn(string folder) =>
    [
        .. Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(folder, path).Replace('\\', '/'))
            .OrderBy(name => name == OutputFolder.SummaryName).ThenBy(name => name, StringComparer.Ordinal),
    ];

    public FileStream Lock()
    {
        var path = Draft + ".lock";
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 1, FileOptions.DeleteOnClose);
        }
        catch (IOException) when (File.Exists(path))
        {
            throw new InputException(root, "another collision-risk is writing here; wait for it, or choose another --out");
        }
    }

    /// <param name="earlier">The files to replace or remove, the summary first.</param>
    public void Replace(IEnumerable<string> earlier)
    {
        foreach (var name in earlier)
        {
            try
            {
                Move(name, root, _aside);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Mend();
                throw new InputException(Path.Combine(root, name), $"this cannot be replaced ({error.Message.TrimEnd('.')}); "
                    + $"close any program that has it open. The earlier results are whole, and the new ones are in "
                    + $"{KeepDraft()}");
            }
        }

        beforeMove?.Invoke(Draft);
        Directory.Move(Draft, _ready);
        Mend();
    }

    public void Mend()
    {
        var from = Directory.Exists(_ready) ? _ready : _aside;
        foreach (var name in Directory.Exists(from) ? NamesIn(from) : [])
        {
            try
            {
                Move(name, from, root);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                throw new InputException(
                    Path.Combine(root, name), $"results cannot be moved in here ({error.Message.TrimEnd('.')}). "
                    + $"They are safe in {from}; clear the way, and the next command on this folder moves them in");
            }
        }

        // In this order: with the ready folder gone, what was set aside would be taken for results to bring back.
        Remove(_aside);
        Remove(_ready);
    }

    public void RemoveDraft() => Remove(Draft);

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private void Move(string name, string from, string to)
    {
        beforeMove?.Invoke(Path.Combine(from, name));
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(to, name))!);
        File.Move(Path.Combine(from, name), Path.Combine(to, name));
    }

    private string KeepDraft()
    {
        var folder = Enumerable.Range(1, int.MaxValue).Select(number => Path.Combine(root, $"new-results-{number}"))
            .First(path => !Path.Exists(path));
        Directory.Move(Draft, folder);
        return folder;
    }
}
