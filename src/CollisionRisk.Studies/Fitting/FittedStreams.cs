using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Scenarios.Yaml;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Fitting;

/// <summary>
/// The <c>traffic</c> section: a stream for each direction, kind of ship, and pair of gates where ships join and leave.
/// </summary>
internal sealed class FittedStreams(Recording recording, SpeedField speeds, LaneFit lanes, HourProfile hours, FittedRules rules)
{
    // With fewer ships than this, a stream borrows from the others of its kind.
    private const int FewestOwn = 15;
    private const int FewestForOwnHours = 200;
    private const int MostStreams = 150;
    private const string Untyped = "no such ship reported its type";

    public YamlMap ToYaml() => Map(
        Assumed("arrival_factor", Number(1), "traffic stays as it was recorded"),
        Key("streams", Map(Streams().Select(stream => Stream(stream.Span, [.. stream.Ships])))));

    // Past the limit, the rarest stretches join the likest that is kept.
    private IEnumerable<(GateSpan Span, IEnumerable<SeenTransit> Ships)> Streams()
    {
        var kept = recording.Counted.GroupBy(ship => (ship.Direction, ship.Kind))
            .SelectMany(kind => kind.CountBy(ship => ship.Span).OrderByDescending(span => span.Value)
                .Select((span, rank) => (kind.Key, Span: span.Key, Claim: rank == 0 ? int.MaxValue : span.Value)))
            .OrderByDescending(each => each.Claim).Take(MostStreams).ToLookup(each => each.Key, each => each.Span);
        return from ship in recording.Counted
               let span = kept[(ship.Direction, ship.Kind)]
                   .MinBy(other => Math.Abs(other.First - ship.Span.First) + Math.Abs(other.Last - ship.Span.Last))
               group ship by (ship.Direction, ship.Kind, Span: span) into stream
               orderby stream.Key.Direction, stream.Key.Kind.Type, stream.Key.Kind.IsTow, stream.Key.Span.First,
                   -stream.Key.Span.Last
               select (stream.Key.Span, stream.AsEnumerable());
    }

    // Many inland ships broadcast a draught of a few decimetres. Even an empty barge draws a 150th of its length (assumed).
    private static double? DraughtRatioOf(SeenTransit ship) =>
        ship.Ship.Particulars is { LengthM: > 0 and var lengthM, DraughtM: { } draughtM } && draughtM >= lengthM / 150
            ? lengthM / draughtM
            : null;

    private static double? LengthOf(SeenTransit ship) => ship.Ship.Particulars.LengthM is > 0 and var lengthM ? lengthM : null;

    private static double? SlendernessOf(SeenTransit ship) =>
        ship.Ship.IsSizeEstimated ? null : ship.Ship.LengthM / ship.Ship.BeamM;

    private static YamlEntry? Distributed(
        string key, List<(SeenTransit Ship, double Value)> sample, double least, double most, Func<double, YamlNode> show) =>
        sample.Count == 0 ? null : Distribution(
            key,
            SampleFit.Of(sample.Select(each => Math.Clamp(each.Value, least, most))),
            value => show(Math.Clamp(value, least, most)),
            sample.DistinctBy(each => each.Ship.Direction).Count() > 1 ? "ships of both directions" : "ships");

    private static YamlEntry? WithLength(string key, List<(SeenTransit Ship, double Value)> sample)
    {
        List<(double, double)> pairs =
            [.. sample.Where(each => LengthOf(each.Ship) is not null).Select(each => (each.Ship.Ship.LengthM, each.Value))];
        return SampleFit.Dependence(pairs) is not 0 and var correlation
            ? Fitted(key, Number(correlation, 2), pairs.Count, "ships")
            : null;
    }

