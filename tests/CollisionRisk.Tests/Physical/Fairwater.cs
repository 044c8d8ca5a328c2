using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;
using static System.FormattableString;

namespace CollisionRisk.Tests.Physical;

/// <summary>
/// Scenarios laid out in metres at the equator, with x to the north and y to the east: to starboard of a ship that sails up x.
/// Every
/// multiplier of light is 1, ships pass freely, and none can anchor.
/// </summary>
internal sealed class Fairwater(TempFolder folder)
{
    private static readonly LocalPlane Plane = new(new GeoPoint(0, 0));

    private int _files;

    public static string Point(double x, double y) =>
        Plane.ToGeo(new PlaneVector(y, x)) is var at ? Invariant($"[{at.LatDeg:F10}, {at.LonDeg:F10}]") : "";

    /// <summary>A gate through a point, square to a bearing from x towards y.</summary>
    public static string Gate(double x, double y, double halfM, double bearingDeg = 0) =>
        PlaneVector.FromBearing(bearingDeg + 90, halfM) is var half
            ? $"{{from: {Point(x - half.North, y - half.East)}, to: {Point(x + half.North, y + half.East)}}}"
            : "";

    public static string Straight(double lengthM, double halfM = 1000) => $"[{Gate(0, 0, halfM)}, {Gate(lengthM, 0, halfM)}]";

    /// <summary>Ships of one size and speed; a share of 1 sends them all up x.</summary>
    public static string Stream(double perYear, double mps, double lengthM, double beamM, double upShare = 1, string more = "") =>
        Invariant(
        $"{{type: cargo, per_year: {perYear}, speed: {mps} m/s, length: {lengthM} m, length_to_beam: {lengthM / beamM}, ")
        + Invariant($"directions: {{forward: {upShare}, reverse: {1 - upShare}}}{more}}}");

    public static string Box(double fromX, double toX, double fromY, double toY, string properties) =>
        Area(properties, (fromX, fromY), (toX, fromY), (toX, toY), (fromX, toY));

    public static string Area(string properties, params (double X, double Y)[] corners) =>
        $$"""{"type": "Feature", "properties": {{{properties}}}, "geometry": {"type": "Polygon", "coordinates": [{{Ring(corners)}}]} }""";

    public static string Ring(params (double X, double Y)[] corners) => "[" + string.Join(", ", corners.Append(corners[0])
        .Select(corner => Plane.ToGeo(new PlaneVector(corner.Y, corner.X)))
        .Select(at => Invariant($"[{at.LonDeg:F10}, {at.LatDeg:F10}]"))) + "]";

    /// <summary>The physical model's figures for one replication, with no calibration of the study's.</summary>
    public static Outcome Run(Scenario scenario, int replication = 0)
    {
        var prepared = new PreparedScenario(scenario.Settings, Calibration.Unit(scenario.Settings.Risk));
        var tally = new Replication(prepared, replication).Run();
        return new(new PhysicalFigures(prepared, tally.Physical!),
            tally.Waits.Cells.Sum(cell => cell.Entered) / scenario.Settings.Run.Years);
    }

    /// <summary>Gives the file's name.</summary>
    public string Chart(params string[] features) => Path.GetFileName(
        folder.Write($"chart-{++_files}.geojson", $$"""{"type": "FeatureCollection", "features": [{{string.Join(",\n", features)}}]}"""));

    /// <summary>Gives the file's path. Its lane is in metres for gates 2 km wide.</summary>
    public string Write(string gates, string traffic, double laneM, double sdM, string waterway = "", string more = "") =>
        folder.Write($"scenario-{++_files}.yaml", Invariant($$"""
            simulation: {start: 2025-03-01, days: 2, warm_up: 1 day, replications: 2}
            waterway: {gates: {{gates}}, open_water: all{{waterway}}}
            classes: {X: {ships: all} }
            traffic: {{traffic}}
            transit:
              lane_by_gate: {{laneM / 1000}}
              lateral: {distribution: normal, mean: 0, sd: {{sdM / 1000}}}
            risk:
              physical:
                multipliers: {day: 1, night: 1}
                drifting: {leeway: 0.5 m/s, anchoring: {chance: 0} }
            {{more}}
            """));

    internal sealed record Outcome(PhysicalFigures Figures, double TransitsPerYear)
    {
        public double PerYear(Mechanism mechanism) => Figures.Of(PerilOf(mechanism));

        public double Candidates(Mechanism mechanism) => Figures.CandidatesOf(PerilOf(mechanism));

        public double PerPassage(Mechanism mechanism) => PerYear(mechanism) / TransitsPerYear;

        private static Peril PerilOf(Mechanism mechanism) => Array.Find(Peril.All, peril => peril.Mechanism == mechanism);
    }
}
