using System.Text.RegularExpressions;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <param name="Index">-1 where the table lacks it.</param>
/// <param name="Wanted">The unit in our name for it.</param>
/// <param name="Given">The unit that the table states for it.</param>
/// <param name="Values">What the user says that some cells stand for, by their folded text.</param>
internal sealed record FoundColumn(int Index, ColumnUnit? Wanted, ColumnUnit? Given, IReadOnlyDictionary<string, string> Values);

/// <summary>
/// Finds a table's columns: by the user's word, or else by one of our names, or else by what a header means. It remembers which
/// were asked for, so that the rest can be named.
/// </summary>
internal sealed partial class TableHeader(string source, int line, string[] headers, ColumnsFile said)
{
    private const string UnitPart = "unit";

    private readonly Lazy<ILookup<string, int>> _byKey =
        new(() => headers.Index().ToLookup(each => Glossary.Fold(each.Item), each => each.Index));
    private readonly Lazy<string[][]> _words =
        new(() => Array.ConvertAll(headers, header => Glossary.Words(Zone().Replace(header, " ")).ToArray()));
    private readonly Dictionary<string, FoundColumn> _found = [];
    private readonly HashSet<int> _ignored = [];
    private readonly List<string> _lacking = [];
    private readonly List<string> _withBlanks = [];

    /// <summary>The row under the header, where that holds units.</summary>
    public string[] UnitRow { get; set; } = [];