    private YamlEntry Stream(GateSpan span, SeenTransit[] ships)
    {
        var (direction, kind, names) = (ships[0].Direction, ships[0].Kind, recording.Waterway.DirectionNames);
        var (profile, profileCount) = ProfileOf(ships);
        List<(SeenTransit Ship, double Value)> Sample(Func<SeenTransit, double?> value)
        {
            var ofKind = recording.Transits.Where(ship => ship.Kind == kind && value(ship) is not null)
                .Select(ship => (ship, value(ship)!.Value)).ToList();
            var oneWay = ofKind.FindAll(each => each.ship.Direction == direction);
            return oneWay.FindAll(each => each.ship.Span == span) is { Count: >= FewestOwn } own ? own
                : oneWay.Count >= FewestOwn ? oneWay
                : ofKind;
        }

        var slenderness = Sample(SlendernessOf);
        var ownSpeeds = Sample(ship => speeds.OwnSpeedMps.TryGetValue(ship, out var speedMps) ? speedMps : null);
        const double Knot = Units.MetresPerSecondPerKnot;
        var (isThrough, group) = (span == new GateSpan(0, recording.Waterway.Gates.Count - 1), lanes.GroupOf(ships[0]));
        var typed = ships.Where(ship => ship.Ship.Category != ShipCategory.Unknown).ToList();
        var name = $"{names[direction]}_{(kind.IsTow ? "tow" : Fields.NameOf(kind.Type))}"
            + (isThrough ? "" : FormattableString.Invariant($"_{span.First + 1}_{span.Last + 1}"));
        return Key(name, Map(
            FittedIfAny("type", Text(Fields.NameOf(kind.Type)), typed.Count, "type codes", Untyped),
            isThrough ? null : Fitted("between_gates", Numbers([span.First + 1, span.Last + 1]), ships.Length, "transits"),
            Fitted("directions", Map(Directions.Both.Select(each => Key(names[each], each == direction ? "100%" : "0%"))),
                ships.Length, "transits"),
            Fitted("per_year", Number(ships.Length * Units.SecondsPerYear / hours.ExposureS(profile), 1), ships.Length,
                "transits"),
            profile is null ? null : Fitted("by_hour", Numbers(profile, 2), profileCount, "entries"),
            Spacing(ships, profile),
            Distributed("length", Sample(LengthOf), 1, 600, Metres)
                ?? Assumed("length", Metres(Math.Clamp(ships.Average(ship => ship.Ship.LengthM), 1, 600)),
                    "no such ship reported its length"),
            Distributed("length_to_beam", slenderness, 1, 200, ratio => Number(ratio, 2))
                ?? Assumed("length_to_beam",
                    Number(Math.Clamp(ships.Average(ship => ship.Ship.LengthM / ship.Ship.BeamM), 1, 200), 2),
                    "no such ship reported its beam"),
            WithLength("length_slenderness_correlation", slenderness),
            Distributed("length_to_draught", Sample(DraughtRatioOf), 1, 200, ratio => Number(ratio, 1))
                ?? Assumed("length_to_draught", Number(19), "no such ship reported its draught"),
            Distributed("speed", ownSpeeds, 0.51 * Knot, 59 * Knot, Knots)
                ?? Assumed("speed", Knots(Math.Min(ships.Average(ship => ship.UsualSpeedMps), 59 * Knot)),
                    "no such ship was timed over a slice"),
            WithLength("length_speed_correlation", ownSpeeds),
            group == lanes.Groups[0] ? null : FittedLanes.ByGate(group, direction, "lane_by_gate"),
            group == lanes.Groups[0] ? null : FittedLanes.Lateral(group, direction, "lateral"),
            FittedIfAny(
                "dangerous", Number(typed.Count(ship => ship.IsDangerous) / Math.Max(1.0, typed.Count)), typed.Count,
                    "type codes", Untyped),
            Assumed("loaded", Text("50%"), "AIS does not show cargo"),
            Assumed("pilot_requests", Text("0%"), "AIS does not show pilots"),
            Assumed("tug_requests", Text("0%"), "escorts are not recognised")));
    }

    // The narrowest group of ships that shows a profile gives it.
    private (double[]? Profile, int Count) ProfileOf(SeenTransit[] ships)
    {
        IReadOnlyList<SeenTransit>[] groups = rules.ShapeTheHours ? [] :
        [
            ships.Length >= FewestForOwnHours ? ships : [],
            [.. recording.Counted.Where(ship => ship.Direction == ships[0].Direction)],
            recording.Counted,
        ];
        return groups.Select(group => (Profile: hours.Fit(group.Select(ship => ship.EntryS)), group.Count))
            .FirstOrDefault(fit => fit.Profile is not null);
    }

    private YamlEntry Spacing(SeenTransit[] ships, double[]? profile)
    {
        var fit = SampleFit.OfSpacing(recording.Headways(ships).Select(headway => hours.ExposureS(profile, headway)));
        return rules.MakeShipsWait ? Assumed("spacing", Text("exponential"), "ships queue unseen, so only their entries show")
            : fit.AndersonDarling is not { } statistic ? Assumed("spacing", Text("exponential"), "too few headways to tell")
            : Fitted(
                "spacing",
                fit.Shape switch
                {
                    SampleFit.Exponential => Text("exponential"),
                    SampleFit.Constant => Text("regular"),
                    _ => Map(Key("distribution", fit.Shape), Key("cv", Number(Math.Clamp(fit.Sd / fit.Mean, 0.01, 3), 2))),
                },
                fit.Count,
                FormattableString.Invariant($"headways; Anderson-Darling {statistic:0.00}"));
    }
}
