using CollisionRisk.Files;

namespace CollisionRisk.Reports;

/// <summary>
/// What <c>--format xlsx</c> writes: a sheet for each table that a command drafted, after one that explains them.
/// </summary>
internal static class ResultsWorkbook
{
    // By the end of a column's name. The first that fits wins.
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("per_sq_nm", "per square nautical mile"), ("per_year", "a year"), ("per_day", "a day"), ("per_h", "an hour"),
        ("min", "minutes"), ("h", "hours"), ("s", "seconds"),
        ("m", "metres"), ("km", "kilometres"), ("nm", "nautical miles"), ("kn", "knots"),
        ("deg", "degrees"), ("lat", "degrees north"), ("lon", "degrees east"), ("pct", "%"), ("t", "tonnes"), ("share", "0 to 1"),
        ("slice_risk", "index"),
    ];

    private static readonly (string Label, string Words)[] Conventions =
    [
        ("An empty cell", "The value is missing or unknown. It is not zero."),
        ("half_width", "Of the 95% interval of the figure before it, in that figure's unit. It covers chance alone."),
        ("low, high", "The ends of the range of the figure before them, in that figure's unit."),
        ("Times", "In UTC, unless the header says local."),
        ("warnings", "The kinds of warning that a row's scenario earned. They are given in full above."),
        ("season", "The days simulated, where they are less than a year. Figures a year are then that season's rates."),
    ];

    /// <returns>A warning for each table that is too long for a sheet.</returns>
    public static List<string> Write(
        OutputFolder output, string command, IEnumerable<string> answer, IEnumerable<string> warnings,
        CancellationToken cancellation)
    {
        var tables = output.DraftedTables.Select(name => (Name: name, Path: output.DraftPath(name + ".parquet")))
            .Select(table => (table.Name, table.Path, Rows: WorkbookWriter.RowsIn(table.Path)))
            .ToLookup(table => table.Rows <= WorkbookWriter.MaxRows);
        if (tables.Count == 0)
        {
            return [];
        }

        List<string> tooLong =
        [
            .. tables[false].Select(table => $"The table '{table.Name}' has {Show.Count(table.Rows)} rows, and a sheet holds "
                + $"{Show.Count(WorkbookWriter.MaxRows)}. It is whole in {table.Name}.parquet, and not in the workbook; "
                + "--format csv writes it as text."),
        ];
        using var file = output.CreateFile(OutputFolder.WorkbookName);
        using var book = new WorkbookWriter(file);
        book.AddNotes("About", [
            ("CollisionRisk",
                $"Results of '{command}', version {OutputFolder.ToolVersion}. {OutputFolder.SummaryName} names the inputs."),

            // Indented lines are tables for the terminal.
            .. answer.Where(line => line is [not ' ', ..]).Select((line, index) => (index == 0 ? "Answer" : "", line)),
            .. warnings.Concat(tooLong).Select(warning => ("Warning", warning)),
            ("", ""),
            ("Sheet", "What it holds"),
            .. tables[true].Select(table => (
                WorkbookWriter.SheetNameOf(table.Name), $"{TableGuide.About(table.Name)} Rows: {Show.Count(table.Rows)}.")),
            ("", ""),
            .. Conventions]);
        foreach (var table in tables[true])
        {
            cancellation.ThrowIfCancellationRequested();
            book.AddTable(table.Name, table.Path, HeaderOf);
            output.Withdraw(table.Name + ".parquet");
        }

        book.Finish();
        return tooLong;
    }

    /// <summary>The column's name as in the other formats, and then its unit in words: "mean_wait_min_A (minutes)".</summary>
    public static string HeaderOf(string column)
    {
        var found = Array.FindIndex(Units, each => $"_{column}".EndsWith($"_{each.Ending}", StringComparison.Ordinal)
            && (column != each.Ending || each.Ending is "lat" or "lon" or "share" or "slice_risk" or "per_year"));
        found = found >= 0 ? found
            : Array.FindIndex(Units, each => column.Contains($"_{each.Ending}_", StringComparison.Ordinal));
        return found < 0 ? column : $"{column} ({Units[found].Unit})";
    }
}