    /// <summary>"UTC", or "UTC+3", in a header of times.</summary>
    [GeneratedRegex(@"(?<![a-z])(?:utc|gmt)(?![a-z])(?: ?(?<hours>[+-](?:1[0-4]|0?[0-9]))(?::?(?<minutes>[0-5][0-9]))?)?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    public static partial Regex Zone();

    public static string NameOf(string column) => column.Split('|')[0];

    public static string Listed(IReadOnlyList<string> names)
    {
        const int MostListed = 60;
        return string.Join(", ", names.Take(MostListed).Select(name => $"'{Spelling.Shorten(name)}'"))
            + (names.Count > MostListed ? $" and {names.Count - MostListed} more" : "");
    }

    public bool CouldHold(string column) => Candidates(column).Count > 0;

    public FoundColumn Find(string column)
    {
        if (!_found.TryGetValue(column, out var found))
        {
            _found[column] = found = Resolve(column);
        }

        return found;
    }

    public void Ignore(Func<string, int, bool> isHarmless) =>
        _ignored.UnionWith(headers.Index().Where(each => isHarmless(each.Item, each.Index)).Select(each => each.Index));

    /// <summary>
    /// Names columns that have defaults. A header that is nearly one of them is refused, since a slip is likely.
    /// </summary>
    public void Optional(string[] columns, Func<int, int> countBlanks)
    {
        _withBlanks.AddRange(
            from index in columns.Select(column => Find(column).Index)
            where index >= 0 && countBlanks(index) > 0
            select $"{countBlanks(index)} in '{Spelling.Shorten(headers[index])}'");
        foreach (var column in columns.Where(column => Find(column).Index < 0).ToList())
        {
            _lacking.Add(NameOf(column));
            if (Unread().FirstOrDefault(header => column.Split('|').Any(name => Spelling.IsNearMiss(header, name))) is { } near)
            {
                var shown = Spelling.Shorten(near);
                throw new InputException(
                    source, line, $"column '{shown}' would not be read; head it '{NameOf(column)}' if that is "
                    + $"what it holds. Or write '{NameOf(column)}: {shown}', or 'ignore: {shown}', in {said.Path}");
            }
        }
    }

    /// <summary>What was passed over, once the table has been read.</summary>
    public IEnumerable<string> Notes()
    {
        if (Unread().ToList() is [_, ..] unread)
        {
            yield return $"{source}: {(unread.Count == 1 ? "this column was" : "these columns were")} not read: "
                + $"{Listed(unread)}. "
                + (_lacking.Count > 0 ? $"It has none for {string.Join(", ", _lacking)}, so defaults stand in. " : "")
                + $"To say what a column holds, write a line such as '{_lacking.FirstOrDefault() ?? "COLUMN"}: HEADER' in "
                + $"{said.Path}; 'ignore: HEADER, HEADER' there ends this warning.";
        }

        if (_withBlanks.Count > 0)
        {
            yield return $"{source}: defaults stand in for blank cells: {string.Join(", ", _withBlanks)}.";
        }

        foreach (var idle in said.Mappings.Except(_found.Keys.SelectMany(SaidOf)))
        {
            yield return $"{said.Path}:{idle.Line}: this line was not used; "
                + $"{Spelling.Suggest(idle.Meaning, _found.Keys.Select(NameOf))}.";
        }
    }

    // A unit is never a name's first word. In a rate such as "per_sq_nm" it would not convert as a length does.
    private static ColumnUnit? UnitIn(string name) => name.Split('_') is var words && words.Contains("per") ? null
        : words.Skip(1).Select(ColumnUnits.Parse).LastOrDefault(unit => unit is not null);

    private static ColumnUnit? WantedBy(string column) => UnitIn(NameOf(column))
        ?? (NameOf(column).Split('_').Any(word => word is "lat" or "lon") ? ColumnUnits.Parse("deg") : null);

    private static string MeaningOf(IEnumerable<string> words, ColumnUnit? wanted) =>
        Glossary.Meaning(words.Where(word => wanted is null || ColumnUnits.Parse(word)?.Kind != wanted.Kind));

    private IEnumerable<string> Unread()
    {
        HashSet<int> known =
            [.. _ignored, .. _found.Values.Select(found => found.Index), .. said.Ignored.SelectMany(key => _byKey.Value[key])];
        return headers.Index().Where(each => !known.Contains(each.Index))
            .Select(each => each.Item.Length > 0 ? each.Item : $"column {each.Index + 1}");
    }

    private IEnumerable<ColumnsFile.Entry> SaidOf(string column) => said.Mappings.Where(entry => column.Split('|')
        .Any(name => Spelling.Key(name) == entry.Meaning
            || (UnitIn(name) is { } unit && Spelling.Key(name) == entry.Meaning + unit.Name)));

    private List<int> Candidates(string column)
    {
        if (SaidOf(column).FirstOrDefault(entry => entry.Part is null) is { } stated)
        {
            return [.. _byKey.Value[Glossary.Fold(stated.Value)]];
        }

        var (names, wanted) = (column.Split('|'), WantedBy(column));
        var meanings = new Lazy<ILookup<string, int>>(
            () => _words.Value.Index().ToLookup(each => MeaningOf(each.Item, wanted), each => each.Index));
        HashSet<int> taken =
        [
            .. said.Mappings.Where(entry => entry.Part is null).Select(entry => Glossary.Fold(entry.Value)).Concat(said.Ignored)
                .SelectMany(key => _byKey.Value[key]),
        ];
        return names.Select(name => _byKey.Value[Glossary.Fold(name)])
            .Concat(names.Select(name => MeaningOf(Glossary.Words(name), wanted)).Where(key => key.Length > 0)
                .Select(key => meanings.Value[key]))
            .Select(matches => matches.Except(taken).ToList()).FirstOrDefault(matches => matches.Count > 0) ?? [];
    }

    private FoundColumn Resolve(string column)
    {
        var (entries, wanted, name) = (SaidOf(column).ToList(), WantedBy(column), NameOf(column));
        var values = entries.Where(entry => entry.Part is not (null or UnitPart)).DistinctBy(entry => entry.Part)
            .ToDictionary(entry => entry.Part!, entry => entry.Value);
        var stated = entries.Find(entry => entry.Part is null);
        return Candidates(column) switch
        {
            [] when stated is not null => throw said.Problem(
                stated, $"{source} has no column '{Spelling.Shorten(stated.Value)}'; {Spelling.Suggest(stated.Value, headers)}"),
            [] => new FoundColumn(-1, wanted, null, values),
            [var index] => new FoundColumn(index, wanted, UnitOf(index), values),
            [var first, var second, ..] => throw new InputException(
                source, line, Glossary.Fold(headers[first]) == Glossary.Fold(headers[second])
                    ? $"two columns are named '{Spelling.Shorten(headers[first])}'"
                    : $"both {Listed([headers[first], headers[second]])} could be '{name}'; write '{name}: HEADER' in {said.Path}"),
        };

        ColumnUnit? UnitOf(int index)
        {
            if (entries.Find(entry => entry.Part == UnitPart) is { } entry)
            {
                return ColumnUnits.Parse(entry.Value) is { } unit && unit.Kind == wanted?.Kind ? unit : throw said.Problem(
                    entry, wanted is null ? $"'{name}' has no unit"
                        : $"expected {string.Join(", ", ColumnUnits.NamesOf(wanted.Kind))}");
            }

            if (wanted is null
                || (Glossary.Fold(headers[index]) == Glossary.Fold(name) && UnitRow.ElementAtOrDefault(index) is null or ""))
            {
                return wanted;
            }

            var isBareAllowed = stated is not null || column.Split('|').Any(each => UnitIn(each) is null)
                || column.Split('|').Any(each => Glossary.Fold(each) == Glossary.Fold(headers[index]));
            List<ColumnUnit> units =
            [
                .. _words.Value[index].Select(ColumnUnits.Parse).Where(unit => unit?.Kind == wanted.Kind)
                    .Append(ColumnUnits.Parse(UnitRow.ElementAtOrDefault(index) ?? "")).OfType<ColumnUnit>().Distinct(),
            ];
            return units is [] && isBareAllowed ? wanted
                : units is [var only] && only.Kind == wanted.Kind ? only
                : throw new InputException(source, line, $"column '{Spelling.Shorten(headers[index])}' names "
                    + $"{(units is [] ? "no unit" : "a unit that does not fit")}; head it '{name}', or write "
                    + $"'{name}.unit: {wanted.Name}' in {said.Path}, if that is its unit");
        }
    }
}
