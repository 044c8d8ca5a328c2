using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Simulation.Results;
using ScottPlot;

namespace CollisionRisk.Reports.Runs;

/// <summary>One day, by which someone who knows the waterway can judge the model.</summary>
internal static class DaySection
{
    private const int QueueSamples = 288;

    /// <param name="report">Takes the replay and the plots.</param>
    /// <param name="days">The same day under one or more sets of rules. The replay opens on the first.</param>
    public static void Add(HtmlReport report, params IReadOnlyList<ShownDay> days)
    {
        var waterway = days[0].Scenario.Waterway;
        string Whose(ShownDay day) => days.Count > 1 ? $"{day.Name}. " : "";
        DayReplay.Add(report, days);
        report.Figure(
            TimeDistance(waterway, days[0].Log),
            $"{Whose(days[0])}Each line is a ship: rising lines are {waterway.DirectionNames.Forward}. Where lines cross, ships "
                + $"meet or overtake{(days[0].Scenario.Vts.WaitingPlaces.Count > 0 ? "; a level line is a stop" : "")}. "
                + "Night is shaded.");
        foreach (var day in days.Where(
            day => day.HasQueues && day.Log.Ships.Exists(ship => !(ship.Passage?.EntryS <= ship.Vessel.ArrivalS))))
        {
            report.Figure(Queues(waterway, day.Log), $"{Whose(day)}The queue in each direction through the day.");
        }
    }

    private static double Hour(DayLog log, double timeS) => (timeS - log.Day.StartS) / Units.SecondsPerHour;

    private static Chart ThroughTheDay(Waterway waterway, DayLog log, string yTitle)
    {
        var isFromMidnight = new WallClock(waterway.TimeZone).SecondOfDay(log.Day.StartS) < 1;
        var plot = new Chart(isFromMidnight ? "Local time (h)" : "Time since the start (h)", yTitle);
        var today = Daylight.SolarDay(waterway.Centre, log.Day.StartS);
        foreach (var solarDay in Enumerable.Range(today - 1, 3))
        {
            var night = plot.Add.HorizontalSpan(
                Hour(log, Daylight.OnDay(waterway.Centre, solarDay).EndS),
                Hour(log, Daylight.OnDay(waterway.Centre, solarDay + 1).StartS));
            (night.FillColor, night.LineWidth) = (Colors.Navy.WithAlpha(0.07), 0);
        }

        foreach (var (index, (change, endS)) in log.Weather.Zip([.. log.Weather.Skip(1).Select(next => next.TimeS), log.Day.EndS])
            .Where(spell => spell.First.VisibilityM < Units.MetresPerNauticalMile && spell.Second > log.Day.StartS).Index())
        {
            var fog = plot.Add.HorizontalSpan(Hour(log, change.TimeS), Hour(log, endS));
            (fog.FillColor, fog.LineWidth, fog.LegendText) =
                (Look.Colour(3).WithAlpha(0.2), 0, index == 0 ? "Visibility under 1 nm" : "");
        }

        return plot;
    }

    private static Chart TimeDistance(Waterway waterway, DayLog log)
    {
        var plot = ThroughTheDay(waterway, log, "Distance from gate 1 (nm)");

        // The commonest classes go underneath, and a very common one in thin grey lines.
        var classes = log.Ships.Where(ship => ship.Passage?.EntryS < log.Day.EndS).GroupBy(ship => ship.ClassIndex)
            .OrderByDescending(ships => ships.Count());
        foreach (var (rank, ships) in classes.Index())
        {
            var style = rank == 0 && ships.Count() > 40
                ? new LineStyle(0.9f, Look.Grey)
                : new LineStyle(1.5f, Look.Colour(ships.Key), Look.Pattern(ships.Key));
            foreach (var (index, ship) in ships.Index())
            {
                var points = ship.Passage!.TimesS.Zip(ship.Passage.SailedM, (timeS, sailedM) => new Coordinates(
                    Hour(log, timeS),
                    waterway.ChainageM(ship.Direction, sailedM) / Units.MetresPerNauticalMile));
                var line = plot.Add.ScatterLine(points.ToList(), style.Color);
                (line.LineStyle, line.LegendText) = (style, index == 0 ? ship.Class : "");
            }
        }

        plot.HideGrid();
        plot.HeightPx = 320;
        plot.Axes.SetLimitsY(0, waterway.LengthM / Units.MetresPerNauticalMile);
        return plot.OverHours(Hour(log, log.Day.EndS));
    }

    private static Chart Queues(Waterway waterway, DayLog log)
    {
        var plot = ThroughTheDay(waterway, log, "Waiting (ships)");
        foreach (var direction in Directions.Both)
        {
            var ships = log.Ships.FindAll(ship => ship.Direction == direction);
            var points = Enumerable.Range(0, QueueSamples + 1)
                .Select(sample => double.Lerp(log.Day.StartS, log.Day.EndS, (double)sample / QueueSamples))
                .Select(timeS => new Coordinates(
                    Hour(log, timeS), ships.Count(ship => ship.Vessel.ArrivalS <= timeS && !(ship.Passage?.EntryS <= timeS))));
            plot.Series((int)direction, points, waterway.DirectionNames[direction]);
        }

        (plot.HeightPx, plot.YTicks) = (150, Ticks.Whole);
        return plot.FromZero().OverHours(Hour(log, log.Day.EndS));
    }
}
