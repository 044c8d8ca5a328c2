using System.Text;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>
/// A folder of results. Files are drafted out of sight and moved in by <see cref="Commit"/>, so a failure leaves earlier results
/// whole. A file is only ever replaced or removed if the same command wrote it, it is unchanged since, and it is no input.
/// </summary>
internal sealed class OutputFolder : IDisposable
{
    public const int FormatVersion = 1;
    public const string SummaryName = "summary.json";
    public const string ReportName = "report.html";
    public const string WorkbookName = "results.xlsx";

    private readonly string _command;
    private readonly FolderSwap _swap;
    private readonly bool _isNew;
    private readonly FileStream _lock;
    private readonly List<FileStamp> _earlierFiles;
    private readonly List<FileStamp> _inputs = [];
    private readonly HashSet<string> _inputPaths = [];
    private readonly List<string> _drafted = [];
    private readonly HashSet<string> _needed = [];
    private readonly HashSet<string> _spared = [];

    /// <param name="beforeMove">As for <see cref="FolderSwap"/>.</param>
    public OutputFolder(string root, string command, TableFormat format = TableFormat.Auto, Action<string>? beforeMove = null)
    {
        (Root, _command, Format) = (root, command, format);
        if (string.IsNullOrWhiteSpace(root) || File.Exists(root))
        {
            throw new InputException("--out", $"'{root}' is not a folder");
        }

        (_isNew, _swap) = (!Directory.Exists(root), new FolderSwap(root, beforeMove));
        Directory.CreateDirectory(root);
        _lock = _swap.Lock();
        try
        {
            // With the lock held, whatever is unfinished here was left by a process that was killed.
            _swap.Mend();
            _earlierFiles = ReadEarlierFiles();
            RefuseUnlessOurs(ReportName);
            RefuseUnlessTablesAreOurs([]);
            _swap.RemoveDraft();
            Directory.CreateDirectory(_swap.Draft);
        }
        catch
        {
            _lock.Dispose();
            throw;
        }
    }

    public static string ToolVersion { get; } = typeof(OutputFolder).Assembly.GetName().Version!.ToString(3);

    public string Root { get; }

    public TableFormat Format { get; }

    /// <summary>The names of those drafted as Parquet, in the order begun.</summary>
    public IEnumerable<string> DraftedTables =>
        [.. _drafted.Where(name => Path.GetExtension(name) == ".parquet").Select(name => Path.ChangeExtension(name, null))
            .Distinct()];

    public IEnumerable<string> Warnings => _spared.Select(name =>
        $"{Path.Combine(Root, name)} is an input, so it stays as it was. What these results used is in {RerunName(name)}.");

    /// <summary>Records an input in the summary, and keeps the results from overwriting it.</summary>
    public void AddInput(string path)
    {
        var fullPath = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (RealPath.Comparer.Equals(RealPath.Of(path), RealPath.Of(Root)))
        {
            throw new InputException("--out", $"'{Root}' is also the input; choose another folder");
        }

        _inputPaths.Add(fullPath);
        var file = Directory.Exists(path) ? Path.Combine(path, SummaryName) : path;
        if (File.Exists(file))
        {
            AddInput(FileStamp.OfFile(file, Path.GetFileName(fullPath)));
        }
    }

    public void AddInput(FileStamp stamp) => _inputs.Add(stamp);

    /// <summary>
    /// Throws if writing this name would destroy a file of the user's. Call it before long work, to fail early.
    /// </summary>
    public void RefuseUnlessOurs(string name)
    {
        var path = Path.Combine(Root, name);
        if (Path.Exists(path) && !IsOurs(name))
        {
            throw new InputException(path, "collision-risk did not write this, or it was changed since, so it is not "
                + "overwritten; move it, or choose another --out");
        }
    }

    /// <summary>As <see cref="RefuseUnlessOurs"/>, for each file that these tables may be written as.</summary>
    public void RefuseUnlessTablesAreOurs(IEnumerable<string> tableNames)
    {
        string[] extensions = Format switch
        {
            TableFormat.Csv => [".csv"],
            TableFormat.Parquet or TableFormat.Xlsx => [".parquet"],
            _ => [".csv", ".parquet"],
        };
        foreach (var name in tableNames.SelectMany(_ => extensions, (table, extension) => table + extension)
            .Concat(Format == TableFormat.Xlsx ? [WorkbookName] : []))
        {
            RefuseUnlessOurs(name);
        }
    }

