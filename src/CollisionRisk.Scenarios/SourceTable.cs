using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios;

/// <summary>A user's table, on disk or among the bundled examples.</summary>
internal static class SourceTable
{
    public static CsvTable Read(string source, params string[] required)
    {
        var table = CsvTable.Parse(SourceFile.ReadBytes(source, CsvTable.MaxBytes), source, required);
        return table.Rows.Count > 0 ? table : throw new InputException(source, table.HeaderLine, "the table has no rows");
    }

    /// <summary>A name, without the apostrophe that our own CSV files put before what a spreadsheet would run.</summary>
    public static string Name(this CsvRow row, string column) => row.Text(column) switch
    {
        "" => throw row.Problem(column, "a name is needed"),
        ['\'', '=' or '+' or '-' or '@', ..] text => text[1..],
        var text => text,
    };
}
