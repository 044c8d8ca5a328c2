using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;

namespace CollisionRisk.Tests.Recordings;

/// <summary>Ships placed by hand in a straight canal of 6 km, with a gate every 2 km.</summary>
public sealed class RecordingTests
{
    private static readonly LocalPlane Plane = new(new GeoPoint(50, 0));
    private static readonly Waterway Canal = new()
    {
        Name = "Canal",
        Gates = [.. Enumerable.Range(0, 4)
            .Select(i => new Gate(Plane.ToGeo(new(-200, 2000 * i)), Plane.ToGeo(new(200, 2000 * i))))],
        DirectionNames = new("north", "south"),
        SliceCount = 4,
        Zones = [new("All", 1, 4)],
    };

    [Fact]
    public void A_ship_is_timed_at_each_slice_boundary()
    {
        var transit = Assert.Single(Record(Sail(1, (0, -500), (1400, 6500))).Transits);

        Assert.All(transit.TimesS.Zip([100, 400, 700, 1000, 1300]), pair => Assert.Equal(pair.Second, pair.First, 0.1));
        Assert.All(transit.SpeedsMps, speedMps => Assert.Equal(5, speedMps, 0.01));
    }

    [Fact]
    public void A_ship_that_stops_on_the_way_counts_once_and_gives_no_speed_where_it_stopped()
    {
        var recording = Record(Sail(1, (0, -500), (600, 2500), (4200, 2500), (5000, 6500)));

        var transit = Assert.Single(recording.Counted);
        Assert.True(transit.HasStopped);
        Assert.Equal([5, double.NaN, 5, 5], transit.SpeedsMps.Select(speedMps => Math.Round(speedMps, 2)));
        Assert.Empty(recording.LocalTrips);
    }

    [Fact]
    public void A_yacht_that_turns_back_is_two_local_trips()
    {
        var recording = Record(Sail(1, (0, -500), (1000, 4800), (2000, -500)) with { Vessel = new(1, ShipType: 37) });

        Assert.Empty(recording.Transits);
        Assert.Equal(2, recording.LocalTrips.Count);
        Assert.Equal(2 * 5300, recording.LocalTrips.Sum(trip => trip.LengthM), 250.0);
    }

    [Fact]
    public void A_ship_that_moors_goes_part_way_and_one_that_fades_under_way_goes_through()
    {
        var recording = Record(Sail(1, (0, -500), (960, 4300), (3000, 4300)), Sail(2, (5000, -500), (6160, 5300)));

        Assert.Equal([new GateSpan(0, 2), new GateSpan(0, 3)], recording.Counted.Select(ship => ship.Span));
        Assert.Equal([900, 6300], recording.Counted.Select(ship => Math.Round(ship.ExitS)));
        Assert.InRange(Assert.Single(recording.LocalTrips).LengthM, 150, 300);
    }

    [Fact]
    public void Outages_take_ships_and_time_away_in_proportion()
    {
        // One ship every 1,000 s. Each outage cuts some short and swallows others whole.
        var ships = Enumerable.Range(-1, 102).Select(i => Sail(i + 2, (1000 * i, -500), ((1000 * i) + 1400, 6500)));
        var heard = new PartOfSource(Source([.. ships]), [new(0, 20_450), new(25_450, 50_900), new(60_900, 100_000)]);

        var recording = Recording.Of(heard, Canal);

        Assert.Equal(85_000, recording.ObservedS);
        Assert.Equal(85, recording.Counted.Count);
        Assert.Empty(recording.LocalTrips);
    }

    [Fact]
    public void Meetings_and_overtakings_are_found()
    {
        var recording = Record(
            Sail(1, (0, -500), (2800, 6500)), Sail(2, (800, -500), (2200, 6500)), Sail(3, (2400, 6500), (3800, -500)));

        var company = new Company(recording.Transits, Canal);

        // The second ship catches the first at 1,600 s, 3,500 m in.
        Assert.Equal(
            [(1, 2, 2)], company.Overtakings.Select(each => (each.Leader.Ship.Mmsi, each.Follower.Ship.Mmsi, each.EndStep - 1)));
        Assert.Equal([(1, 3)], company.Meetings.Select(each => (each.First.Ship.Mmsi, each.Second.Ship.Mmsi)));
        Assert.Equal([false, true, true, false], company.OvertakingSteps(followingDistanceM: 500).Values.Single());
    }

    [Fact]
    public void Gates_that_stand_like_a_T_are_warned_of()
    {
        var bent = new Waterway
        {
            Name = "Bend",
            Gates = [Canal.Gates[0], Canal.Gates[1], new(Plane.ToGeo(new(-100, 2500)), Plane.ToGeo(new(0, 2100)))],
            DirectionNames = Canal.DirectionNames,
            SliceCount = 1,
            Zones = [new("All", 1, 1)],
        };

        var recorded = new Studies.Fitting.RecordedTraffic(Source([Sail(1, (0, -500), (1400, 6500))]), bent, "bend");

        Assert.Contains(recorded.Warnings, warning => warning.Contains("like a T", StringComparison.Ordinal));
    }

    private static TrackSet Source(Track[] tracks) => new("canal", false, [new Period(-2000, 200_000)], tracks);

    private static Recording Record(params Track[] tracks) => Recording.Of(Source(tracks), Canal);

    private static Track Sail(long mmsi, params (double TimeS, double NorthM)[] plan) => new(
        mmsi,
        new VesselParticulars(mmsi, ShipType: 70, LengthM: 100, BeamM: 12),
        [
            .. from leg in plan.Zip(plan.Skip(1))
               let durationS = leg.Second.TimeS - leg.First.TimeS
               from step in Enumerable.Range(0, (int)(durationS / 20))
               let northM = double.Lerp(leg.First.NorthM, leg.Second.NorthM, 20 * step / durationS)
               select new TrackPoint(leg.First.TimeS + (20 * step), Plane.ToGeo(new(30, northM)), null, null, null),
        ]);
}
