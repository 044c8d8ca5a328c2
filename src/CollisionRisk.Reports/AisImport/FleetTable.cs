using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Reports.AisImport;

/// <summary>Vessels counted by type and length.</summary>
internal static class FleetTable
{
    private static readonly string[] LengthNames =
        ["Under 25 m", "25–50", "50–100", "100–150", "150–200", "200–300", "300 m up", "Unknown"];
    private static readonly double[] LengthLimitsM = [25, 50, 100, 150, 200, 300];

    public static void AddTo(HtmlReport report, List<VesselParticulars> vessels)
    {
        var types = vessels.GroupBy(vessel => TypeName(SizedShip.Of(vessel).Category))
            .OrderByDescending(type => type.Count()).ThenBy(type => type.Key, StringComparer.Ordinal);
        report.Table(["Type", .. LengthNames, "All"], [.. types.Select(type => Row(type.Key, [.. type])), Row("All", vessels)]);
    }

    private static string[] Row(string name, List<VesselParticulars> vessels) =>
    [
        name,
        .. LengthNames.Select((_, index) => vessels.Count(vessel => LengthClass(vessel.LengthM) == index))
            .Select(count => count == 0 ? "" : Show.Count(count)),
        Show.Count(vessels.Count),
    ];

    private static int LengthClass(double? lengthM) =>
        lengthM is null ? LengthNames.Length - 1 : LengthLimitsM.Count(limit => lengthM >= limit);

    private static string TypeName(ShipCategory category) =>
        category == ShipCategory.HighSpeed ? "High-speed" : category.ToString();
}
