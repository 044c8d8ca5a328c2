using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios.Yaml;
using MathNet.Numerics.Statistics;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Fitting;

/// <summary>The <c>weather</c>, <c>transit</c> and <c>local_traffic</c> sections.</summary>
internal sealed class FittedSailing
{
    private const double Knot = Units.MetresPerSecondPerKnot;

    private readonly Recording _recording;
    private readonly RulesSeen _seen;
    private readonly (double DistanceM, int Pairs)? _following;
    private readonly double _followingM;

    public FittedSailing(Recording recording, Company company, RulesSeen seen)
    {
        (_recording, _seen, _following) = (recording, seen, seen.Following);
        _followingM = Math.Min(_following?.DistanceM ?? (2 * recording.Transits.Average(ship => ship.Ship.LengthM)), 5000);
        Speeds = new SpeedField(company.FreeSpeedsMps(recording.Transits, _followingM), recording.Waterway);
        Lanes = new LaneFit(recording, company, _followingM);
        Routes = RouteFit.Among(recording.LocalTrips);
        Overtakings = seen.Overtakings(Speeds.OwnSpeedMps);
    }

    public SpeedField Speeds { get; }

    public LaneFit Lanes { get; }

    public List<RouteFit> Routes { get; }

    public Shortfall Overtakings { get; }

    public YamlMap Weather() => Map(
        Assumed("fog", Text("none"), "AIS does not show fog"),
        Speeds.HasCurrent
            ? Key("current", Current())
            : Assumed("current", Text("none"), "it shows only where ships sail both ways"),
        Speeds.Tide is { } tide ? Key("tide", Tide(tide)) : null);

    public YamlMap Transit()
    {
        YamlNode EachWay(Func<Direction, string, YamlEntry> entry) =>
            Map(Directions.Both.Select(direction => entry(direction, _recording.Waterway.DirectionNames[direction])));
        double[] groundMps = [.. _recording.Transits.SelectMany(ship => ship.SpeedsMps).Where(double.IsFinite)];
        var calm = _seen.ZonesWithoutOvertaking.ToList();
        return Map(
            Assumed("speed_limit", Text("none"), "any limit is already in the speeds"),
            Fitted("least_speed", Knots(Math.Max(0.51 * Knot, groundMps.Quantile(0.001))), groundMps.Length, "slice passages"),
            Fitted("speed_by_slice", Numbers(Speeds.FactorBySlice.Select(factor => Math.Clamp(factor, 0.05, 5))), Speeds.Count,
                "ships"),
            _following is var (_, pairs)
                ? Fitted("following_distance", Metres(_followingM), pairs, "pairs of ships")
                : Assumed("following_distance", Metres(_followingM), "two ship lengths, as too few ships followed others"),
            Overtakings.Seen > 0 || Overtakings.IsPrevented
                ? Fitted("overtaking", Text(Overtakings.IsPrevented ? "false" : "true"), (int)Overtakings.Expected,
                    $"chances, {Overtakings.Seen} taken")
                : Assumed("overtaking", Text("true"), "too few ships caught up with others"),
            calm.Count == 0
                ? null
                : Fitted("no_overtaking_in", List(calm.Select(zone => Text(zone.Name))), Overtakings.Seen, "overtakings"),
            Lanes.OvertakingShift is { } shift
                ? Fitted("overtaking_shift", Number(Math.Clamp(shift, -2, 2)), Lanes.OvertakingCount, "gate crossings")
                : Assumed("overtaking_shift", Number(Math.Min(0.4, 3 * MeanBeamM / Lanes.MedianHalfWidthM)),
                    "three beams, as too few ships overtook"),
            Key("lane_by_gate", EachWay((direction, name) => FittedLanes.ByGate(Lanes.Groups[0], direction, name))),
            Key("lateral", EachWay((direction, name) => FittedLanes.Lateral(Lanes.Groups[0], direction, name))),
            Fitted(
                "wander",
                Map(Key("sd", Number(Math.Min(1, Lanes.WanderSd), 4)), Key("every", Number(Lanes.WanderEveryM, 0, "m")),
                    Lanes.WanderByGate is { } factors
                        ? Key("by_gate", Numbers(factors.Select(each => Math.Min(each, 100)), 2))
                        : null),
                Lanes.Crossings,
                "gate crossings"));
    }

