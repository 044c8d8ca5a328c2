using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Fitting;
using ScottPlot;

namespace CollisionRisk.Reports.Recordings;

/// <summary>The report of <c>ais fit</c>.</summary>
internal static class FitReport
{
    private const int LongestValue = 90;

    public static IEnumerable<string> Answer(ScenarioFit fit)
    {
        var (recording, names, currentKn) = (fit.Recording, fit.Recording.Waterway.DirectionNames, FitTables.CurrentKn(fit));
        var rates = Directions.Both.Select(direction => $"{Show.Count(FitTables.PerYear(fit, direction))} {names[direction]}");
        yield return $"{Show.Count(recording.Counted.Count)} transits in {Show.Number(recording.ObservedDays, 2)} observed days "
            + $"make {Show.Series(rates)} a year. "
            + (recording.Counted.Count(ship => !ship.IsThrough) is > 0 and var partWay
                ? $"Of those seen, {Show.Count(partWay)} joined or left part-way. "
                : "")
            + $"Ships make {Show.Fixed(FitTables.MeanSpeedKn(fit), 1)} kn through the water"
            + (fit.Sailing.Speeds.HasCurrent
                ? $", and a current of {Show.Fixed(Math.Abs(currentKn), 1)} kn helps those going "
                    + $"{(currentKn >= 0 ? names.Forward : names.Reverse)}."
                : "; too few sail one of the ways to show a current.")
            + (fit.Sailing.Speeds.Tide is { } tide
                ? $" A tidal stream of up to {Show.Fixed(tide.RateMps / Units.MetresPerSecondPerKnot, 1)} kn shows in the speeds."
                : "");
        yield return string.Join(' ', fit.Rules.Findings) + $" Overtakings seen: {Show.Count(fit.Sailing.Overtakings.Seen)}"
            + (fit.Sailing.Overtakings.IsPrevented ? ", though there was occasion, so it is banned. " : ". ")
            + $"Local trips: {Show.Count(recording.LocalTrips.Count)}, on {Show.Count(fit.Sailing.Routes.Count)} "
            + $"route{(fit.Sailing.Routes.Count == 1 ? "" : "s")}.";
        yield return "Assumed, because AIS cannot show them: pilots, tugs, cargo, fog, arrivals at any queue out of sight, and "
            + "the accident history. The accident coefficients and rates are borrowed from Istanbul.";
    }

    public static HtmlReport Build(ScenarioFit fit)
    {
        var (recording, values) = (fit.Recording, fit.Values.ToLookup(value => value.Basis));
        var report = new HtmlReport(
                $"{recording.Waterway.Name}: a fitted scenario",
                $"From {(fit.Input.Source.IsSimulated ? "simulated tracks, " : "")}{fit.Input.Source.Name}")
            .Answer(Answer(fit))
            .Warnings(fit.Warnings)
            .Note("A fit is no evidence that the scenario is right. Judge it on other days with ais validate.")
            .Heading("What you should replace")
            .Table(["Key in scenario.yaml", "Value", "Why it is assumed"], values[Basis.Assumed]
                .GroupBy(value => (Key: WithoutNames(value.Path), value.Comment))
                .Select(same => (string[])[same.Key.Key, ValueOf(same.First()), same.Key.Comment["assumed: ".Length..]]))
            .Heading("Traffic")
            .Table(["Stream", "Transits a year", "Median length (m)", "Median speed (kn)", "Hourly profile"],
                fit.Scenario.Settings.Traffic.Streams.Select(stream => (string[])
                [
                    Words.Of(stream.Name),
                    Show.Count(stream.PerYear),
                    Show.Count(stream.LengthM.Quantile(0.5)),
                    Show.Fixed(stream.SpeedMps.Forward.Quantile(0.5) / Units.MetresPerSecondPerKnot, 1),
                    stream.Profile.ByHour is null ? "even" : "fitted",
                ]))
            .Paragraph($"Of the transits, {Show.Count(recording.Counted.Count(ship => ship.IsThrough && !ship.IsWhole))} "
                + "were heard only in part "
                + $"and {Show.Count(recording.Counted.Count(ship => ship.HasStopped))} stopped on the way. They count in the "
                + "rates, and give speeds only where they were timed under way. Small craft, and ships that passed fewer than "
                + "two gates, are local traffic unless they went all the way.")
            .Figure(Hours(fit), "Entries by local hour, both directions together, as recorded and as arrivals are fitted.")
            .Heading("Speeds, lanes and local routes")
            .Figure(Speeds(fit),
                "The mean speed over the ground of ships that nothing held up. Half the gap between the lines is the current.");
        Map(fit).AddTo(report, "The fitted lanes, and the local routes in grey, thicker where busier.");
        return report.Heading("Every fitted value").Markup($"<details><summary>{values[Basis.Fitted].Count()} values</summary>")
            .Table(["Key in scenario.yaml", "Value", "Rests on"], values[Basis.Fitted]
                .Select(value => (string[])[value.Path, ValueOf(value), value.Comment["fitted: ".Length..]]))
            .Markup("</details>");
    }

