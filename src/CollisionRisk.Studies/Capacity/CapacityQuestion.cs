using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Batches;

namespace CollisionRisk.Studies.Capacity;

/// <param name="Classes">Those whose arrivals grow; empty for all.</param>
/// <param name="Limits">The most that each output may be.</param>
/// <param name="GrowthPerYear">As a share, compounding.</param>
/// <param name="BaseYear">The year of the scenario's own traffic.</param>
internal sealed record CapacityQuestion(
    string[] Classes, (StudyOutput Output, double Most)[] Limits, double? GrowthPerYear, int BaseYear)
{
    /// <summary>Those whose arrivals grow; empty for all.</summary>
    public string[] Streams { get; init; } = [];

    /// <summary>Whether every ship's length, beam and draught grow, and not their number.</summary>
    public bool GrowsSize { get; init; }

    public static int StartYearOf(Scenario scenario) =>
        NodaTime.Instant.FromUnixTimeSeconds((long)scenario.Settings.Run.StartS).InZone(scenario.Settings.Waterway.TimeZone).Year;

    public bool Grows(string className) => Classes.Length == 0 || Classes.Contains(className);

    public ScenarioSettings Grown(ScenarioSettings settings, double factor) =>
        GrowsSize ? settings with { Traffic = settings.Traffic with { SizeFactor = settings.Traffic.SizeFactor * factor } }
        : Streams.Length > 0 ? settings with
        {
            Traffic = settings.Traffic with
            {
                Streams = [.. settings.Traffic.Streams.Select(
                    each => Streams.Contains(each.Name) ? each with { PerYear = each.PerYear * factor } : each)],
            },
        }
        : settings with
        {
            Classes = [.. settings.Classes.Select(
                each => Grows(each.Name) ? each with { ArrivalFactor = each.ArrivalFactor * factor } : each)],
        };

    /// <summary>Not a number without a growth rate.</summary>
    public double YearsUntil(double factor) =>
        GrowthPerYear is { } growth && factor > 0 ? Math.Log(factor) / Math.Log(1 + growth) : double.NaN;

    /// <summary>The first year whose traffic is past the factor; the base year if its own is.</summary>
    public int? YearOf(double factor) => GrowthPerYear is null || double.IsNaN(factor) || double.IsPositiveInfinity(factor) ? null
        : factor < 1 ? BaseYear
        : BaseYear + (int)Math.Floor(YearsUntil(factor)) + 1;

    /// <summary>Growth and limits on risk only read the curve, so changing them takes no new runs.</summary>
    public string FingerprintFor(Scenario scenario) => StudyFingerprint.Of(
        [scenario],
        [
            GrowsSize ? "size" : "capacity", .. Classes, .. Streams.Select(name => $"stream {name}"),
            .. Limits.Where(each => each.Output.IsWait).Select(each => FormattableString.Invariant($"{each.Most}")),
        ]);

    public void Check(Scenario scenario)
    {
        var settings = scenario.Settings;
        RequireKnown("--classes", "class", Classes, [.. settings.Classes.Select(each => each.Name)]);
        RequireKnown("--streams", "stream", Streams, [.. settings.Traffic.Streams.Select(each => each.Name)]);
        if (((bool[])[GrowsSize, Classes.Length > 0, Streams.Length > 0]).Count(isGiven => isGiven) > 1)
        {
            throw new InputException(GrowsSize ? "--grow" : "--streams", "give only one of --classes, --streams and --grow size");
        }

        var growing = settings.Traffic.Streams.Where(stream => Streams.Length == 0 || Streams.Contains(stream.Name));
        if (!GrowsSize && (growing.Sum(stream => stream.PerYear) * settings.Traffic.ArrivalFactor == 0
            || settings.Classes.All(each => !Grows(each.Name) || each.ArrivalFactor == 0)))
        {
            throw scenario.Tree.Root["traffic"]!.Place.Error(
                "traffic: there are no random arrivals to scale; capacity scales 'streams', and leaves recorded arrivals as they "
                    + "are");
        }
    }

    private static void RequireKnown(string option, string what, string[] given, string[] names)
    {
        if (given.Except(names).FirstOrDefault() is { } unknown)
        {
            throw new InputException(option, $"unknown {what} '{Spelling.Shorten(unknown)}'; {Spelling.Suggest(unknown, names)}");
        }
    }
}
