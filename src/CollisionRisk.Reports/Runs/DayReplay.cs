using System.Text.Json;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Tracks;

namespace CollisionRisk.Reports.Runs;

/// <summary>
/// A day on the map with play, pause and a slider. The page draws it with <c>replay-map.js</c> and <c>replay.js</c>, from the
/// data written here. Times are in seconds from the day's start, and places in metres east and north.
/// </summary>
internal static class DayReplay
{
    private const int PointsPerPassage = 60;
    private const int Shades = 16;
    private const int MostIslands = 500;

    public static void Add(HtmlReport report, IReadOnlyList<ShownDay> days)
    {
        var (waterway, log, startS) = (days[0].Scenario.Waterway, days[0].Log, days[0].Log.Day.StartS);
        var (line, clock) = (waterway.Centreline, new WallClock(waterway.TimeZone));
        var today = Daylight.SolarDay(waterway.Centre, startS);
        var risks = days.SelectMany(day => day.Log.SliceRisks).Select(entry => entry.Risk)
            .Where(risk => risk > 0).Order().DefaultIfEmpty(1).ToArray();
        var data = new
        {
            lengthS = log.Day.DurationS,
            clockByHourS = Enumerable.Range(0, 26).Select(hour => clock.SecondOfDay(startS + (hour * Units.SecondsPerHour))),
            daylight = Enumerable.Range(today - 1, 3).Select(day => Daylight.OnDay(waterway.Centre, day))
                .Select(day => (double[])[day.StartS - startS, day.EndS - startS]),
            weather = log.Weather.Select(change => (double[])
            [
                Math.Round(change.TimeS - startS), Math.Round(Math.Min(change.VisibilityM / Units.MetresPerNauticalMile, 99), 2),
                Math.Round(Math.Abs(change.StrongestCurrentMps) / Units.MetresPerSecondPerKnot, 1),
            ]),
            land = waterway.Shoreline
                .Concat(waterway.Chart?.Areas.Where(area => area.Kind == AreaKind.Land).Select(area => area.Outline) ?? [])
                .OrderByDescending(land => land.Area).Take(MostIslands)
                .Select(land => land.Holes.Prepend(land.Shell).Select(ring => Flat(ring.Coordinates
                    .Where((_, i) => i % (1 + (ring.Count / 5000)) == 0)
                    .Select(point => line.Plane.ToPlane(new GeoPoint(point.Y, point.X)))))),
            slices = Enumerable.Range(0, waterway.SliceCount)
                .Select(slice => Flat(RiskSections.Outline(waterway, slice, waterway.LengthM / 60).Select(line.Plane.ToPlane))),
            sliceM = waterway.SliceLengthM,
            directions = Directions.Both.Select(direction => new
            {
                name = waterway.DirectionNames[direction],
                firstSlice = waterway.SliceAtStep(direction, 0),
                entrance = Flat([line.PointAt(waterway.ChainageM(direction, 0))]),
            }),
            days = days.Select(Describe),
            riskRange = (double[])
            [
                risks[risks.Length / 20], Math.Max(risks[^(1 + (risks.Length / 200))], 2 * risks[risks.Length / 20]),
            ],
            heat = Enumerable.Range(0, Shades).Select(shade => Look.Heat.GetColor(shade / (Shades - 1.0)).ToHex()),
        };

        // The default encoder escapes angle brackets, so no name can end the script.
        report.Markup(Assets.Text("replay.html")).Markup(
            $"<script>const replayData = {JsonSerializer.Serialize(data)};\n"
            + $"{Assets.Text("replay-map.js")}{Assets.Text("replay.js")}</script>");
    }

    private static object Describe(ShownDay day)
    {
        var (name, scenario, log, hasQueues) = day;
        var startS = log.Day.StartS;
        var tracks = new ShipTracks(scenario);
        object DescribeShip(Ship ship)
        {
            var passage = ship.Passage?.EntryS < log.Day.EndS ? ship.Passage : null;
            return new
            {
                kind = ship.ClassIndex,
                way = (int)ship.Direction,
                lengthM = (int)ship.Vessel.LengthM,
                escort = Show.Series(((string[])[ship.TakesPilot ? "pilot" : "", ship.TakesTug ? "tug" : ""]).Except([""])),
                arrivalS = Math.Round(ship.Vessel.ArrivalS - startS),
                timesS = passage?.TimesS.Select(timeS => Math.Round(timeS - startS)) ?? [],
                sailedM = passage?.SailedM.Select(sailedM => Math.Round(sailedM)) ?? [],
                course = passage is null ? [] : Flat(Enumerable.Range(0, PointsPerPassage + 1).Select(point =>
                    tracks.PositionAt(ship, double.Lerp(passage.EntryS, passage.ExitS, (double)point / PointsPerPassage)))),
            };
        }

        return new
        {
            name,
            hasQueues,
            classes = scenario.Classes.Select((each, index) => new { name = each.Name, colour = Look.Colour(index).ToHex() }),
            ships = log.Ships.Select(DescribeShip),
            risks = log.SliceRisks.Select(entry =>
                (double[])[Math.Round(entry.TimeS - startS), entry.Slice, Math.Round(entry.Risk, 4)]),
        };
    }

    private static int[] Flat(IEnumerable<PlaneVector> points) =>
        [.. points.SelectMany(point => (int[])[(int)point.East, (int)point.North])];
}