    private static string WithoutNames(string path) => path.Split('.') switch
    {
        ["traffic", "streams", _, .., var key] => $"traffic.streams.*.{key}",
        ["local_traffic", "routes", _, .., var key] => $"local_traffic.routes.*.{key}",
        _ => path,
    };

    private static string ValueOf(MarkedInput input) =>
        YamlWriter.ToFlow(input.Value) is var text && text.Length > LongestValue ? text[..LongestValue] + "…" : text;

    private static Chart Hours(ScenarioFit fit)
    {
        var (clock, plot) =
            (new WallClock(fit.Recording.Waterway.TimeZone), new Chart("Local time (h)", "Entries (ships per hour)"));
        var counts = fit.Recording.Counted.CountBy(ship => clock.Hour(ship.EntryS)).ToDictionary();
        var hours = new Models.Fitting.HourProfile(fit.Recording.Observed, fit.Recording.Waterway.TimeZone);
        double ObservedHours(int hour) =>
            hours.ExposureS([.. Enumerable.Range(0, 24).Select(each => each == hour ? 1.0 : 0)]) / Units.SecondsPerHour;
        plot.Add.Bars(Enumerable.Range(0, 24).Where(hour => ObservedHours(hour) > 0.25).Select(hour => new Bar
        {
            Position = hour + 0.5,
            Value = counts.GetValueOrDefault(hour) / ObservedHours(hour),
            FillColor = Look.Colour(5),
            LineWidth = 0,
        }).ToList()).LegendText = "Recorded";
        var fitted = plot.Add.ScatterLine(
            Enumerable.Range(0, 25).Select(hour => new Coordinates(hour, fit.Scenario.Settings.Traffic.Streams
                .Sum(stream => stream.PerYear * (stream.Profile.ByHour?[Math.Min(hour, 23)] ?? 1)) / Units.DaysPerYear / 24))
                .ToList(),
            Look.Colour(1));
        (fitted.ConnectStyle, fitted.LineWidth, fitted.LegendText) = (ConnectStyle.StepHorizontal, 2.5f, "Fitted");
        return plot.FromZero().OverHours();
    }

    private static Chart Speeds(ScenarioFit fit)
    {
        var (speeds, waterway) = (fit.Sailing.Speeds, fit.Recording.Waterway);
        var plot = new Chart("Slice (number)", "Speed over the ground (kn)");
        foreach (var direction in Directions.Both.Where(direction =>
            fit.Recording.Transits.Any(ship => ship.Direction == direction)))
        {
            plot.Series(
                (int)direction,
                speeds.FactorBySlice.Select((factor, slice) => new Coordinates(slice + 1, (FitTables.MeanSpeedKn(fit) * factor)
                    + (speeds.ForwardCurrentMps[slice] * (1 - (2 * (int)direction)) / Units.MetresPerSecondPerKnot))),
                waterway.DirectionNames[direction]);
        }

        return plot.FromZero().Numbered(waterway.SliceCount);
    }

    private static MapChart Map(ScenarioFit fit)
    {
        var (settings, line) = (fit.Scenario.Settings, fit.Recording.Waterway.Centreline);
        var map = new MapChart(settings.Waterway).Gates(settings.Waterway);
        foreach (var route in settings.LocalTraffic.Routes)
        {
            map.Plot.Add.ScatterLine(route.Points.Select(map.At).ToList(), Colors.Gray.WithAlpha(0.7)).LineWidth =
                (float)(0.7 + (2.5 * route.TripsPerDay / settings.LocalTraffic.Routes.Max(each => each.TripsPerDay + 1e-9)));
        }

        var lanes = from stream in settings.Traffic.Streams
                    from direction in Directions.Both
                    where stream.DirectionShares[direction] > 0
                    orderby direction
                    select (direction, (stream.Lanes ?? settings.Transit.Lanes).ByGate[direction], stream.BetweenGates);
        var named = new HashSet<Direction>();
        foreach (var (direction, shares, span) in lanes)
        {
            var points = shares.Select((share, gate) =>
                map.At(line.Plane.ToGeo(line.PointAt(line.GateChainageM[gate], share * direction.Sign()))))
                .Take(span is var (first, last) ? first..(last + 1) : ..);
            var lane = map.Plot.Add.ScatterLine(points.ToList(), Look.Colour((int)direction));
            (lane.LineWidth, lane.LegendText) = (2, named.Add(direction) ? settings.Waterway.DirectionNames[direction] : "");
            lane.LinePattern = direction == Direction.Forward ? LinePattern.Solid : LinePattern.DenselyDashed;
        }

        return map;
    }
}
