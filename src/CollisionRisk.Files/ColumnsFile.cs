using System.Text;
using CollisionRisk.Domain;
using CollisionRisk.Files.Times;
using NodaTime;

namespace CollisionRisk.Files;

/// <summary>
/// What the user says of a table without editing it, in lines of <c>key: value</c> in a file beside it. Since it goes by the
/// table's name, it serves wherever a table is named: in YAML, on the command line or in a program.
/// </summary>
internal sealed class ColumnsFile
{
    public const string Extension = ".columns";

    private const string Format = "columns/1";

    private static readonly string[] Settings = ["format", "encoding", "sheet", "dates", "timezone", "ignore"];

    private readonly List<Entry> _entries = [];

    private ColumnsFile(string path, string text)
    {
        Path = path;
        foreach (var (index, line) in text.Split('\n', StringSplitOptions.TrimEntries).Index()
            .Where(line => line.Item is [not '#', ..]))
        {
            if (line.Split(':', 2, StringSplitOptions.TrimEntries) is not [[_, ..] key, [_, ..] value])
            {
                throw new InputException(path, index + 1, "expected a line such as 'length_m: Boy'");
            }

            var parts = key.Trim('"', '\'').Split('.', 2, StringSplitOptions.TrimEntries);
            var entry = new Entry(Spelling.Key(parts[0]), parts is [_, var part] ? KeyOfCell(part) : null, value.Trim('"', '\''),
                index + 1);
            _entries.Add(_entries.Find(other => (other.Meaning, other.Part) == (entry.Meaning, entry.Part)) is { } twin
                ? throw Problem(entry, $"'{Spelling.Shorten(key)}' is also given on line {twin.Line}")
                : entry);
        }

        if (Setting("format") is { Value: not Format } format)
        {
            throw Problem(format, $"expected {Format}; this may be from a newer collision-risk");
        }
    }

    public string Path { get; }

    public string? Sheet => Setting("sheet")?.Value;

    public Encoding? Encoding =>
        Setting("encoding") is { } entry ? EncodingNames.Parse(entry.Value, $"{Path}:{entry.Line}") : null;

    public DateOrder DateOrder => Setting("dates") is not { } entry ? DateOrder.Unknown : Spelling.Key(entry.Value) switch
    {
        "dayfirst" or "dmy" => DateOrder.DayFirst,
        "monthfirst" or "mdy" => DateOrder.MonthFirst,
        _ => throw Problem(entry, "expected day_first or month_first"),
    };

    public DateTimeZone? TimeZone => Setting("timezone") is not { } entry ? null
        : DateTimeZoneProviders.Tzdb.GetZoneOrNull(entry.Value)
        ?? throw Problem(entry, "expected a zone such as UTC or Europe/Istanbul");

    /// <summary>Headers that the user knows are not read.</summary>
    public IEnumerable<string> Ignored => Setting("ignore")?.Value.Split(',').Select(Glossary.Fold) ?? [];

    /// <summary>All that is said of columns.</summary>
    public IEnumerable<Entry> Mappings => _entries.Where(entry => !Settings.Contains(entry.Meaning));

    /// <summary>It says nothing where there is no such file.</summary>
    public static ColumnsFile Beside(string source) => System.IO.Path.ChangeExtension(source, Extension) is var path
        && path != source && File.Exists(path)
            ? new ColumnsFile(path, TextFile.Read(path, TextFile.Megabyte))
            : new ColumnsFile(path, "");

    /// <summary>Words match in any letter case. Numbers and signs match as they are written, since -1 is not 1.</summary>
    public static string KeyOfCell(string cell) => cell.Any(char.IsLetter) ? Glossary.Fold(cell) : cell;

    public InputException Problem(Entry entry, string cause) => new(Path, entry.Line, cause);

    private Entry? Setting(string name) => _entries.Find(entry => entry.Meaning == name);

    /// <param name="Meaning">Our name for a column, as a key.</param>
    /// <param name="Part">Null where the value is a header, "unit" where it is a unit, or else a cell that stands for it.</param>
    internal sealed record Entry(string Meaning, string? Part, string Value, int Line);
}
