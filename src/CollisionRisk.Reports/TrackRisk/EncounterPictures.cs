using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Reports.Drawing;
using ScottPlot;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>One encounter in a row of pictures: its tracks, its distance over time, and what its method adds.</summary>
internal static class EncounterPictures
{
    private const int SidePx = 296;
    private const int ObstacleCircles = 70;

    public static void Add(HtmlReport report, EncounterReplay replay, string verdict, (Chart Plot, string Caption)? extra)
    {
        var (encounter, states) = (replay.Encounter, replay.States.ToList());
        report.Subheading($"{NameOf(encounter.A)} and {NameOf(encounter.B)}, {Show.Time(encounter.Closest.TimeS)} UTC")
            .Paragraph(
                $"{TypeOf(encounter)}. " + (encounter.IsClosestInSilence
                    ? "How near they came is unknown: one was unheard, and is drawn as if it had sailed straight. "
                    : $"At the closest the ships were {Show.Count(encounter.MinDistanceM)} m apart, and their courses differed "
                        + $"by {Show.Count(encounter.Closest.CourseDifferenceDeg)}°. ") + verdict)
            .Markup("<div class=\"panels small\">")
            .Figure(
                Tracks(encounter, states),
                "Tracks: the first ship solid blue, the second dashed orange. Rings mark the closest point.",
                SidePx)
            .Figure(
                OverTime(encounter, states, "Distance (m)", state => state.DistanceM),
                "Distance. The encounter is shaded.",
                SidePx);
        if (extra is var (plot, caption))
        {
            report.Figure(plot, caption, SidePx);
        }

        report.Markup("</div>");
    }

    public static Chart OverTime(
        Encounter encounter, IReadOnlyList<PairState> states, string label, Func<PairState, double> value)
    {
        double Minutes(double timeS) => (timeS - encounter.Closest.TimeS) / Units.SecondsPerMinute;

        var plot = new Chart("Time from the closest point (min)", label) { Aspect = 1 };
        var (firstS, lastS) = (Math.Max(encounter.StartS, states[0].TimeS), Math.Min(encounter.EndS, states[^1].TimeS));
        plot.Add.HorizontalSpan(Minutes(firstS), Minutes(lastS), Look.Grey.WithAlpha(0.3)).LineWidth = 0;
        var line = plot.Add.ScatterLine(
            (Coordinates[])[.. states.Select(state => new Coordinates(Minutes(state.TimeS), value(state)))], Look.Ink);
        line.LineWidth = 2;
        return plot.FromZero();
    }

    /// <summary>
    /// The velocities that would bring one ship within the radius of the other's real path, early in the encounter.
    /// </summary>
    public static (Chart Plot, string Caption)? Obstacle(EncounterReplay replay, EncounterSettings settings)
    {
        if (replay.Encounter is not { ViolationByA: { } byA, ViolationByB: { } byB } encounter)
        {
            return null;
        }

        // Inside the radius every velocity violates, so the picture is taken at twice that where the encounter reaches so far.
        var ownIsA = byA.StartS <= byB.StartS;
        var approaching = replay.States.Where(state => state.TimeS >= encounter.StartS && state.TimeS <= encounter.Closest.TimeS)
            .ToList();
        var now = approaching.FindLast(state => state.DistanceM >= 2 * settings.RadiusM)
            ?? approaching.FirstOrDefault() ?? encounter.Closest;
        var (own, target) = ownIsA ? (now.A, replay.B) : (now.B, replay.A);
        var (plane, plot) = (new LocalPlane(own.Position), new Chart("East (kn)", "North (kn)"));
        foreach (var afterS in Enumerable.Range(0, ObstacleCircles).Select(i => settings.HorizonS * Math.Pow(0.95, i)))
        {
            if (target.StateAt(now.TimeS + afterS) is { } then)
            {
                var perKnot = afterS * Units.MetresPerSecondPerKnot;
                var circle = plot.Add.Circle(At(plane.ToPlane(then.Position) / perKnot), settings.RadiusM / perKnot);
                circle.LineColor = Look.Colour(ownIsA ? 1 : 0).WithAlpha(0.35);
                circle.FillColor = circle.LineColor.WithAlpha(0.04);
            }
        }

        var velocityKn = own.Velocity / Units.MetresPerSecondPerKnot;
        Arrow(plot, default, velocityKn, Look.Colour(ownIsA ? 0 : 1));
        var reachKn = 2 * Math.Max(Math.Max(now.A.SpeedMps, now.B.SpeedMps), 1) / Units.MetresPerSecondPerKnot;
        Square(plot, default, reachKn);
        var before = Show.Minutes((encounter.Closest.TimeS - now.TimeS) / Units.SecondsPerMinute);
        return (plot, $"Velocity obstacle, {before} before the closest point. "
            + $"An arrow that ends in a circle leads within {Show.Count(settings.RadiusM)} m.");
    }

    public static string NameOf(SizedShip ship) =>
        FormattableString.Invariant($"{(ship.Particulars.Name is { Length: > 0 } name ? $"{name} ({ship.Mmsi})" : ship.Mmsi)}");

    private static string TypeOf(Encounter encounter) =>
        $"{(encounter.Type == EncounterType.HeadOn ? "Head-on" : encounter.Type)} by {Labels.DayOrNight(encounter.IsDay)}";

    private static Chart Tracks(Encounter encounter, List<PairState> states)
    {
        var (plane, plot) = (new LocalPlane(encounter.Place), new Chart("East (km)", "North (km)"));
        Func<PairState, ShipState>[] ships = [state => state.A, state => state.B];
        var paths = Array.ConvertAll(ships, ship => states.ConvertAll(state => plane.ToPlane(ship(state).Position) / 1000));
        var (low, high) = SectorMap.BoundsOf([.. paths.SelectMany(path => path)]);
        var reachKm = 0.6 * Math.Max(0.1, Math.Max(high.East - low.East, high.North - low.North));
        foreach (var (index, ship) in ships.Index())
        {
            var (path, colour) = (paths[index], Look.Colour(index));
            plot.Add.ScatterLine(path.ConvertAll(At), colour).LineStyle =
                new LineStyle(2, colour, index == 0 ? LinePattern.Solid : LinePattern.DenselyDashed);
            Arrow(plot, path[^1], path[^1] + (ship(states[^1]).Course * (reachKm / 8)), colour);
            var closest =
                plot.Add.Marker(At(plane.ToPlane(ship(encounter.Closest).Position) / 1000), MarkerShape.OpenCircle, 11, colour);
            closest.MarkerLineWidth = 2;
        }

        Square(plot, (low + high) / 2, reachKm);
        return plot;
    }

    private static void Arrow(Chart plot, PlaneVector from, PlaneVector to, Color colour)
    {
        var arrow = plot.Add.Arrow(At(from), At(to));
        (arrow.ArrowFillColor, arrow.ArrowLineWidth, arrow.ArrowWidth) = (colour, 0, 2.5f);
        (arrow.ArrowheadWidth, arrow.ArrowheadLength, arrow.ArrowheadAxisLength) = (10, 11, 11);
    }

    private static void Square(Chart plot, PlaneVector centre, double reach)
    {
        plot.Aspect = 1;
        plot.Axes.SetLimits(centre.East - reach, centre.East + reach, centre.North - reach, centre.North + reach);
    }

    private static Coordinates At(PlaneVector point) => new(point.East, point.North);
}
