using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Cleaning;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Tests.Support.Nmea;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

public sealed class CleaningTests
{
    [Theory]
    [InlineData(10, 5000, new[] { 0 })]
    [InlineData(10, 5000, new[] { 1 })]
    [InlineData(10, 1000, new[] { 25 })]
    [InlineData(10, 5000, new[] { 49 })]
    [InlineData(10, 5000, new[] { 20, 21, 22 })]
    [InlineData(10, 2_000_000, new[] { 3, 17, 30 })]
    [InlineData(180, 50_000, new[] { 25 })]
    [InlineData(1800, 500_000, new[] { 25 })]
    public void Jumps_are_removed_and_nothing_else(double stepS, double offM, int[] wrong)
    {
        var points = Straight(50, stepS);

        var imported = Imported.From(Table(points.Select((point, index) => wrong.Contains(index) ? point.Moved(offM) : point)));

        Assert.Equal(points.Where((_, index) => !wrong.Contains(index)).Select(point => point.TimeS),
            imported.Points.Select(point => point.TimeS));
        Assert.Equal(wrong.Select(index => index + 2L), imported.Result.Ledger.Examples(Outcome.ImpossibleJump));
        Assert.All(imported.Points, point => Assert.Equal(10, point.SogKn));
        Assert.True(stepS > 600 || imported.Tracks.Count == 1);
    }

    [Fact]
    public void A_wrong_position_after_a_pause_is_caught_by_the_next_one()
    {
        var points = Straight(60);

        var imported = Imported.From(Table([.. points[..10], points[40].Moved(4000), .. points[41..]]));

        Assert.Equal(
            (1, 1, 0), (imported[Outcome.ImpossibleJump], imported.Tracks.Count, imported.Result.Cleaning.SpeedsRepaired));
    }

    // At 10 kn and 60 s, eq. 12 with 6 kn a minute admits reports from 4 to 16 kn, and with the step's errors from 2.9 to 17.3.
    [Theory]
    [InlineData(45f, 10f)]
    [InlineData(17.5f, 10f)]
    [InlineData(15.5f, 15.5f)]
    [InlineData(4.5f, 4.5f)]
    [InlineData(2.7f, 10f)]
    [InlineData(0f, 10f)]
    public void A_speed_that_the_next_position_contradicts_becomes_the_mean_speed(float reportedKn, float storedKn)
    {
        var points = Straight(9, 60);
        points[4] = points[4] with { SogKn = reportedKn };

        var imported = Imported.From(Table(points));

        Assert.Equal(
            points.Select((_, index) => index == 4 ? storedKn : 10), imported.Points.Select(point => point.SogKn!.Value));
    }

    [Theory]
    [InlineData(10, 1, 3)]
    [InlineData(30, 8, 10)]
    [InlineData(60, 19, 19)]
    public void A_position_that_freezes_for_some_reports_spoils_no_speed(double stepS, int first, int last)
    {
        var points = Straight(20, stepS, sogKn: 14);

        var imported = Imported.From(Table(points.Select((point, index) =>
            index >= first && index <= last ? point with { Position = points[first - 1].Position } : point)));

        Assert.All(imported.Points, point => Assert.Equal(14, point.SogKn));
    }

    [Fact]
    public void A_speed_that_is_stuck_is_repaired_though_its_neighbours_agree() => Assert.All(
        Imported.From(Table(Straight(20, 30).Select(point => point with { SogKn = 0 }))).Points[..^1],
        point => Assert.Equal(10, point.SogKn));

    [Fact]
    public void Late_stamps_do_not_make_true_speeds_look_wrong()
    {
        var random = new Random(1);

        var imported =
            Imported.From(Straight(500, sogKn: 20).Select(point => Line(point with { TimeS = point.TimeS + random.Next(8) })));

        Assert.Equal(0, imported.Result.Cleaning.SpeedsRepaired);
    }

    [Fact]
    public void A_ferry_that_really_speeds_away_keeps_its_speeds()
    {
        // From rest to 30 kn in a minute, evenly, is 463 m.
        var underWay = Straight(3, 60, 30, from: Point.Moved(0, 463) with { TimeS = NoonS + 60 });

        Assert.Equal(
            [0, 30, 30, 30], Imported.From(Table([Point with { SogKn = 0 }, .. underWay])).Points.Select(point => point.SogKn));
    }

    [Theory]
    [InlineData(10, 0)]
    [InlineData(10, 4)]
    [InlineData(180, 4)]
    public void Two_ships_that_share_an_mmsi_get_a_track_each(double secondStepS, double lagS)
    {
        var first = Straight(360);
        var second = Straight((int)(3600 / secondStepS), secondStepS, 6, 90, Point.Moved(40_000) with { TimeS = NoonS + lagS });

        var imported = Imported.From(Table(first.Concat(second)));

        Assert.Equal(
            [(6f, second.Length), (10f, first.Length)],
            imported.Tracks.Select(
                track => (track.Points.Select(point => point.SogKn!.Value).Distinct().Single(), track.Points.Length)).Order());
        Assert.Equal([Ship.Mmsi], imported.Result.Cleaning.SharedMmsis);
    }

