using CollisionRisk.Files;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The tables of <c>ais traffic</c>.</summary>
internal static class TrafficTables
{
    public static void Write(OutputFolder output, TrafficStudy study)
    {
        WriteGates(output, study);
        WriteSectors(output, study);
    }

    public static object Headline(TrafficStudy study) => new
    {
        Crossings = study.Survey.Crossings.Count,
        Transits = study.Transits.Count(),
        LocalPassages = study.Survey.Passages.Count(passage => !passage.IsTransit),
        study.TransitsPerYear,
        Coverage = TrackPage.Coverage(study.Scene, study.Survey.Census, study.Warnings),
    };

    private static string Kind(bool isTransit) => isTransit ? "transit" : "local";

    private static void WriteGates(OutputFolder output, TrafficStudy study)
    {
        var names = study.Waterway.DirectionNames;
        output.WriteTable(
            new TableSchema<(GateCrossing Crossing, bool IsTransit)>("gate-crossings")
                .Integer("mmsi", row => row.Crossing.Ship.Mmsi)
                .Integer("gate", row => row.Crossing.Gate)
                .Time("time", row => row.Crossing.TimeS)
                .Text("direction", row => names[row.Crossing.Direction])
                .Number("offset_m", row => row.Crossing.OffsetM)
                .Number("sog_kn", row => row.Crossing.SpeedKn)
                .Number("cog_deg", row => row.Crossing.CourseDeg)
                .Text("traffic", row => Kind(row.IsTransit)),
            study.Survey.Passages
                .SelectMany(passage => passage.Crossings.Select(crossing => (Crossing: crossing, passage.IsTransit)))
                .OrderBy(row => row.Crossing.TimeS));
        output.WriteTable(
            new TableSchema<GateRun>("passages")
                .Integer("mmsi", row => row.Ship.Mmsi)
                .Text("traffic", row => Kind(row.IsTransit))
                .Text("direction", row => names[row.Direction])
                .Integer("first_gate", row => row.Crossings[0].Gate)
                .Integer("last_gate", row => row.Crossings[^1].Gate)
                .Time("start", row => row.Period.StartS)
                .Time("end", row => row.Period.EndS)
                .Text("vessel_type", row => row.Ship.Category.Label())
                .Number("length_m", row => row.Ship.LengthM)
                .Number("beam_m", row => row.Ship.BeamM)
                .Flag("size_estimated", row => row.Ship.IsSizeEstimated),
            study.Survey.Passages);
        output.WriteTable(
            new TableSchema<GateTraffic>("gates")
                .Integer("gate", row => row.Gate)
                .Text("direction", row => names[row.Direction])
                .Integer("crossings", row => row.Crossings.Count)
                .Integer("transit", row => row.Transits)
                .Integer("local", row => row.Crossings.Count - row.Transits)
                .WithInterval("crossings_per_year", row => row.PerYear)
                .MeanAndSd("offset_m", row => row.OffsetM)
                .MeanAndSd("sog_kn", row => row.SpeedKn),
            study.Gates);
        output.WriteTable(
            new TableSchema<(GateTraffic Gate, (double FromM, double ToM, int Crossings) Bin)>("lateral-distribution")
                .Integer("gate", row => row.Gate.Gate)
                .Text("direction", row => names[row.Gate.Direction])
                .Number("from_offset_m", row => row.Bin.FromM)
                .Number("to_offset_m", row => row.Bin.ToM)
                .Integer("crossings", row => row.Bin.Crossings),
            study.Gates.SelectMany(gate => gate.Lateral.Select(bin => (gate, bin))));
    }

    private static void WriteSectors(OutputFolder output, TrafficStudy study)
    {
        output.WriteTable(
            new TableSchema<SectorTraffic>("sector-traffic")
                .Integer("sector", row => row.Sector)
                .Text("direction", row => study.NameOf(row.Flow))
                .Integer("visits", row => row.Visits.Count)
                .Integer("transit", row => row.TransitVisits)
                .Integer("local", row => row.Visits.Count - row.TransitVisits)
                .WithInterval("visits_per_year", row => row.VisitsPerYear)
                .Number("ships_per_sq_nm", row => row.ShipsPerNm2)
                .MeanAndSd("length_m", row => row.LengthM)
                .MeanAndSd("beam_m", row => row.BeamM)
                .MeanAndSd("draught_m", row => row.DraughtM)
                .MeanAndSd("sog_kn", row => row.SpeedKn)
                .MeanAndSd("cog_deg", row => row.CourseDeg)
                .MeanAndSd("drift_deg", row => row.DriftDeg)
                .MeanAndSd("offset_m", row => row.OffsetM),
            study.Sectors);
        output.WriteTable(
            new TableSchema<KeyValuePair<(int Sector, ShipCategory Category), int>>("vessel-types")
                .Integer("sector", row => row.Key.Sector)
                .Text("vessel_type", row => row.Key.Category.Label())
                .Integer("visits", row => row.Value),
            study.Survey.Visits.CountBy(visit => (visit.Sector, visit.Ship.Category)).OrderBy(row => row.Key));
        output.WriteTable(
            new TableSchema<(string Area, int Rank, SpeedFit Fit)>("speed-fits")
                .Text("area", row => row.Area)
                .Integer("rank", row => row.Rank)
                .Text("distribution", row => row.Fit.Distribution.Name)
                .Number("chi_squared", row => row.Fit.ChiSquared)
                .Text("parameters", row => row.Fit.Distribution.ParameterText),
            study.SpeedFits.SelectMany(area => area.Fits.Select((fit, index) => (area.Area, index + 1, fit))));
    }
}
