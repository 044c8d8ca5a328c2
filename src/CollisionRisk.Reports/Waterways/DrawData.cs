using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Proposals;
using NetTopologySuite.Geometries;
using NetTopologySuite.Simplify;

namespace CollisionRisk.Reports.Waterways;

/// <summary>What the drawing page is given, in the shape that its <c>types.d.ts</c> describes.</summary>
internal sealed class DrawData
{
    private const int MostGroundPoints = 150_000;
    private const int MostAreas = 15_000;
    private const double StepsPerDeg = 1e5;
    private const int Shades = 16;

    // So few far positions do not decide the view.
    private const int StrayInEach = 500;

    private readonly Sketch _sketch;
    private readonly TripSample? _traffic;
    private readonly Envelope? _view;
    private readonly List<string> _notes = [];

    public DrawData(Sketch sketch, TripSample? traffic)
    {
        (_sketch, _traffic) = (sketch, traffic);
        List<GeoPoint> places = [.. traffic?.Trips.SelectMany(trip => trip.Pieces).SelectMany(piece => piece) ?? []];
        List<GeoPoint> corners = [.. sketch.Shoreline.Select(land => land.EnvelopeInternal).Concat(sketch.Chart?.Extents ?? [])
            .SelectMany(box => (GeoPoint[])[new(box.MinY, box.MinX), new(box.MaxY, box.MaxX)])];
        _view = sketch.Waterway is { } waterway ? GeoBox.Around(waterway.GateEnds)
            : places.Count > 0 ? Bulk(places)
            : corners.Count > 0 ? GeoBox.Around(corners)
            : null;
    }

    public object ForPage(IEnumerable<string> notes) => new
    {
        Drawing = Drawing(),
        Keys = _sketch.Keys.Entries.ToDictionary(
            entry => entry.Key, entry => YamlWriter.ToText(_sketch.Keys with { Entries = [entry] })),
        Scenario = _sketch.Scenario is { } scenario
            ? new { Path = SourceFile.Identity(_sketch.Source!), scenario.Name, _sketch.AddedKeys }
            : null,
        Starter = Sketch.StarterTraffic,
        Limits = new { Gates = WaterwayFields.MaxGates, Slices = WaterwayFields.MaxSlices, RoutePoints = RouteFile.MaxPoints },
        View = _view is null ? null : (double[][])[[_view.MinY, _view.MinX], [_view.MaxY, _view.MaxX]],
        Ground = _view is null ? [] : Areas(_view),
        Traffic = new { Trips = _traffic?.Trips.Select(trip => trip.Pieces.Select(Packed)) ?? [], Share = _traffic?.Share ?? 1 },
        Heat = Enumerable.Range(0, Shades).Select(shade => Look.Heat.GetColor(shade / (Shades - 1.0)).ToHex()),
        Notes = notes.Concat(_notes),
    };

    private static Envelope Bulk(List<GeoPoint> places)
    {
        var (strays, firstDeg) = (places.Count / StrayInEach, places[0].LonDeg);
        double[] lats = [.. places.Select(place => place.LatDeg).Order()];
        double[] lons = [.. places.Select(place => firstDeg + LocalPlane.WrapLonDeg(place.LonDeg - firstDeg)).Order()];
        return new Envelope(lons[strays], lons[^(strays + 1)], lats[strays], lats[^(strays + 1)]);
    }

