using CollisionRisk.Files;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>How every kind of <see cref="RunWarning"/> is shown, in runs and in all studies.</summary>
internal static class WarningDisplay
{
    /// <summary>For a report's cell.</summary>
    public static string Standing(IReadOnlyList<RunWarning> warnings) =>
        warnings.Count == 0 ? "stable" : string.Join("; ", warnings.Select(warning => warning.Label));

    /// <summary>Why no benefit can be claimed, or null where one can.</summary>
    public static string? Fault(IEnumerable<RunWarning> warnings) =>
        warnings.Where(warning => warning.Disqualifies).Select(warning => warning.Label).ToList() is [_, ..] labels
            ? Show.Series(labels)
            : null;

    /// <summary>One message for each kind of warning among many points: how many have it, and the first in full.</summary>
    /// <param name="what">The points in the plural, such as "rule sets".</param>
    public static IEnumerable<string> Digest<T>(
        IReadOnlyList<T> points, string what, Func<T, IEnumerable<RunWarning>> warningsOf, Func<T, string> nameOf) =>
        from point in points
        from warning in warningsOf(point)
        group (Point: point, Warning: warning) by warning.Kind into kind
        let first = kind.First()
        select $"{Words.Capital(first.Warning.Label)} at {Show.Count(kind.Count())} of the {Show.Count(points.Count)} {what}. "
            + $"{(kind.Count() == 1 ? "That" : "The first")} is {nameOf(first.Point)}. {first.Warning.Text}";

    /// <summary>The kinds of a row's warnings, and the season of its yearly figures.</summary>
    public static TableSchema<T> Warnings<T>(
        this TableSchema<T> schema, Func<T, IEnumerable<RunWarning>> warningsOf, Func<T, ScenarioSettings> settingsOf) => schema
        .Text("warnings", row => warningsOf(row).Any() ? string.Join(' ', warningsOf(row).Select(each => each.Kind)) : null)
        .Text("season", row => Season.Of(settingsOf(row)));
}
