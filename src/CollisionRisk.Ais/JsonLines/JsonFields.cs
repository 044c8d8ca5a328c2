using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Tables;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>Finds the values that we use in one JSON object, at any depth, by their paths.</summary>
/// <param name="see">Is shown every value, whether or not it has a meaning.</param>
internal sealed partial class JsonFields(
    Func<string, HeaderMeaning?> meaningOf, Action<string, ReadOnlySpan<byte>>? see = null)
{
    private const int MaxDepth = 32;

    private static readonly JsonReaderOptions Options = new() { AllowTrailingCommas = true, MaxDepth = MaxDepth };

    private readonly JsonPath _root = new(meaningOf);
    private readonly JsonPath?[] _sources = new JsonPath?[ColumnNames.Count];
    private readonly Frame[] _frames = new Frame[MaxDepth + 1];
    private byte[] _unescaped = [];
    private bool _hasEscapes;

    public Record Record { get; } = new() { IsMmsi = true };

    /// <summary>The NMEA that AIS-catcher and others put beside, or instead of, the decoded fields.</summary>
    public List<byte[]> Sentences { get; } = [];

    public bool IsScaled { get; private set; }

    public bool IsGpsFix { get; private set; }

    public bool HasSeveralPositions { get; private set; }

    /// <summary>Where the object has this meaning, even with a null.</summary>
    public JsonPath? SourceOf(Column column) => _sources[(int)column];

    /// <returns>The text that <see cref="Record"/> describes.</returns>
    /// <exception cref="JsonException">The text is not one JSON object.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Read(ReadOnlySpan<byte> json)
    {
        json = json.IndexOf("NaN"u8) < 0 ? json : WithoutNaN(json);
        Array.Clear(_sources);
        Record.Clear();
        Sentences.Clear();
        (IsScaled, IsGpsFix, HasSeveralPositions, _hasEscapes) = (true, false, false, false);
        var reader = new Utf8JsonReader(json, Options);
        var (path, depth) = (_root, 0);
        _frames[0] = new Frame(_root, IsArray: false, 0);
        while (reader.Read())
        {
            switch (reader.TokenType)
            {
                case JsonTokenType.PropertyName:
                    path = _frames[depth].Path.Child(reader.ValueSpan);
                    break;
                case JsonTokenType.StartObject:
                    path = !_frames[depth].IsArray ? path
                        : _frames[depth].Path is { Key: "values" } pairs ? NamedPath(pairs, reader)
                        : _frames[depth].Path;
                    _frames[++depth] = new Frame(path, IsArray: false, 0);
                    break;
                case JsonTokenType.StartArray:
                    path = _frames[depth].IsArray ? NextItem(ref _frames[depth]) : path;
                    _frames[++depth] = new Frame(path, IsArray: true, 0);
                    break;
                case JsonTokenType.EndObject or JsonTokenType.EndArray:
                    depth--;
                    break;
                case JsonTokenType.True or JsonTokenType.False:
                    IsScaled &= reader.TokenType == JsonTokenType.True || path.Key != "scaled";
                    see?.Invoke(path.Text, reader.ValueSpan);
                    break;
                default:
                    Take(_frames[depth].IsArray ? NextItem(ref _frames[depth]) : path, json, ref reader);
                    break;
            }
        }

        return _hasEscapes ? _unescaped.AsSpan(0, json.Length) : json;
    }

    /// <summary>Python writes a missing number as NaN, which is not JSON.</summary>
    private static byte[] WithoutNaN(ReadOnlySpan<byte> json) =>
        Encoding.Latin1.GetBytes(BareNaN().Replace(Encoding.Latin1.GetString(json), "null"));

    [GeneratedRegex(@"(?<=[:,\[] ?)NaN(?=\s*[,}\]])")]
    private static partial Regex BareNaN();

    /// <summary>Items of a list are numbered from 0, and those past the ninth share its number.</summary>
    private static JsonPath NextItem(ref Frame list) => list.Key == "nmea"
        ? list.Path
        : list.Path.Child("0123456789"u8.Slice(Math.Min(9, list.Items++), 1));

    /// <summary>In a list of <c>values</c>, Signal K writes <c>{"path": "a.b", "value": 1}</c> for <c>"a.b": 1</c>.</summary>
    private static JsonPath NamedPath(JsonPath list, Utf8JsonReader ahead)
    {
        while (ahead.Read() && ahead.TokenType == JsonTokenType.PropertyName)
        {
            if (ahead.ValueSpan.SequenceEqual("path"u8))
            {
                return ahead.Read() && ahead.TokenType == JsonTokenType.String ? list.Child(ahead.ValueSpan) : list;
            }

            ahead.Skip();
        }

        return list;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(JsonPath path, ReadOnlySpan<byte> json, ref Utf8JsonReader reader)
    {
        var isText = reader.TokenType == JsonTokenType.String;
        var value = reader.TokenType == JsonTokenType.Null ? [] : reader.ValueSpan;
        if (isText && !value.IsEmpty
            && (path.Key == "nmea" || (value[0] is (byte)'!' or (byte)'\\' && NmeaLineParser.HoldsAis(value))))
        {
            Sentences.Add(reader.ValueIsEscaped ? Unescaped(json, ref reader).ToArray() : value.ToArray());
            return;
        }

        if (path.Key != "path")
        {
            see?.Invoke(path.Text, value);
        }

        IsGpsFix |= isText && path.Key == "class" && value.SequenceEqual("TPV"u8);

        // A small number is the second of the minute, which some decoders call "timestamp".
        if (path.Meaning is not { Column: var column } meaning || (column == Column.Time && value.Length <= 2))
        {
            return;
        }

        if (_sources[(int)column] is { } known && (value.IsEmpty || !Record.Value(json, column).IsEmpty))
        {
            HasSeveralPositions |= column == Column.Lat && known == path && !value.IsEmpty && reader.CurrentDepth > 2;
            if (value.IsEmpty || known.Meaning!.Rank <= meaning.Rank)
            {
                return;
            }
        }

        _sources[(int)column] = path;
        var length = isText && reader.ValueIsEscaped ? Unescaped(json, ref reader).Length : value.Length;
        Record.Place(column, (int)reader.TokenStartIndex + (isText ? 1 : 0), length);
        Record.SetUnit(column, meaning.Unit);
    }

    /// <summary>Writes the string over its escaped self, which is longer, in a copy of the text.</summary>
    private Span<byte> Unescaped(ReadOnlySpan<byte> json, ref Utf8JsonReader reader)
    {
        if (!_hasEscapes)
        {
            _unescaped = _unescaped.Length < json.Length ? new byte[2 * json.Length] : _unescaped;
            json.CopyTo(_unescaped);
            _hasEscapes = true;
        }

        try
        {
            var place = _unescaped.AsSpan((int)reader.TokenStartIndex + 1, reader.ValueSpan.Length);
            return place[..reader.CopyString(place)];
        }
        catch (InvalidOperationException notUnicode)
        {
            throw new JsonException(notUnicode.Message, notUnicode);
        }
    }

    private record struct Frame(JsonPath Path, bool IsArray, int Items)
    {
        public readonly string Key => Path.Key;
    }
}