    public YamlMap LocalTraffic(HourProfile hours)
    {
        var shared = hours.Fit(_recording.LocalTrips.Select(trip => trip.StartS));
        return Map(
            shared is null ? null : Fitted("by_hour", Numbers(shared, 2), _recording.LocalTrips.Count, "trips"),
            Routes.Count == 0
                ? Assumed("routes", Text("none"), "none was heard, but boats without AIS are not seen")
                : Key("routes", Map(Routes.Select((route, i) =>
                    Key(FormattableString.Invariant($"route_{i + 1}"), Route(route, hours, shared))))));
    }

    private double MeanBeamM => _recording.Transits.Average(ship => ship.Ship.BeamM);

    private YamlMap Tide(TideFit tide) => Map(
        Assumed("range", Metres(1), "AIS does not show the water's level"),
        Assumed("period", Number(TideFit.PeriodS / Units.SecondsPerHour, 4, "h"), "the moon's main tide"),
        Fitted(
            "high_water", Text(FormattableString.Invariant($"{Units.ToUtc(tide.PeakS):yyyy-MM-dd HH:mm}Z")), Speeds.Count,
            "ships; really the time of the strongest stream"),
        Key("stream", Map(
            Assumed("flood", Text(_recording.Waterway.DirectionNames.Forward), "speeds do not tell flood from ebb"),
            Fitted("rate", Knots(Math.Min(tide.RateMps, 14 * Knot)), Speeds.Count, "ships"),
            Assumed("before_high_water", Minutes(0), "if you know it, move high_water by as much"))));

    private YamlMap Current()
    {
        YamlEntry FromShips(string key, YamlNode value) => Fitted(key, value, Speeds.Count, "ships of the two directions");
        var meanMps = Speeds.ForwardCurrentMps.Average();

        // Factors on a mean near zero would multiply the variation many times over.
        var hasShape = Math.Abs(meanMps) >= Math.Max(0.05 * Knot, Speeds.ForwardCurrentMps.Max(Math.Abs) / 4);
        return Map(
            FromShips("helps", Text(_recording.Waterway.DirectionNames[meanMps >= 0 ? Direction.Forward : Direction.Reverse])),
            FromShips("mean", Knots(Math.Min(Math.Abs(meanMps), 14 * Knot))),
            Speeds.Variation is var (sdMps, _)
                ? FromShips("sd", Knots(sdMps))
                : Assumed("sd", Knots(0), "no variation stands out from that of the ships' own speeds"),
            Speeds.Variation is var (_, memoryS) ? FromShips("memory", Number(memoryS / Units.SecondsPerHour, 0, "h")) : null,
            hasShape ? FromShips("by_slice", Numbers(Speeds.ForwardCurrentMps.Select(each => each / meanMps), 2)) : null);
    }

    private YamlMap Route(RouteFit route, HourProfile hours, double[]? shared)
    {
        var (count, plane) = (route.Trips.Count, _recording.Waterway.Centreline.Plane);
        var own = Routes.Count > 1 ? hours.Fit(route.Trips.Select(trip => trip.StartS)) : null;
        var typed = route.Trips.Count(trip => trip.Ship.Category != ShipCategory.Unknown);
        var sized = route.Trips.Where(trip => trip.Ship.Particulars.LengthM > 0).ToList();
        var isFerry = 2 * route.Trips.Count(trip =>
            trip.Ship.Category is ShipCategory.Passenger or ShipCategory.HighSpeed) >= count;
        return Map(
            Fitted("points", List(route.Line.Select(plane.ToGeo).Select(point => Numbers([point.LatDeg, point.LonDeg], 5))),
                count, "trips"),
            FittedIfAny("kind", Text(isFerry ? "ferry" : "craft"), typed, "trips", "no such boat reported its type"),
            Fitted("trips_per_day",
                Number(Math.Min(20_000, route.Runs * Units.SecondsPerDay / hours.ExposureS(own ?? shared)), 2), count, "trips"),
            own is null ? null : Fitted("by_hour", Numbers(own, 2), count, "trips"),
            Fitted("speed", Knots(Math.Clamp(route.SpeedMps, 0.51 * Knot, 99 * Knot)), count, "trips"),
            FittedIfAny(
                "length", Metres(Math.Clamp((sized.Count > 0 ? sized : route.Trips).Average(trip => trip.Ship.LengthM), 1, 500)),
                sized.Count, "trips", "no such boat reported its length"),
            Fitted("keep_right", Metres(Math.Clamp(route.KeepRightM, -2000, 2000)), count, "trips"),
            double.IsFinite(route.ScatterM)
                ? Fitted("scatter", Metres(Math.Min(route.ScatterM, 2000)), count, "trips")
                : Assumed("scatter", Metres(MeanBeamM), "a ship's beam, as there are too few trips"));
    }
}
