using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;
using MathNet.Numerics.Distributions;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Traffic;

public sealed class TrafficSurveyTests
{
    private static readonly Waterway Strait = Channel(1000, 0, 2000, 5000);

    [Fact]
    public void A_crossing_has_the_time_and_offset_at_which_the_step_meets_the_gate()
    {
        var ship = Straight(Cargo(1), NoonS, new(120, 5700), 180, 5, 1400, everyS: 280);

        var crossings = GateCrossing.FindAll(Source([ship]), Strait);

        Assert.Equal([3, 2, 1], crossings.Select(crossing => crossing.Gate));
        Assert.Equal([140, 740, 1140], crossings.Select(crossing => Math.Round(crossing.TimeS - NoonS, 2)));
        Assert.All(
            crossings, crossing => Assert.Equal((Direction.Reverse, 120), (crossing.Direction, Math.Round(crossing.OffsetM, 2))));
    }

    [Theory]
    [InlineData(7)]
    [InlineData(100)]
    [InlineData(86_400)]
    public void A_report_on_a_gate_or_on_the_edge_of_a_window_counts_once(double windowS)
    {
        var ship = Straight(Cargo(1), NoonS - 100, new(0, -500), 0, 5, 1200, everyS: 100);

        Assert.Equal([1, 2, 3], GateCrossing.FindAll(Source([ship], windowS: windowS), Strait).Select(crossing => crossing.Gate));
    }

    [Fact]
    public void Transits_are_told_from_ships_that_turn_back_and_from_ferries()
    {
        var survey = TrafficSurvey.Of(
            Source([
                Straight(Cargo(1), NoonS, new(200, -500), 0, 5, 1200),
                Along(Cargo(2), NoonS, new(0, -500), 10, (0, 5, 700), (180, 5, 700)),
                Straight(Cargo(3), NoonS, new(-600, 1000), 90, 4, 300),
                Straight(Cargo(4), NoonS, new(600, -500), 0, 5, 1200),
            ]),
            Strait);

        Assert.Equal(
            [(1L, true), (2L, false), (2L, false)],
            survey.Passages.Select(passage => (passage.Ship.Mmsi, passage.IsTransit)).Order());
        var first = SectorTraffic.Of(survey).FindAll(traffic => traffic.Sector == 1);
        Assert.Equal([(2, 1), (1, 0), (1, 0), (4, 1)], first.Select(traffic => (traffic.Visits.Count, traffic.TransitVisits)));
        Assert.Equal(100, first[0].OffsetM.Mean!.Value, 0.1);

        // Three passes of 400 s and one of 250 s, in a day, over 2 square kilometres.
        Assert.Equal(1450 / 86_400.0 / (2e6 / 1852 / 1852), first[3].ShipsPerNm2, 3e-4);
    }

    [Fact]
    public void Course_and_drift_are_averaged_across_north()
    {
        var ships = new[] { (Course: 358.0, Heading: 4f), (Course: 4.0, Heading: 8f) }.Select((ship, i) =>
        {
            var track = Straight(Cargo(i), NoonS, new(0, -500), ship.Course, 5, 1200);
            return track with { Points = [.. track.Points.Select(point => point with { HeadingDeg = ship.Heading })] };
        });

        var forward = SectorTraffic.Of(TrafficSurvey.Of(Source(ships), Strait))[0];

        Assert.Equal(1, forward.CourseDeg.Mean!.Value, 1e-3);
        Assert.Equal(5, forward.DriftDeg.Mean!.Value, 1e-3);
    }

    [Theory]
    [InlineData(10.8f, 95f, 10.8, 95)]
    [InlineData(10.8f, 0f, 10.8, 90)]
    [InlineData(null, null, 10, 90)]
    public void The_step_stands_in_for_a_missing_speed_and_for_a_missing_or_wild_course(
        float? reportedKn, float? reportedDeg, double expectedKn, double expectedDeg)
    {
        var points = Straight(Cargo(1), NoonS, default, 90, 10 * Units.MetresPerSecondPerKnot, 30, everyS: 30).Points;

        var leg = new Leg(points[0] with { SogKn = reportedKn, CogDeg = reportedDeg }, points[1]);

        Assert.Equal(expectedKn, leg.SpeedMps / Units.MetresPerSecondPerKnot, 1e-3);
        Assert.Equal(expectedDeg, leg.Course.BearingDeg, 1e-3);
    }

