using CollisionRisk.Domain;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The words and sections that the reports of all track analyses share.</summary>
internal static class TrackPage
{
    public static HtmlReport New(string subject, TrackScene scene) => new(
        scene.Waterway is { } waterway ? $"{subject}: {waterway.Name}" : subject,
        $"{(scene.Source.IsSimulated ? "Simulated tracks" : "AIS")} from "
        + $"{Path.GetFileName(Path.TrimEndingDirectorySeparator(scene.Source.Name))}, "
        + $"{Show.Time(scene.Days.Periods[0].StartS)} to {Show.Time(scene.Days.Periods[^1].EndS)} UTC");

    /// <summary>"120 (95 to 145)".</summary>
    public static string Range(Bounded? figure) => figure is { Low: { } low, High: { } high }
        ? $"{Show.Number(figure.Value.Value)} ({Show.Number(low)} to {Show.Number(high)})"
        : Show.Number(figure?.Value);

    public static string MeanAndSd(Spread spread, int decimals = 0) => spread switch
    {
        { Mean: { } mean, Sd: { } sd } => $"{Show.Fixed(mean, decimals)} ± {Show.Fixed(sd, decimals)}",
        _ => Show.Fixed(spread.Mean ?? double.NaN, decimals),
    };

    /// <summary>"1 ship", "2 ships".</summary>
    public static string Several(double count, string noun) => $"{Show.Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A table's label as words: <c>head_on</c> is "head-on".</summary>
    public static string Words(string label) => label.Replace('_', '-');

    public static string Observed(TrackScene scene) => scene.Days.ObservedS >= 2 * Units.SecondsPerDay
        ? $"{Show.Fixed(scene.Days.ObservedS / Units.SecondsPerDay, 1)} days"
        : Show.Minutes(scene.Days.ObservedS / Units.SecondsPerMinute);

    public static string SizeEstimates(TrafficCensus census) =>
        $"Length or beam was estimated from the ship type for {Show.Count(census.ShipsWithEstimatedSize)} of "
        + $"{Several(census.Ships, "ship")} ({Show.Percent(census.EstimatedSizeShare)}).";

    public static string Describe(CausationProbabilities causation) =>
        $"Causation probabilities ({causation.Name}): head-on {Show.Number(causation.HeadOn)}, "
        + $"overtaking {Show.Number(causation.Overtaking)}, crossing {Show.Number(causation.CrossingByDay)}"
        + (causation.CrossingByNight == causation.CrossingByDay
            ? "."
            : $" by day and {Show.Number(causation.CrossingByNight)} by night.");

    /// <summary>Closes a report with what its figures rest on.</summary>
    public static HtmlReport Basis(
        this HtmlReport report, TrackScene scene, TrafficCensus census, double minSpeedKn, params IEnumerable<string> more) =>
        report.Heading("What the figures rest on")
        .List([
            .. more,
            $"Figures per year are scaled from the {Observed(scene)} really observed. "
                + "Ranges in brackets are 95% intervals from resampling whole days; for counts, no narrower than Poisson's.",
            .. scene.TimeAccount is { } account ? [account] : (string[])[],
            $"Ships count while they make at least {Show.Number(minSpeedKn, 2)} kn.",
            SizeEstimates(census),
        ]);

    /// <summary>The part of <c>summary.json</c> that says what was analysed.</summary>
    public static object Coverage(TrackScene scene, TrafficCensus census, IEnumerable<string> warnings) => new
    {
        Simulated = scene.Source.IsSimulated,
        ObservedDays = scene.Days.ObservedS / Units.SecondsPerDay,
        scene.TimeAccount,
        census.Ships,
        census.EstimatedSizeShare,
        warnings,
    };
}
