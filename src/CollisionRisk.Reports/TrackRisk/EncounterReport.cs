using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Studies.TrackRisk;
using static CollisionRisk.Reports.TrackRisk.TrackPage;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The report of <c>ais encounters</c>.</summary>
internal static class EncounterReport
{
    private static readonly string[] Splits = ["Area", "Vessel type", "Type", "Period"];

    public static IEnumerable<string> Answer(EncounterStudy study)
    {
        foreach (var total in DetailedMethods(study).Select(study.TotalOf))
        {
            yield return $"{total.Method} finds {Several(total.Encounters ?? 0, "encounter")} in {Observed(study.Scene)}"
                + (study.Scene.Days.ObservedS < Units.SecondsPerDay / 2 ? "." : $": {Range(total.PerYear)} a year.")
                + (total is { Encounters: > 0, CollisionsPerYear: { } rate } ? $" Collisions a year: {Range(rate)}." : "");
        }

        foreach (var line in Scope(study.Scene, study.Census, study.LeadPlaces))
        {
            yield return line;
        }

        if (study.MultiShip.Count > 0)
        {
            yield return $"{Several(study.MultiShip.Count, "time")}, a ship was on course for two or more others at once.";
        }

        if (study.Closest is [{ Encounter: { IsClosestInSilence: false } closest }, ..])
        {
            yield return $"The closest was {Show.Count(closest.MinDistanceM)} m, "
                + $"between {EncounterPictures.NameOf(closest.A)} and "
                + $"{EncounterPictures.NameOf(closest.B)} at {Show.Time(closest.Closest.TimeS)} UTC.";
        }

        if (study.ClosestInSilence > 0)
        {
            yield return $"In {Several(study.ClosestInSilence, "encounter")}, the least distance is unknown: it falls while a "
                + "ship was unheard, and is only interpolated (closest_in_silence).";
        }
    }

    /// <summary>What a count of encounters at some places takes in from outside the gates, and what it leaves out.</summary>
    public static IEnumerable<string> Scope(TrackScene scene, TrafficCensus census, IEnumerable<GeoPoint> places)
    {
        if (scene.Sectors is { } map && places.Count(place => map.SectorOf(place) is null) is > 0 and var outside)
        {
            yield return $"Of the {Show.Count(places.Count())}, {Show.Count(places.Count() - outside)} are between the gates and "
                + $"{Show.Count(outside)} outside.";
        }

        if (census.ServiceCraftLeftOut.Count is > 0 and var craft)
        {
            yield return $"Left out: {Show.Count(craft)} of the {Show.Count(craft + census.Ships)} vessels under way, which are "
                + "tugs, tows or pilot boats. --include-service-craft counts them.";
        }

        if (census.CoupledPairs.Count is > 0 and var pairs)
        {
            yield return $"Left out: {Several(pairs, "pair")} of ships that moved as one, as if rafted or in tow.";
        }
    }

    public static HtmlReport Build(EncounterStudy study)
    {
        var (settings, report) = (study.Settings, New("Encounters", study.Scene).Answer(Answer(study)).Warnings(study.Warnings));
        report.Note("Distances are between reported positions, not hulls, and take each ship to sail straight between its "
            + "reports.");
        HotSpotMap.AddEvents(report, study.Scene, [.. study.LeadPlaces], $"Encounters by {study.LeadMethod}");
        foreach (var method in DetailedMethods(study))
        {
            AddFrequencies(report, study, method);
        }

        AddAgreement(report, study);
        if (study.Closest.Count > 0)
        {
            report.Heading("The closest encounters");
        }

        foreach (var replay in study.Closest)
        {
            var verdict = replay.Encounter.GiveWay is { } ship
                ? $"{EncounterPictures.NameOf(ship)} had to give way."
                : "Both had to give way.";
            EncounterPictures.Add(report, replay, verdict, EncounterPictures.Obstacle(replay, settings));
        }

        return report.Basis(
            study.Scene,
            study.Census,
            settings.MinSpeedKn,
            $"Where a method uses them: radius {Show.Count(settings.RadiusM)} m, "
                + $"horizon {Show.Minutes(settings.HorizonS / Units.SecondsPerMinute)}, "
                + $"spells linked within {Show.Count(settings.LinkS)} s, and a scan every {Show.Count(settings.ScanS)} s.",
            ServiceCraft(settings));
    }

    public static string ServiceCraft(EncounterSettings settings) =>
        settings.IncludeServiceCraft ? "Tugs and pilot boats are included." : "Tugs and pilot boats are left out.";

    private static IEnumerable<string> DetailedMethods(EncounterStudy study) => study.Settings.Methods
        .Where(method => method == EncounterSettings.DomainOverlapMethod).Prepend(study.LeadMethod).Distinct();

    private static void AddFrequencies(HtmlReport report, EncounterStudy study, string method)
    {
        var causation = study.CausationOf(method);
        var rows =
            from frequency in study.Frequencies
            let labels = Splits.Zip([frequency.Area, frequency.VesselType, frequency.Type, frequency.Period])
                .Where(label => label.Second != Labels.All).ToList()
            where frequency.Method == method && labels.Count <= 1
            let label = labels.FirstOrDefault(("All", ""))
            select (string[])
            [
                label.Item1, Words(label.Item2), frequency.Encounters is { } count ? Show.Count(count) : "no traffic",
                Range(frequency.PerYear), Range(frequency.CollisionsPerYear),
            ];
        var columns = causation is null ? 4 : 5;
        report.Heading($"How often: {method}")
            .Table(
                [.. ((string[])["Split", "Group", "Encounters", "A year", "Collisions a year"]).Take(columns)],
                rows.Select(row => row[..columns]))
            .Note("An encounter counts under the type of each of its ships. " + (causation is null ? "" : Describe(causation)));
    }

    private static void AddAgreement(HtmlReport report, EncounterStudy study)
    {
        if (study.Agreement.Count > 0)
        {
            var methods = study.Settings.Methods;
            report.Heading("How far the methods agree")
                .Paragraph("Each cell is the share of its row's encounters that its column's method also finds, within 5 min.")
                .Table(
                    ["Method", "Encounters", .. methods.Select((_, i) => Show.Count(i + 1))],
                    study.Agreement.Chunk(methods.Count).Select((row, i) => (string[])
                    [
                        $"{i + 1}. {row[0].Method}", Show.Count(row[0].Encounters),
                        .. row.Select(pair => Show.Percent(pair.Share ?? double.NaN)),
                    ]));
        }
    }
}
