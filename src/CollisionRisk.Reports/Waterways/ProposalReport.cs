using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.TrackRisk;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Proposals;

namespace CollisionRisk.Reports.Waterways;

/// <summary>What <c>ais gates</c> says and draws.</summary>
internal static class ProposalReport
{
    private const int MostTripsDrawn = 400;

    public static string[] Answer(GateProposal proposal)
    {
        var (waterway, counts) = (proposal.Waterway, proposal.Counts);
        string Place(Index gate) => waterway.Centreline.Plane.ToGeo(waterway.Centreline.GateMidpoints[gate]) is var point
            ? $"{Show.Fixed(point.LatDeg, 4)},{Show.Fixed(point.LonDeg, 4)}"
            : "";
        return
        [
            $"{waterway.Gates.Count} gates over {Show.Number(waterway.LengthM / Units.MetresPerNauticalMile)} nm, "
                + $"from {Place(0)} to {Place(^1)}"
                + (proposal.IsBusiest ? ": the busiest route. Choose another with --from and --to." : "."),
            $"{TrackPage.Several(proposal.Transits, "transit")} from end to end: "
                + Show.Series(Directions.Both.Select(way => $"{Show.Count(counts.Transits[way])} {waterway.DirectionNames[way]}"))
                + $". Heard passing through all the gates: {Show.Count(counts.ThroughAll)}.",
        ];
    }

    public static object Headline(GateProposal proposal) => new
    {
        Gates = proposal.Gates.Count,
        LengthNm = proposal.Waterway.LengthM / Units.MetresPerNauticalMile,
        proposal.Transits,
        ThroughAllGates = proposal.Counts.ThroughAll,
        proposal.Warnings,
    };

    public static void WriteTable(OutputFolder output, GateProposal proposal) => output.WriteTable(
        new TableSchema<(int Index, Gate Item)>("proposed-gates")
            .Integer("gate", row => row.Index + 1)
            .Number("from_lat", row => row.Item.From.LatDeg).Number("from_lon", row => row.Item.From.LonDeg)
            .Number("to_lat", row => row.Item.To.LatDeg).Number("to_lon", row => row.Item.To.LonDeg)
            .Text("purpose", row => Fields.NameOf(proposal.Gates[row.Index].Purpose))
            .Number("width_m", row => WidthM(row.Item))
            .Integer("crossings", row => proposal.Counts.Crossings[row.Index])
            .Number("round_share", row => proposal.RoundShares[row.Index]),
        proposal.Waterway.Gates.Index());

    public static HtmlReport Build(GateProposal proposal)
    {
        var waterway = proposal.Waterway;
        var report = new HtmlReport($"Proposed gates: {waterway.Name}", "Along the route that recorded ships take")
            .Answer(Answer(proposal)).Warnings(proposal.Warnings);
        var map = new MapChart(waterway);
        foreach (var piece in proposal.Trips.Where((_, index) => index % (1 + (proposal.Trips.Count / MostTripsDrawn)) == 0)
            .SelectMany(trip => trip.Pieces))
        {
            map.Plot.Add.ScatterLine(Array.ConvertAll(piece, map.At), Look.Colour(0).WithAlpha(0.2));
        }

        map.Gates(waterway).AddTo(report, "The numbered gates, over a sample of the tracks.");
        return report.Table(
            ["Gate", "Stands at", "Width (m)", "From gate 1 (m)", "Crossings", "Going round"],
            waterway.Gates.Select((gate, index) => (string[])
            [
                Show.Count(index + 1), Fields.NameOf(proposal.Gates[index].Purpose), Show.Count(WidthM(gate)),
                Show.Count(waterway.Centreline.GateChainageM[index]), Show.Count(proposal.Counts.Crossings[index]),
                Show.Percent(proposal.RoundShares[index]),
            ]))
            .Note("A gate that reaches no bank is as wide as the lanes, with a margin. That is not the width of safe water.");
    }

    private static double WidthM(Gate gate) => LocalPlane.Displacement(gate.From, gate.To).Length;
}