    private object Drawing()
    {
        var (waterway, keys) = (_sketch.Waterway, _sketch.Keys);
        var depths = (keys["depth"] as YamlList)?.Items is { Count: > 1 } items ? items : [];
        return new
        {
            Name = waterway?.Name ?? keys.TextOf("name") ?? "My waterway",
            Directions = (string[])[waterway?.DirectionNames.Forward ?? "forward", waterway?.DirectionNames.Reverse ?? "reverse"],
            TimeZone = keys.TextOf("time_zone") ?? "UTC",
            Slices = keys["slices"] is null ? null : waterway?.SliceCount,
            Gates = waterway?.Gates.Select((gate, index) => new
            {
                From = Position(gate.From),
                To = Position(gate.To),
                Depth = (depths.ElementAtOrDefault(index) as YamlScalar)?.Text,
            }) ?? [],
            Zones = waterway?.Zones.Where(zone => (keys["zones"] as YamlMap)?[zone.Name] is not null)
                .Select(zone => new { zone.Name, Ends = Ends(zone, waterway), UsedBy = _sketch.UserOf(zone.Name) }) ?? [],
            Routes = _sketch.Scenario?.Settings.LocalTraffic.Routes
                .Select(route =>
                    new { route.Name, Points = route.Points.Select(Position), route.TripsPerDay, IsInherited = true }) ?? [],
        };
    }

    // As they are written, or else at the edges of its slices.
    private IEnumerable<object> Ends(Zone zone, Waterway waterway)
    {
        var (line, written) = (waterway.Centreline, ((YamlMap)_sketch.Keys["zones"]!)[zone.Name]!);
        var chainagesM = ZoneFields.IsBySlices(written)
            ? ((int[])[zone.FirstSlice - 1, zone.LastSlice])
                .Select(slices => waterway.ChainageM(waterway.SliceOrder, slices * waterway.SliceLengthM))
            : written.Leaves().Select(end => Landmark.Parse(end.Value.Text)!.Value.ChainageM(line, new Reading(written, "", [])));
        return chainagesM.Select(object (chainageM) =>
            chainageM < 1 ? "start" : chainageM > line.LengthM - 1 ? "end" : Position(line.Plane.ToGeo(line.PointAt(chainageM))));
    }

    // What lies within a view's width of it, with less and less detail until it fits.
    private object[] Areas(Envelope view)
    {
        var reach = view.Copy();
        reach.ExpandBy(Math.Max(view.MaxExtent, 0.05));
        var all = Ground.In(_sketch.Shoreline, _sketch.Chart, reach).ToList();
        var areas = all.Index().OrderByDescending(each => each.Item.Outline.EnvelopeInternal.Area)
            .Take(MostAreas).OrderBy(each => each.Index)
            .Select(each => (each.Item.Fill, each.Item.Edge, Rings: each.Item.Outline.Holes.Prepend(each.Item.Outline.Shell)
                .Select(ring => ring.Coordinates).ToArray())).ToList();
        var toleranceDeg = 0.0;
        while (areas.Sum(area => area.Rings.Sum(ring => ring.Length)) > MostGroundPoints)
        {
            toleranceDeg = Math.Max(2 * toleranceDeg, 1 / StepsPerDeg);
            areas = areas.ConvertAll(area => area with
            {
                Rings = [.. area.Rings.Select(ring => DouglasPeuckerLineSimplifier.Simplify(ring, toleranceDeg))
                    .Where(ring => ring.Length > 3)],
            });
        }

        if (toleranceDeg > 0 || all.Count > MostAreas)
        {
            _notes.Add(
                "The ground is drawn with less detail than its files have, and may lack small areas. The tool uses all of it.");
        }

        return [.. areas.Where(area => area.Rings.Length > 0).Select(area => new
        {
            Fill = area.Fill.ToStringRGBA(),
            Edge = area.Edge.ToHex(),
            Rings = area.Rings.Select(ring => Packed(Array.ConvertAll(ring, point => point.ToGeo()))),
        })];
    }

    private double[] Position(GeoPoint point) =>
        [point.LatDeg, point.LonDeg + (360 * Math.Round((_view!.Centre.X - point.LonDeg) / 360))];

    private int[] Packed(GeoPoint[] line)
    {
        int[] steps = [.. line.SelectMany(Position).Select(degrees => (int)Math.Round(degrees * StepsPerDeg))];
        return [.. steps.Select((step, index) => index < 2 ? step : step - steps[index - 2])];
    }
}
