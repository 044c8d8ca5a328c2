using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The tables and GeoJSON of <c>ais encounters</c>. Encounters are written as they are found.</summary>
internal sealed class EncounterTables(OutputFolder output, TrackScene scene) : IDisposable
{
    private readonly FeatureWriter _features = new(output, "encounters");

    private readonly TableWriter<Encounter> _table = output.OpenTable(new TableSchema<Encounter>("encounters")
        .Text("method", row => row.Method)
        .PairColumns(row => row)
        .Time("closest_time", row => row.Closest.TimeS)
        .Number("lat", row => row.Place.LatDeg)
        .Number("lon", row => row.Place.LonDeg)
        .Text("area", row => scene.AreaOf(row.Place))
        .Text("period", row => Labels.DayOrNight(row.IsDay))
        .Integer("give_way_mmsi", row => row.GiveWay?.Mmsi)
        .Number("course_difference_deg", row => row.Closest.CourseDifferenceDeg)
        .Text("vessel_type_a", row => row.A.Category.Label())
        .Text("vessel_type_b", row => row.B.Category.Label())
        .Number("length_a_m", row => row.A.LengthM)
        .Number("length_b_m", row => row.B.LengthM)
        .Number("sog_a_kn", row => row.Closest.A.SpeedMps / Units.MetresPerSecondPerKnot)
        .Number("sog_b_kn", row => row.Closest.B.SpeedMps / Units.MetresPerSecondPerKnot));

    public static object Headline(EncounterStudy study) => new
    {
        Methods = study.Settings.Methods.Select(study.TotalOf).ToDictionary(
            total => total.Method, total => new { total.Encounters, EncountersPerYear = total.PerYear, total.CollisionsPerYear }),
        MultiShipEncounters = study.LeadMethod == VelocityObstacle.MethodName ? study.MultiShip.Count : (int?)null,
        study.ClosestInSilence,
        ServiceCraftLeftOut = study.Census.ServiceCraftLeftOut.Count,
        CoupledPairsLeftOut = study.Census.CoupledPairs.Count,
        OutsideGates = study.Scene.Sectors is { } map ? study.LeadPlaces.Count(place => map.SectorOf(place) is null) : (int?)null,
        Settings = new
        {
            study.Settings.RadiusM,
            study.Settings.HorizonS,
            study.Settings.LinkS,
            study.Settings.ScanS,
            study.Settings.MinSpeedKn,
            study.Settings.IncludeServiceCraft,
        },
        Coverage = TrackPage.Coverage(study.Scene, study.Census, study.Warnings),
    };

    public void Add(Encounter encounter)
    {
        _table.Add(encounter);
        _features.AddPoint(encounter.Place, new Dictionary<string, object?>(TrackColumns.PairProperties(encounter))
        {
            ["method"] = encounter.Method,
            ["period"] = Labels.DayOrNight(encounter.IsDay),
            ["give_way_mmsi"] = encounter.GiveWay?.Mmsi,
        });
    }

    public void Finish(EncounterStudy study)
    {
        _table.Finish();
        _features.Finish();
        output.WriteTable(
            new TableSchema<EncounterFrequency>("encounter-frequency")
                .Text("method", row => row.Method)
                .Text("area", row => row.Area)
                .Text("vessel_type", row => row.VesselType)
                .Text("type", row => row.Type)
                .Text("period", row => row.Period)
                .Integer("encounters", row => row.Encounters)
                .WithInterval("encounters_per_year", row => row.PerYear)
                .WithInterval("collisions_per_year", row => row.CollisionsPerYear),
            study.Frequencies);
        if (study.LeadMethod == VelocityObstacle.MethodName)
        {
            output.WriteTable(
                new TableSchema<MultiShipEncounter>("multi-ship-encounters")
                    .Integer("own_mmsi", row => row.OwnMmsi)
                    .Time("start", row => row.Period.StartS)
                    .Time("end", row => row.Period.EndS)
                    .Integer("most_targets_at_once", row => row.MostAtOnce)
                    .Text("target_mmsis", row => string.Join(' ', row.TargetMmsis)),
                study.MultiShip);
        }

        if (study.Agreement.Count > 0)
        {
            output.WriteTable(
                new TableSchema<MethodAgreement>("method-agreement")
                    .Text("method", row => row.Method)
                    .Text("other_method", row => row.OtherMethod)
                    .Integer("encounters", row => row.Encounters)
                    .Integer("also_found", row => row.AlsoFound)
                    .Number("share", row => row.Share),
                study.Agreement);
        }
    }

    public void Dispose()
    {
        _table.Dispose();
        _features.Dispose();
    }
}
