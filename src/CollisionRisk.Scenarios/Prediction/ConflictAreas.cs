using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using Parquet.Serialization;

namespace CollisionRisk.Scenarios.Prediction;

/// <summary>What <c>ais conflicts</c> measured in one area and period. The probability is null where it fitted no tail.</summary>
internal sealed record MeasuredArea(
    string Area, string Period, double Encounters, double SeriousConflicts, double? ProbabilitySerious);

/// <summary>The rows for all sizes of ship in the table <c>conflict-areas</c>.</summary>
internal sealed record ConflictAreas(string Source, IReadOnlyList<MeasuredArea> Rows)
{
    private const string TableName = "conflict-areas";
    private const string SizeClass = "size_class";
    private const string Encounters = "encounters";
    private const string Serious = "serious_conflicts";
    private const string Probability = "probability_serious";

    private static readonly string[] Required = [AreaColumns.Area, AreaColumns.Period, Encounters, Serious];

    /// <summary>Takes an output folder, or the table itself as CSV, Parquet or a workbook.</summary>
    public static ConflictAreas Read(string argument)
    {
        var source = Locate(argument);
        var table = source.EndsWith(".parquet", StringComparison.OrdinalIgnoreCase)
            ? CsvTable.Parse(ParquetAsCsv(source), source, Required)
            : SourceTable.Read(source, Required);
        if (table.Has(Probability))
        {
            // It is the table that 'ais conflicts' wrote, whose other columns describe the fit.
            table.Ignoring();
        }

        HashSet<(string, string)> seen = [];
        var rows = InputProblems.Gather(
            table.Rows.Where(row => Spelling.Key(row.Text(SizeClass)) is "" or AreaColumns.All), row =>
        {
            var area = new MeasuredArea(
                row.Name(AreaColumns.Area), AreaColumns.PeriodOf(row), row.Number(Encounters), row.Number(Serious),
                row.OptionalNumber(Probability));
            return area.SeriousConflicts < 0 || area.SeriousConflicts > area.Encounters
                ? throw row.Problem(Serious, $"it must be from 0 to '{Encounters}'")
                : area.ProbabilitySerious is < 0 or > 1 ? throw row.Problem(Probability, "it must be from 0 to 1")
                : seen.Add((AreaColumns.KeyOf(area.Area), area.Period)) ? area
                : throw row.Problem(AreaColumns.Area, $"'{area.Area}' has two rows for the period '{area.Period}'");
        }).FindAll(area => area.Encounters > 0);
        return rows.Count > 0 ? new ConflictAreas(source, rows)
            : throw new InputException(source, $"no row with {SizeClass} 'all' has any encounters");
    }

    private static string Locate(string argument)
    {
        string[] candidates =
        [
            Path.Combine(argument, $"{TableName}.parquet"), Path.Combine(argument, $"{TableName}.csv"),
            Path.Combine(argument, OutputFolder.WorkbookName), argument,
        ];
        var source = candidates.Select(SourceFile.FromArgument).FirstOrDefault(SourceFile.Exists) ?? throw new InputException(
            argument, Directory.Exists(argument)
                ? $"it has no table '{TableName}'; give the output folder of 'ais conflicts'"
                : "no such folder or file");
        var summary = ResultsSummary.In(SourceFile.IsBundled(source) ? argument : Path.GetDirectoryName(source)!);
        return summary?.FormatVersion > OutputFolder.FormatVersion
                ? throw new InputException(
                    Path.Combine(argument, OutputFolder.SummaryName),
                    "these results are from a newer collision-risk; upgrade to read them")
            : source == candidates[0] && summary?.Files.Find(file => file.Name == Path.GetFileName(source))?.IsOf(source) == false
                ? throw new InputException(
                    source, $"this is damaged or changed, by its SHA-256 in {OutputFolder.SummaryName}; write it again")
            : source;
    }

    // The table is small, and as text it goes through the same checks as a CSV file.
    private static string ParquetAsCsv(string source)
    {
        using var stream = new MemoryStream(SourceFile.ReadBytes(source, CsvTable.MaxBytes));
        try
        {
            var table = ParquetSerializer.DeserializeUntypedAsync(stream).GetAwaiter().GetResult();
            string[] names = [.. table.Schema.Fields.Select(field => field.Name)];
            var rows = table.Data.Select(row => names.Select(name => row.GetValueOrDefault(name) switch
            {
                double number => double.IsFinite(number) ? number.ToString("E16", CultureInfo.InvariantCulture) : "",
                var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
            }));
            return string.Join('\n', rows.Prepend(names).Select(cells => string.Join(',', cells.Select(CsvText.Cell))));
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            throw new InputException(source, $"this is not a Parquet table that can be read: {error.Message}");
        }
    }
}