    /// <summary>Where to write a file that <see cref="Commit"/> will move in. The name may hold subfolders.</summary>
    public string DraftPath(string name)
    {
        RefuseUnlessOurs(name);
        var path = Path.Combine(_swap.Draft, name);
        lock (_drafted)
        {
            _drafted.Add(name);
        }

        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    public Stream CreateFile(string name) =>
        new FileStream(DraftPath(name), FileMode.Create, FileAccess.ReadWrite, FileShare.Read, 1 << 16);

    /// <summary>
    /// A folder's own scenario or study may be run again in place. It is then an input and stays, and one that differs from it is
    /// written beside it.
    /// </summary>
    public void WriteText(string name, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (Path.GetExtension(name) == ".yaml" && IsOurs(name) && ChangedInputs([FileStamp.Of(name, bytes)]).Any())
        {
            _spared.Add(name);
            name = RerunName(name);
        }

        File.WriteAllBytes(DraftPath(name), bytes);
    }

    /// <summary>Marks files that other commands read, which <see cref="Withdraw"/> therefore leaves.</summary>
    public void Keep(params IEnumerable<string> names) => _needed.UnionWith(names);

    /// <summary>Takes back a drafted file whose content has gone into another.</summary>
    public void Withdraw(string name)
    {
        if (!_needed.Contains(name))
        {
            File.Delete(Path.Combine(_swap.Draft, name));
        }
    }

    public TableWriter<TRow> OpenTable<TRow>(TableSchema<TRow> schema) => new(schema, Format, CreateFile);

    public void WriteTable<TRow>(TableSchema<TRow> schema, IEnumerable<TRow> rows)
    {
        using var writer = OpenTable(schema);
        foreach (var row in rows)
        {
            writer.Add(row);
        }

        writer.Finish();
    }

    /// <summary>Writes <c>summary.json</c> and moves everything in.</summary>
    /// <param name="headline">Any object; its properties are written in snake_case.</param>
    /// <param name="seed">Where the results depend on one.</param>
    /// <param name="warnings">All that the command gave.</param>
    public void Commit(object headline, long? seed = null, IEnumerable<string>? warnings = null)
    {
        var files = FolderSwap.NamesIn(_swap.Draft).Except([SummaryName])
            .Select(name => FileStamp.OfFile(Path.Combine(_swap.Draft, name), name)).ToList();
        files.ForEach(file => RefuseUnlessOurs(file.Name));
        if (ChangedInputs(files).FirstOrDefault() is { } input)
        {
            throw new InputException(
                Path.Combine(Root, input), "this is an input, and the results would replace it; choose another --out");
        }

        var summary = new
        {
            FormatVersion,
            ToolVersion,
            Command = _command,
            seed,
            Inputs = _inputs.Distinct(),
            headline,
            Warnings = warnings ?? [],
            Files = files.Concat(_earlierFiles.Where(file => _spared.Contains(file.Name))),
        };
        File.WriteAllText(Path.Combine(_swap.Draft, SummaryName), Json.ToText(Json.ToNode(summary)!));

        var names = files.ConvertAll(file => file.Name);
        var earlier = _earlierFiles.Select(file => file.Name).Except(names).Where(IsOurs).ToList();
        _swap.Replace(names.Prepend(SummaryName).Where(name => File.Exists(Path.Combine(Root, name)))
            .Concat(earlier.Except(InputsAmong(earlier))).ToList());
    }

    public void Dispose()
    {
        _swap.RemoveDraft();
        _lock.Dispose();
        if (_isNew && Directory.Exists(Root) && !Directory.EnumerateFileSystemEntries(Root).Any())
        {
            Directory.Delete(Root);
        }
    }

    private static string RerunName(string name) => Path.ChangeExtension(name, ".rerun.yaml");

    private bool IsOurs(string name) => _earlierFiles.Find(file => file.Name == name)?.IsOf(Path.Combine(Root, name)) == true;

    private List<string> InputsAmong(IEnumerable<string> names)
    {
        var inputs = new Lazy<HashSet<string>>(
            () => InputLog.Paths.Concat(_inputPaths).Select(RealPath.Of).ToHashSet(RealPath.Comparer));
        return [.. names.Where(
            name => Path.Combine(Root, name) is var path && File.Exists(path) && inputs.Value.Contains(RealPath.Of(path)))];
    }

    // Writing the very same bytes changes nothing.
    private IEnumerable<string> ChangedInputs(List<FileStamp> files) => InputsAmong(files.Select(file => file.Name))
        .Where(name => files.Find(file => file.Name == name) is not { Sha256: not null } same
            || !same.IsOf(Path.Combine(Root, name)));

    private List<FileStamp> ReadEarlierFiles()
    {
        var path = Path.Combine(Root, SummaryName);
        return !Path.Exists(path) ? [] : ResultsSummary.In(Root) switch
        {
            null => throw new InputException(
                path, "collision-risk did not write this, so it is not overwritten; choose another --out"),
            { FormatVersion: > FormatVersion } newer => throw new InputException(
                path, $"these results are from a newer collision-risk ({newer.ToolVersion}); upgrade, or choose another --out"),
            { Command: { } other } when other != _command => throw new InputException(
                Root, $"this holds the results of '{other}', which '{_command}' does not replace; choose another --out, or "
                    + "remove them"),
            var same => same.Files,
        };
    }
}
