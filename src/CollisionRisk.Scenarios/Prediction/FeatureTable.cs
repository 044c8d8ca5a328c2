using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Prediction;

namespace CollisionRisk.Scenarios.Prediction;

/// <summary>The features of one area by day or by night.</summary>
internal sealed record AreaFeatures(string Area, string Period, CsvRow Row)
{
    /// <summary>A number, or yes or no as 1 or 0.</summary>
    public double this[string term] => Spelling.Key(term) == LogitModel.Night
        ? Period == AreaColumns.Night ? 1 : 0
        : CsvRow.AsFlag(Row.Text(term)) switch { true => 1, false => 0, null => Row.Number(term) };
}

/// <summary>A user's table of waterway features. A row without a period stands for both day and night.</summary>
internal sealed record FeatureTable(CsvTable Table, IReadOnlyList<AreaFeatures> Areas)
{
    public const string Kind = "kind";

    private static readonly string[] NotFeatures =
    [
        AreaColumns.Area, AreaColumns.Period, Kind, LogitModel.Night, "",
        "note", "notes", "remark", "remarks", "comment", "comments", "description", "name", "source",
    ];

    public IEnumerable<string> Features => Table.Headers.Where(header => !NotFeatures.Contains(Glossary.Translate(header)));

    public static FeatureTable Read(string source)
    {
        var table = SourceTable.Read(source, AreaColumns.Area).Ignoring(NotFeatures);
        Dictionary<(string, string), int> lines = [];
        var rows = InputProblems.Gather(table.Rows, row => PeriodsOf(row).Select(period =>
        {
            var area = row.Name(AreaColumns.Area);
            return lines.TryAdd((AreaColumns.KeyOf(area), period), row.Line)
                ? new AreaFeatures(area, period, row)
                : throw row.Problem(
                    AreaColumns.Area, $"'{area}' by {period} is also on line {lines[(AreaColumns.KeyOf(area), period)]}");
        }).ToList());
        return new FeatureTable(table, [.. rows.SelectMany(periods => periods)]);
    }

    public void Require(IEnumerable<string> terms, string neededBy)
    {
        var missing = terms.Where(term => Spelling.Key(term) != LogitModel.Night && !Table.Has(term)).ToList();
        if (missing.Count > 0)
        {
            var names = string.Join(", ", missing.Select(term => $"'{term}'"));
            throw new InputException(Table.Source, Table.HeaderLine, $"the header lacks {names}, which {neededBy} needs");
        }
    }

    private static IReadOnlyList<string> PeriodsOf(CsvRow row) =>
        (AreaColumns.PeriodOf(row), row.OptionalFlag(LogitModel.Night)) switch
        {
            (AreaColumns.All, null) => AreaColumns.DayAndNight,
            (not AreaColumns.Day, true) or (AreaColumns.Night, null) => [AreaColumns.Night],
            (not AreaColumns.Night, false) or (AreaColumns.Day, null) => [AreaColumns.Day],
            _ => throw row.Problem(LogitModel.Night, "it contradicts the period"),
        };
}
