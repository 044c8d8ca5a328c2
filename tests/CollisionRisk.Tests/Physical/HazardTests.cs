using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Hazards;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Tests.Support;
using NetTopologySuite.Geometries;
using static CollisionRisk.Tests.Physical.Fairwater;

namespace CollisionRisk.Tests.Physical;

public sealed class HazardTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [SharedFact]
    public void NOAAs_chart_of_Tacoma_gives_its_known_depths_and_distances()
    {
        var waterway = WaterwayFile.Load(_folder.Write("tacoma.yaml", $"""
            chart: {Repository.Shared("geo/tacoma-depths-noaa.geojson")}
            gates: [{"{"}from: [47.30, -122.455], to: [47.30, -122.445]{"}"}, {"{"}from: [47.28, -122.455], to: [47.28, -122.445]{"}"}]
            """));
        var map = new HazardMap(waterway);
        PlaneVector At(double latDeg, double lonDeg) => waterway.Centreline.Plane.ToPlane(new GeoPoint(latDeg, lonDeg));
        double SouthM(double draughtM) =>
            map.For(draughtM).FirstAlong(At(47.29, -122.45), new(0, -1), double.PositiveInfinity, 0)!.Value.AfterM;

        Assert.Equal(9.1, map.ChartedDepthM(At(47.29, -122.45)), 1e-6);
        Assert.Equal(15, map.ChartedDepthM(At(47.2566, -122.3789)), 1e-6);
        Assert.Equal(double.NegativeInfinity, map.ChartedDepthM(At(47.26, -122.48)));
        Assert.Equal(2153, SouthM(8), 2.0);
        Assert.Equal(2180, SouthM(3), 2.0);

        // The band from 9.1 to 182.8 m is open water, even for a ship of 12 m.
        Assert.Null(map.For(12).At(At(47.29, -122.45)));
    }

    [Fact]
    public void A_disc_touches_an_edge_where_stepping_along_with_NetTopologySuite_finds_it()
    {
        var (random, touched) = (RandomStream.For(5, 0), 0);
        for (var trial = 0; trial < 400; trial++)
        {
            PlaneVector Anywhere(ref RandomStream stream) => new((200 * stream.Next()) - 100, (200 * stream.Next()) - 100);
            var (edge, course) =
                (new Edge(Anywhere(ref random), Anywhere(ref random)), PlaneVector.FromBearing(360 * random.Next(), 1));
            var (segment, radiusM) =
                (new LineSegment(edge.From.East, edge.From.North, edge.To.East, edge.To.North), 1 + (30 * random.Next()));
            var steppedM = Enumerable.Range(0, 4000).Select(step => step * 0.05).FirstOrDefault(
                runM => segment.Distance(new Coordinate(course.East * runM, course.North * runM)) <= radiusM,
                double.PositiveInfinity);

            Assert.Equal(steppedM, edge.ContactAfterM(default, course, radiusM), 0.051);
            touched += double.IsFinite(steppedM) ? 1 : 0;
        }

        Assert.InRange(touched, 100, 300);
    }

    [Fact]
    public void A_hole_in_the_land_is_water()
    {
        var water = new Fairwater(_folder);
        var lake = water.Chart($$"""
            {"type": "Feature", "properties": {"kind": "land"}, "geometry": {"type": "Polygon", "coordinates": [
              {{Ring((-3000, -3000), (8000, -3000), (8000, 3000), (-3000, 3000))}}, {{Ring((-1000, -2000), (6000, -2000), (6000, 215), (-1000, 215))}}]} }
            """);
        var found = Run(Scenario.Load(
            water.Write(Straight(5000), $"{{streams: {{s: {Stream(5000, 5, 200, 30)}}}}}", 100, 80, $", chart: {lake}")));

        // Only those more than 1.25 standard deviations to starboard touch the lake's shore.
        Assert.Equal(0.10565, found.Candidates(Mechanism.OnCourse) / found.TransitsPerYear, 2e-4);
    }

    [Theory]
    [InlineData("8", 0.143963)]
    [InlineData("12", 0)]
    [InlineData("-9999", 0)]
    public void A_grid_cell_is_a_shoal_by_its_depth_and_no_data_is_not_zero(string cell, double share)
    {
        // Cells of 0.0018 degrees are 200.4 m wide, so the middle one lies that far to starboard of the centreline.
        _folder.Write("grid.asc", $"ncols 3\nnrows 3\nxllcorner 0\nyllcorner 0.018\ncellsize 0.0018\nNODATA_value -9999\n30 30 30\n30 {cell} 30\n30 30 30\n");
        var traffic = $"{{streams: {{s: {Stream(5000, 5, 200, 30, more: ", length_to_draught: 20")}}}}}";
        var found = Run(Scenario.Load(
            new Fairwater(_folder).Write(Straight(5000), traffic, 100, 80, ", chart: {file: grid.asc, positive: down}")));

        Assert.Equal(share, found.Candidates(Mechanism.OnCourse) / found.TransitsPerYear, 2e-3);
    }

    [Fact]
    public void Offsets_of_any_shape_overlap_as_often_as_drawn_ones_do()
    {
        var (one, other) = (Variate.Triangle(-0.3, 0.2, 0.3), Variate.Uniform(-0.1, 0.5));
        var apart = OffsetSpread.Of(one, wanderSd: 0.05).Plus(OffsetSpread.Of(other), -1);
        var (random, overlaps) = (RandomStream.For(2, 0), 0);
        for (var draw = 0; draw < 200_000; draw++)
        {
            overlaps += one.Draw(ref random) + (0.05 * random.NextNormal()) - other.Draw(ref random) is > 0.1 and < 0.2 ? 1 : 0;
        }

        Assert.Equal(overlaps / 200_000.0, apart.ShareBetween(0.1, 0.2), 0.002);
    }
}
