using CollisionRisk.Files;
using CollisionRisk.Models.Causation;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Causation;

namespace CollisionRisk.Reports.Causation;

/// <summary>The tables that <c>causation</c> writes for tracks.</summary>
internal static class CausationTables
{
    public static void Write(TrafficCausation traffic, OutputFolder output)
    {
        output.WriteTable(
            new TableSchema<RankedEncounter>("encounter-ranks")
                .Integer("rank", row => row.Rank)
                .Text("method", row => row.Encounter.Method)
                .Integer("mmsi_a", row => row.Encounter.A.Mmsi)
                .Integer("mmsi_b", row => row.Encounter.B.Mmsi)
                .Time("start", row => row.Encounter.StartS)
                .Time("end", row => row.Encounter.EndS)
                .Text("type", row => Fields.NameOf(row.Encounter.Type))
                .Number("min_distance_m", row => row.Encounter.MinDistanceM)
                .Flag("closest_in_silence", row => row.Encounter.IsClosestInSilence)
                .Number("lat", row => row.Encounter.Place.LatDeg)
                .Number("lon", row => row.Encounter.Place.LonDeg)
                .Number("tcpa_s", row => EncounterEvidence.TcpaS(row.Encounter))
                .Number("bearing_a_deg", row => EncounterEvidence.RelativeBearingsDeg(row.Encounter.Start).FromA)
                .Number("bearing_b_deg", row => EncounterEvidence.RelativeBearingsDeg(row.Encounter.Start).FromB)
                .Category(row => row.Category),
            traffic.Ranking.Encounters);
        output.WriteTable(
            new TableSchema<EvidenceCategory>("categories")
                .Category(row => row)
                .Integer("encounters", row => row.Encounters)
                .Number("share", row => (double)row.Encounters / traffic.Ranking.Encounters.Count),
            traffic.Ranking.Categories);
        output.WriteTable(
            new TableSchema<FleetRisk>("autonomy")
                .Text("base_model", row => row.Base.Code)
                .Text("replacement_model", row => row.Replacement.Code)
                .Number("share", row => row.Share)
                .Number("collisions", row => row.Mean)
                .Number("collisions_low", row => row.Low)
                .Number("collisions_high", row => row.High)
                .Number("relative_risk", row => row.Relative),
            traffic.Fleet);
    }

    private static TableSchema<TRow> Category<TRow>(this TableSchema<TRow> schema, Func<TRow, EvidenceCategory> of) =>
        Enum.GetValues<EncounterFact>()
            .Aggregate(schema, (table, fact) => table.Flag(Fields.NameOf(fact), row => of(row).Facts.HasFlag(fact)))
            .Number("lower", row => of(row).Probability.Lower)
            .Number("upper", row => of(row).Probability.Upper);
}