    [Theory]
    [InlineData(600, 1)]
    [InlineData(599, 2)]
    public void A_gap_ends_a_track(double maxGapS, int tracks)
    {
        var points = Straight(100);
        var options = Imported.Defaults with { Cleaning = new CleaningRules { MaxGapS = maxGapS } };

        Assert.Equal(tracks, Imported.From(Table([.. points[..20], .. points[79..]]), options).Tracks.Count);
    }

    [Theory]
    [InlineData(120, new[] { 30, 125, 26 })]
    [InlineData(12, new[] { 73 })]
    public void A_stop_is_a_track_of_its_own_and_a_short_halt_is_not(int stillReports, int[] lengths)
    {
        // At 10 kn a step is 51 m, so the ship leaves at 2 kn and needs five steps to clear the circle of 50 m.
        var arriving = Straight(31);
        var still = Straight(stillReports + 1, sogKn: 0, from: arriving[^1]);
        var leaving = Straight(31, sogKn: 2, from: still[^1]);

        var imported = Imported.From(Table([.. arriving[..^1], .. still[..^1], .. leaving]));

        Assert.Equal(lengths, imported.Tracks.Select(track => track.Points.Length));
    }

    [Fact]
    public void A_ship_crosses_the_antimeridian_in_one_track()
    {
        var points = Straight(100, cogDeg: 90, from: Point with { Position = new GeoPoint(-16.8, 179.98) });
        var rows = points.Select(point => string.Join(',', Row(point).Split(',')[..4]));

        var imported =
            Imported.From(["mmsi,time,lat,lon", .. rows], Imported.Defaults with { Box = BoundingBox.Parse("179,-17,-179,-16") });

        Assert.Equal(100, imported.Tracks.Single().Points.Length);
        Assert.True(imported.Points[^1].Position.LonDeg < 0);
        Assert.All(imported.Points, point => Assert.Equal(10, point.SogKn!.Value, 0.02));
    }

    [Fact]
    public void Copies_with_a_later_stamp_and_coarse_reports_among_precise_ones_are_dropped()
    {
        var points = Straight(10);

        var imported = Imported.From(
            [.. points.Select(Line), Line(points[3] with { TimeS = NoonS + 32 }),
                .. Lines(NoonS + 55, NmeaEncoder.Position(27, Ship, points[5]))]);

        Assert.Equal((10, 1, 1), (imported[Outcome.Position], imported[Outcome.Repeat], imported[Outcome.CoarsePosition]));
    }

    [Fact]
    public void Each_track_has_the_particulars_of_its_time_and_late_ones_fill_in()
    {
        var laden = Ship with { DraughtM = 14 };
        IEnumerable<string> Transit(int day) => Straight(10, from: Point with { TimeS = NoonS + (day * 86_400) }).Select(Line);

        var imported = Imported.From([
            .. Lines(NoonS + (2 * 86_400) + 50, NmeaEncoder.Voyage(laden with { Name = null })), .. Transit(2), .. Transit(3),
            .. Transit(0), .. Transit(1), .. Lines(NoonS + 86_400 + 50, NmeaEncoder.Voyage(Ship))]);

        Assert.Equal([Ship, Ship, laden, laden], imported.Tracks.Select(track => track.Vessel));
        Assert.Equal([laden], imported.Result.Vessels);
    }

    [Fact]
    public void A_noisy_recording_gives_back_the_ships_that_sailed()
    {
        var fleet = Fleet(40);

        var imported = Imported.From(new NoisyReceiver { JumpShare = 0.01 }.Lines(new TrackSet("", true, [], fleet)));

        Assert.Equal(fleet.Select(track => track.Vessel), imported.Tracks.Select(track => track.Vessel));
        foreach (var (sailed, found) in fleet.Zip(imported.Tracks))
        {
            var truth = sailed.Points.ToDictionary(point => point.TimeS, point => point.Position);
            Assert.InRange(found.Points.Length, 0.93 * sailed.Points.Length, sailed.Points.Length);
            Assert.All(
                found.Points, point => Assert.InRange(LocalPlane.Displacement(truth[point.TimeS], point.Position).Length, 0, 20));
        }
    }

    [Fact]
    public void Order_overlap_batches_and_threads_do_not_change_the_tracks()
    {
        // Several batches long, and with copies they end at other times.
        var lines = new NoisyReceiver().Lines(new TrackSet("", true, [], Fleet(300)))
            .Where(line => line.Contains("VDM,1,", StringComparison.Ordinal))
            .ToArray();
        string[] shuffled = [.. lines, .. lines[50_000..120_000]];
        new Random(1).Shuffle(shuffled);

        var sorted = Imported.From(lines, Imported.Defaults with { Threads = 1 }).Tracks;
        var mixed = Imported.From(shuffled, Imported.Defaults with { Threads = 4 }).Tracks;

        Assert.Equal(300, sorted.Count);
        Assert.Equal(sorted.Count, mixed.Count);
        Assert.All(sorted.Zip(mixed), pair => Assert.True(pair.First.Points.AsSpan().SequenceEqual(pair.Second.Points)));
    }
}
