using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Reports.Runs;

/// <summary>Which ships each class holds, for wherever a report names classes.</summary>
internal static class ClassKey
{
    public static HtmlReport ExplainClasses(this HtmlReport report, ScenarioSettings settings) => settings.Classes.Count < 2
        ? report
        : report.Note("A ship is in the first class that fits it. "
            + string.Join(' ', settings.Classes.Select(each => $"{each.Name}: {Describe(each.Ships)}.")));

    private static string Describe(ShipSelector ships) =>
        ships.AnyOf.Length == 0 ? "no ships" : string.Join(", or ", ships.AnyOf.Select(Describe));

    private static string Describe(ShipCondition ships)
    {
        static string Metres(double lengthM) => $"{Show.Rounded(lengthM, 4)} m";
        string?[] conditions =
        [
            ships.LongerThanM > 0 ? $"over {Metres(ships.LongerThanM)}" : null,
            double.IsFinite(ships.UpToM) ? $"up to {Metres(ships.UpToM)}" : null,
            ships.Dangerous is { } dangerous ? $"{(dangerous ? "with" : "without")} dangerous cargo" : null,
            double.IsFinite(ships.DeeperThanM) ? $"drawing over {Metres(ships.DeeperThanM)}" : null,
            double.IsFinite(ships.WiderThanM) ? $"wider than {Metres(ships.WiderThanM)}" : null,
            double.IsFinite(ships.SlowerThanMps)
                ? $"slower than {Show.Rounded(ships.SlowerThanMps / Units.MetresPerSecondPerKnot, 3)} kn" : null,
            ships.Streams is { } streams ? $"from {Show.Series(streams.Select(Words.Of))}" : null,
        ];
        var kinds = ships.Types is { } types ? Show.Series(types.Select(Plural)) : "ships";
        return ships.Types is null && conditions.All(condition => condition is null)
            ? "all other ships"
            : string.Join(' ', conditions.OfType<string>().Prepend(kinds));
    }

    private static string Plural(VesselType type) =>
        Words.Of(type) + (type is VesselType.Tanker or VesselType.GasCarrier ? "s" : " ships");
}