    [Fact]
    public void Missing_dimensions_are_estimated_by_type_and_counted()
    {
        VesselParticulars[] vessels =
            [Cargo(1), new(2, ShipType: 80), new(3, ShipType: 37), new(4, ShipType: 70, LengthM: 60, BeamM: 0)];

        var survey = TrafficSurvey.Of(Source(vessels.Select(vessel => Straight(vessel, NoonS, default, 0, 5, 100))), Strait);

        Assert.Equal(0.75, survey.Census.EstimatedSizeShare);
        Assert.True(SizedShip.Of(vessels[1]).LengthM > 5 * SizedShip.Of(vessels[2]).LengthM);
        Assert.Equal((60, 9), (SizedShip.Of(vessels[3]).LengthM, Math.Round(SizedShip.Of(vessels[3]).BeamM)));
    }

    [Fact]
    public void Counts_are_scaled_by_the_time_observed_and_one_day_gives_no_interval()
    {
        var apart = new ObservedDays([new(MidnightS, NoonS), new(MidnightS + 864_000, NoonS + 864_000)]);
        var single = new ObservedDays([new(MidnightS + 5, MidnightS + 86_405)]);

        Assert.Equal(3 * 365.25, apart.CountPerYear([NoonS - 9, NoonS - 5, NoonS + 863_000]).Value, 1e-9);
        Assert.Equal(new Bounded(365.25, null, null), single.CountPerYear([NoonS]));
        Assert.Equal(-Math.Log(0.025) * 365.25, single.CountPerYear([]).High!.Value, 0.1);
    }

    // Garwood's, and Clopper and Pearson's, limits from scipy.stats.
    [Theory]
    [InlineData(5, 4.7954, 18.3904, 0.69150)]
    [InlineData(1_000_000, 1_997_229.1, 2_002_773.8, 0.9999982)]
    public void Days_that_are_alike_give_the_interval_of_independent_events(int perDay, double low, double high, double lowShare)
    {
        var days = new ObservedDays([new(MidnightS, MidnightS + 172_800)]);

        var count = days.CountPerYear(Enumerable.Range(0, 2 * perDay).Select(i => NoonS + (i % 2 * 86_400))) * (1 / days.ToYear);

        Assert.Equal((1, 1), (Math.Round(count.Low!.Value / low, 4), Math.Round(count.High!.Value / high, 4)));
        Assert.Equal(lowShare, days.Share([perDay, perDay], [perDay, perDay]).Low!.Value, perDay > 5 ? 1e-7 : 1e-5);
    }

    [Fact]
    public void Intervals_from_five_days_cover_the_true_rate_about_95_times_in_100()
    {
        var random = new Random(3);
        var days = new ObservedDays([new(MidnightS, MidnightS + (5 * 86_400))]);

        var covered = Enumerable.Range(0, 1000)
            .Select(_ => new Normal(100, 20, random).Samples().Take(5).ToArray())
            .Select(byDay => days.Around(byDay.Average() * 365.25, byDay, power: 1))
            .Count(rate => rate.Low <= 36_525 && rate.High >= 36_525);

        Assert.InRange(covered, 930, 970);
    }

    [Theory]
    [InlineData(0.02, 3.0, "look swapped")]
    [InlineData(10, 10, "no traffic at these gates")]
    public void Gates_away_from_the_traffic_are_explained(double lonDeg, double latDeg, string expected)
    {
        TrackPoint[] points =
        [
            new(NoonS, new GeoPoint(latDeg, lonDeg), null, null, null),
            new(NoonS + 60, new GeoPoint(latDeg + 0.003, lonDeg), null, null, null),
        ];

        var problem = GateDiagnosis.NoTraffic(Source([new Track(0, Cargo(1), points)]), Strait, "gates.csv", 1);

        Assert.Contains(expected, problem.Message, StringComparison.Ordinal);
    }
}
