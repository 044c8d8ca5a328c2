using CollisionRisk.Ais.Tables;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>
/// A place in JSON records, such as <c>geometry.coordinates.0</c>. Each is worked out once, when it is first met.
/// </summary>
internal sealed class JsonPath
{
    private const int MaxRemembered = 10_000;
    private const int MaxLength = 300;

    private readonly Dictionary<ulong, JsonPath> _children = [];
    private readonly JsonPath _root;
    private readonly Func<string, HeaderMeaning?> _meaningOf;
    private int _remembered;

    /// <summary>The record itself.</summary>
    public JsonPath(Func<string, HeaderMeaning?> meaningOf) => (_root, _meaningOf, Text, Key) = (this, meaningOf, "", "");

    private JsonPath(JsonPath parent, string key)
    {
        (_root, _meaningOf, Key) = (parent._root, parent._meaningOf, key);
        Text = parent.Text.Length == 0 ? key : $"{parent.Text}.{key}";
        Meaning = _meaningOf(Text);
        IsUtc = Meaning?.Unit == ValueUnit.Utc || key.StartsWith("rx", StringComparison.Ordinal)
            || key.Contains("utc", StringComparison.OrdinalIgnoreCase);
    }

    public string Text { get; }

    public string Key { get; }

    public HeaderMeaning? Meaning { get; }

    /// <summary>Whether a time here is UTC. AIS-catcher's <c>rxtime</c> is, though it does not say so.</summary>
    public bool IsUtc { get; }

    /// <summary>A key "value" adds nothing to a path, so <c>{"sog": {"value": 9}}</c> is <c>{"sog": 9}</c>.</summary>
    public JsonPath Child(ReadOnlySpan<byte> key)
    {
        var hash = Cells.Hash(0, key);
        if (!_children.TryGetValue(hash, out var child))
        {
            child = key.IsEmpty || key.SequenceEqual("value"u8)
                ? this
                : new JsonPath(this, Cells.Text(key[..Math.Min(key.Length, MaxLength)]));
            if (_root._remembered < MaxRemembered)
            {
                _root._remembered++;
                _children[hash] = child;
            }
        }

        return child;
    }
}
