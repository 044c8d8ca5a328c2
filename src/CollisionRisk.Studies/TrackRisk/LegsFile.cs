using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios;
using static System.FormattableString;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>The closed-form result for one pair of flows. A crossing has a diameter, and a parallel leg has none.</summary>
internal sealed record LegRisk(string Name, EncounterType Type, double CandidatesPerYear, double? DiameterM)
{
    // Counts say nothing of the hour, so half the traffic is taken to sail at night.
    public double CollisionsPerYear(CausationProbabilities causation) => CandidatesPerYear * causation.Of(Type, nightShare: 0.5);
}

/// <summary>A table of traffic counts, with a row for each pair of flows that can meet.</summary>
internal static class LegsFile
{
    private static readonly string[] Required =
        ["type", "ships_per_year_1", "ships_per_year_2", "speed_kn_1", "speed_kn_2", "beam_m_1", "beam_m_2"];

    public static List<LegRisk> Read(string source)
    {
        var rows = CsvTable.Parse(SourceFile.ReadBytes(source, CsvTable.MaxBytes), source, Required).Rows;
        return rows.Count > 0
            ? [.. rows.Select(Evaluate)]
            : throw new InputException(source, "the table has no rows, so there is no traffic to measure");
    }

    private static LegRisk Evaluate(CsvRow row, int index)
    {
        var name = row.Text("name") is { Length: > 0 } given ? given : Invariant($"leg {index + 1}");
        var type = row.OneOf("type", [.. EncounterTypes.All.Select(one => (one.Label(), one))]);
        var (one, other) = (Flow(row, type, 1), Flow(row, type, 2));
        if (type == EncounterType.Crossing)
        {
            // The formula divides by the sine of the angle; nearer to parallel, the length of the leg decides instead.
            var angleDeg = row.NumberIn("angle_deg", 10, 170);
            return new(
                name, type, StraightLeg.Crossing(one, other, angleDeg), StraightLeg.CrossingDiameterM(one, other, angleDeg));
        }

        var legM = row.NumberIn("leg_m", 10, 1e7);
        return type == EncounterType.HeadOn
            ? new(name, type, StraightLeg.HeadOn(one, other, legM), null)
            : new(name, type, StraightLeg.Overtaking(one, other, legM), null);
    }

    private static TrafficFlow Flow(CsvRow row, EncounterType type, int number)
    {
        double Read(string column, double min, double max) => row.NumberIn(Invariant($"{column}_{number}"), min, max);

        var flow = new TrafficFlow(
            Read("ships_per_year", 0.001, 1e7), Read("speed_kn", 0.1, 100) * Units.MetresPerSecondPerKnot,
            0, Read("beam_m", 1, 200));
        return type == EncounterType.Crossing
            ? flow with { LengthM = Read("length_m", 1, 1000) }
            : flow with { OffsetM = Read("offset_m", -1e5, 1e5), OffsetSdM = Read("offset_sd_m", 0, 1e5) };
    }
}
