using System.Text;
using System.Text.RegularExpressions;

namespace CollisionRisk.Ais.Sources;

/// <summary>SQLite is not read, since its library is native code for every platform. Its own tool exports what we need.</summary>
internal static partial class SqliteAdvice
{
    /// <summary>
    /// The refusal, with a query made from the tables that the file's first pages define. Null for any other file.
    /// </summary>
    public static string? For(ReadOnlySpan<byte> start)
    {
        if (!start.StartsWith("SQLite format 3\0"u8))
        {
            return null;
        }

        var tables = Definition().Matches(Encoding.Latin1.GetString(start))
            .Where(table => table.Groups["columns"].Value.Contains("mmsi", StringComparison.OrdinalIgnoreCase))
            .OrderByDescending(table => table.Groups["columns"].Value.Contains("lat", StringComparison.OrdinalIgnoreCase))
            .Select(table => table.Groups["name"].Value).Distinct().ToList();
        var months = tables.Where(name => AisDbTable().IsMatch(name)).Order(StringComparer.Ordinal).Select(AisDbQuery).ToList();
        var query = months.Count > 0
            ? string.Join(" UNION ALL ", months)
            : $"SELECT * FROM [{tables.FirstOrDefault() ?? "TABLE"}]";
        return "this is an SQLite database, which is not read. Export its reports, and check with 'sqlite3 FILE .tables' that no "
            + $"table is missed: sqlite3 -csv -header FILE \"{query}\" > ais.csv";
    }

    // AISdb has a table of positions and one of particulars for each month.
    private static string AisDbQuery(string table) => table.EndsWith("dynamic", StringComparison.Ordinal)
        ? "SELECT mmsi, time, latitude, longitude, sog, cog, heading, NULL AS name, NULL AS ship_type, NULL AS to_bow, "
            + $"NULL AS to_stern, NULL AS to_port, NULL AS to_starboard, NULL AS draught FROM {table}"
        : "SELECT mmsi, time, NULL, NULL, NULL, NULL, NULL, vessel_name, ship_type, dim_bow, dim_stern, dim_port, dim_star, "
            + $"draught FROM {table}";

    [GeneratedRegex("""CREATE TABLE\s+["'`\[]?(?<name>[A-Za-z0-9_]{1,64})["'`\]]?\s*\((?<columns>[\s -~]{0,600})""")]
    private static partial Regex Definition();

    [GeneratedRegex("^ais_[0-9]{6}_(dynamic|static)$")]
    private static partial Regex AisDbTable();
}
