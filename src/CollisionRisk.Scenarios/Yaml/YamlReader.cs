using CollisionRisk.Domain;
using CollisionRisk.Files;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>Parses YAML into <see cref="YamlNode"/>s, within limits on size and nesting.</summary>
internal sealed class YamlReader
{
    public const long MaxBytes = 2 * TextFile.Megabyte;
    public const int MaxDepth = 32;
    public const int MaxNodes = 200_000;

    private readonly Parser _parser;
    private readonly Func<Mark, Place> _placeOf;
    private readonly Dictionary<AnchorName, (YamlNode Node, int Size, int Height)> _anchors = [];
    private int _nodeCount;
    private int _deepest;

    private YamlReader(string text, Func<Mark, Place> placeOf) =>
        (_parser, _placeOf) = (new Parser(new StringReader(text)), placeOf);

    /// <summary>
    /// Reads a file, on disk or bundled, whose top level is a set of keys. Duplicate keys are kept, for fields to report.
    /// </summary>
    public static YamlMap Read(string source) => Parse(SourceFile.ReadText(source, MaxBytes), source);

    public static YamlMap Parse(string text, string source)
    {
        // Text that is copied from a web page or a mail is often indented with no-break spaces.
        text = text.Replace('\u00A0', ' ');
        var comments = LineComments.Of(text);
        return ParseNode(
            text, mark => new Place(source, mark.Line) { Comment = comments.ElementAtOrDefault((int)mark.Line - 1) }) switch
        {
            YamlMap map => map,
            null or YamlScalar { Text: "" } => throw new InputException(source, 1, "the file is empty"),
            var other => throw other.Place.Error("expected lines of the form 'key: value'"),
        };
    }

    /// <summary>Reads a value typed on the command line.</summary>
    public static YamlNode ParseValue(string text, Place place) => ParseNode(text, _ => place) ?? new YamlScalar(place, "");

    private static YamlNode? ParseNode(string text, Func<Mark, Place> placeOf)
    {
        RefuseDeepBrackets(text, placeOf);
        var reader = new YamlReader(text, placeOf);
        try
        {
            return reader.ReadDocument();
        }
        catch (YamlException error)
        {
            throw Explain(error, text.Split('\n'), placeOf);
        }
        catch (InvalidOperationException)
        {
            throw placeOf(reader._parser.Current?.End ?? Mark.Empty)
                .Error("this is not valid YAML: a bracket or quote never closes");
        }
    }

    // The parser blames a tab on some other line.
    private static InputException Explain(YamlException error, string[] lines, Func<Mark, Place> placeOf)
    {
        var tabbed = lines.Index()
            .FirstOrDefault(line => line.Item.TrimStart(' ').StartsWith('\t') && !string.IsNullOrWhiteSpace(line.Item));
        var hint = (lines.ElementAtOrDefault((int)error.Start.Line - 1) ?? "") switch
        {
            ['`', '`', '`', ..] => " Remove the lines of backticks.",
            var line when line.Contains('"', StringComparison.Ordinal) && line.Contains('\\', StringComparison.Ordinal) =>
                " Write a path with forward slashes, or without double quotes.",
            var line when line.Split(": ").Length > 2 && !line.Contains('{', StringComparison.Ordinal) =>
                " Put quotes round a value that holds a colon.",
            _ => "",
        };
        return tabbed.Item is null
            ? placeOf(error.Start).Error($"this is not valid YAML: {error.Message}{hint}")
            : placeOf(new Mark(0, tabbed.Index + 1, 1)).Error("this is not valid YAML. Indent with spaces, not tabs.");
    }

    // The scanner looks far ahead through brackets before it gives their first event, so the depth check would come late.
    private static void RefuseDeepBrackets(string text, Func<Mark, Place> placeOf)
    {
        var (depth, line) = (0, 1);
        foreach (var sign in text)
        {
            line += sign == '\n' ? 1 : 0;
            depth = Math.Max(0, depth + sign switch { '[' or '{' => 1, ']' or '}' => -1, _ => 0 });
            if (depth > 8 * MaxDepth)
            {
                throw TooDeep(placeOf(new Mark(0, line, 1)));
            }
        }
    }

    private static InputException TooDeep(Place place) => place.Error($"values are nested deeper than the limit of {MaxDepth}");

    private YamlNode? ReadDocument()
    {
        _parser.Consume<StreamStart>();
        YamlNode? root = null;
        while (_parser.TryConsume<DocumentStart>(out _))
        {
            var node = ReadNode(depth: 0);
            _parser.Consume<DocumentEnd>();
            if (node is not YamlScalar { Text: "" })
            {
                root = root is null ? node : throw node.Place.Error("a second document starts here; keep one to a file");
            }
        }

        return root;
    }

    private YamlNode ReadNode(int depth)
    {
        var place = _placeOf(_parser.Accept<ParsingEvent>(out var next) ? next.Start : Mark.Empty);
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            var anchored = _anchors.TryGetValue(alias.Value, out var found)
                ? found
                : throw place.Error($"*{alias.Value} is not defined above");
            Count(anchored.Size, depth + anchored.Height, place);
            return anchored.Node;
        }

        var (countBefore, deepestBefore) = (_nodeCount, _deepest);
        _deepest = depth;
        Count(1, depth, place);
        var start = _parser.Consume<NodeEvent>();
        YamlNode node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "~" or "null" or "Null" or "NULL" } => new YamlScalar(place, ""),
            Scalar scalar => new YamlScalar(place, scalar.Value.Trim()),
            SequenceStart => ReadList(place, depth),
            _ => ReadMap(place, depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor] = (node, _nodeCount - countBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private void Count(int nodes, int depth, Place place)
    {
        _nodeCount += nodes;
        _deepest = depth <= MaxDepth ? Math.Max(_deepest, depth) : throw TooDeep(place);
        if (_nodeCount > MaxNodes)
        {
            throw place.Error($"the file holds more than the limit of {MaxNodes} values");
        }
    }

    private YamlList ReadList(Place place, int depth)
    {
        List<YamlNode> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new YamlList(place, items);
    }

    private YamlMap ReadMap(Place place, int depth)
    {
        List<YamlEntry> entries = [];
        List<YamlEntry> merged = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            var key = ReadNode(depth + 1);
            var name = (key as YamlScalar)?.Text ?? throw key.Place.Error("a key must be a plain name");
            var value = ReadNode(depth + 1);
            if (name == "<<" && value is YamlMap shared)
            {
                merged.AddRange(shared.Entries);
            }
            else
            {
                entries.Add(new YamlEntry(key.Place, name, value));
            }
        }

        return new YamlMap(place, [.. merged.ExceptBy(entries.Select(entry => entry.Key), entry => entry.Key), .. entries]);
    }
}
