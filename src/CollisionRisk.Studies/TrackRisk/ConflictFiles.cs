using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Conflicts;
using CollisionRisk.Scenarios.Yaml;
using static System.FormattableString;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>The tables by which a user puts their own figures into the conflict model.</summary>
internal static class ConflictFiles
{
    public const string ProbitKind = "probit";

    private const string Tonnage = "gross_tonnage|gt|tonnage";

    // Beyond this a probit is a step, and its risk rounds to exactly 1.
    private const double GreatestThreshold = 100;

    /// <summary>Rows laid out as Debnath's Table 4.2 replace the model's probits of their class and period.</summary>
    public static ConflictModel WithProbits(this ConflictModel model, string path)
    {
        // A newer file may have other columns, so its version is looked at first. A table typed by hand needs none.
        foreach (var row in CsvTable.Read(path, "size_class|format").Rows.Where(row => row.Text("format").Length > 0))
        {
            if (FileFormat.ProblemWith(row.Text("format"), ProbitKind, 1) is { } cause)
            {
                throw row.Problem("format", cause);
            }
        }

        var table =
            CsvTable.Read(path, "size_class", "period", "dcpa_coefficient", "tcpa_coefficient", "threshold_1", "threshold_2")
                .Ignoring("format");
        var given = Keyed(table, "period", "this size class and period", row => (
            (int)row.WholeNumberIn("size_class", 1, ConflictModel.SizeClasses),
            row.OneOf("period", ("day", true), ("night", false))));
        var probits = model.Probits.ToDictionary();
        foreach (var (key, row) in given)
        {
            probits[key] = new RiskProbit(
                row.NumberIn("dcpa_coefficient", 0, 100), row.NumberIn("tcpa_coefficient", 0, 100), Thresholds(table, row));
        }

        return model with { Probits = probits };
    }

    /// <summary>A row with no tonnage leaves its ship to the estimate.</summary>
    public static ConflictModel WithTonnage(this ConflictModel model, string path) => model with
    {
        GrossTonnage = Keyed(
            CsvTable.Read(path, "mmsi", Tonnage), "mmsi", "this ship", row => row.WholeNumberIn("mmsi", 0, 999_999_999_999_999))
            .Where(ship => ship.Value.OptionalNumber(Tonnage) is not null)
            .ToDictionary(ship => ship.Key, ship => ship.Value.NumberIn(Tonnage, 1, 1e6)),
    };

    private static Dictionary<TKey, CsvRow> Keyed<TKey>(CsvTable table, string column, string what, Func<CsvRow, TKey> keyOf)
        where TKey : notnull
    {
        var rows = new Dictionary<TKey, CsvRow>();
        foreach (var row in table.Rows)
        {
            if (!rows.TryAdd(keyOf(row), row))
            {
                throw row.Problem(column, Invariant($"{what} is already given on line {rows[keyOf(row)].Line}"));
            }
        }

        return rows.Count > 0 ? rows : throw new InputException(table.Source, "the table has no rows");
    }

    // Rows may have different numbers of levels, so blanks after a row's last threshold are allowed.
    private static List<double> Thresholds(CsvTable table, CsvRow row)
    {
        string[] columns = [.. Enumerable.Range(1, table.Headers.Count).Select(number => Invariant($"threshold_{number}"))];
        var count = Math.Max(2, Array.FindLastIndex(columns, column => row.OptionalNumber(column) is not null) + 1);
        var thresholds = new List<double>();
        foreach (var column in columns[..count])
        {
            var threshold = row.NumberIn(column, -GreatestThreshold, GreatestThreshold);
            thresholds.Add(threshold > thresholds.LastOrDefault()
                ? threshold
                : throw row.Problem(
                    column, "thresholds must be above zero and rise, since each risk score is 1 - threshold / last threshold"));
        }

        return thresholds;
    }
}
