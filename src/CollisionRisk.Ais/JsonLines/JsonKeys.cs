using CollisionRisk.Ais.Tables;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>Tells the keys that make an object a record.</summary>
internal sealed class JsonKeys(ColumnChoices choices)
{
    private const int MaxRemembered = 10_000;
    private const int MaxLength = 100;

    private readonly Dictionary<ulong, Role> _roles = [];

    [Flags]
    public enum Role
    {
        None = 0,
        Mmsi = 1,

        /// <summary>A bare "id", which anything may have.</summary>
        AnyId = 2,
        Place = 4,
        Time = 8,

        /// <summary>Signal K's "path", whose object is one value of a record.</summary>
        Pair = 16,
    }

    /// <summary>Whether the key, with its quotes, ends in an MMSI.</summary>
    public static bool IsAnId(ReadOnlySpan<byte> key) =>
        key.Length >= 11 && !key[^10..^1].ContainsAnyExceptInRange((byte)'0', (byte)'9');

    public Role RoleOf(ReadOnlySpan<byte> key)
    {
        var hash = Cells.Hash(0, key);
        if (!_roles.TryGetValue(hash, out var role) && _roles.Count < MaxRemembered && key.Length <= MaxLength
            && !(key is [_, ..] && char.IsAsciiDigit((char)key[^1]) && key.Length >= 9))
        {
            _roles[hash] = role = LookUp(Cells.Text(key));
        }

        return role;
    }

    private Role LookUp(string key)
    {
        var chosen = choices.All.Where(pair => pair.Value.Header?.Split('|', '.').Select(ColumnNames.Key)
            .LastOrDefault(part => !part.All(char.IsAsciiDigit)) == ColumnNames.Key(key)).Select(pair => (Column?)pair.Key);
        return (chosen.FirstOrDefault() ?? ColumnNames.MeaningOf(key)?.Column, ColumnNames.Key(key)) switch
        {
            (_, "id") => Role.AnyId,
            (Column.Mmsi, _) or (_, "context") => Role.Mmsi,
            (Column.Lat or Column.Lon or Column.Geometry, _) or (_, "coordinates" or "nmea") => Role.Place,
            (Column.Time, _) => Role.Time,
            (_, "path") => Role.Pair,
            _ => Role.None,
        };
    }
}
