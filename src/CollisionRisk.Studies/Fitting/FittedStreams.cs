using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Scenarios.Yaml;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Fitting;

/// <summary>The <c>traffic</c> section: a stream for each direction and type.</summary>
internal sealed class FittedStreams(Recording recording, SpeedField speeds, HourProfile hours, FittedRules rules)
{
    // With fewer ships than this, a stream borrows from the other direction.
    private const int FewestOwn = 15;
    private const int FewestForOwnHours = 200;

    public YamlMap ToYaml() => Map(
        Key("arrival_factor", Number(1)),
        Key("streams", Map(recording.Counted.GroupBy(ship => (ship.Direction, ship.Type)).OrderBy(stream => stream.Key)
            .Select(stream => Stream([.. stream])))));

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

    private YamlEntry Stream(SeenTransit[] ships)
    {
        var (direction, type, names) = (ships[0].Direction, ships[0].Type, recording.Waterway.DirectionNames);
        var (profile, profileCount) = ProfileOf(ships);
        List<(SeenTransit Ship, double Value)> Sample(Func<SeenTransit, double?> value)
        {
            var ofType = recording.Transits.Where(ship => ship.Type == type && value(ship) is not null)
                .Select(ship => (ship, value(ship)!.Value)).ToList();
            return ofType.FindAll(each => each.ship.Direction == direction) is { Count: >= FewestOwn } own ? own : ofType;
        }

        var slenderness = Sample(SlendernessOf);
        var ownSpeeds = Sample(ship => speeds.OwnSpeedMps.TryGetValue(ship, out var speedMps) ? speedMps : null);
        const double Knot = Units.MetresPerSecondPerKnot;
        return Key($"{names[direction]}_{Fields.NameOf(type)}", Map(
            Key("type", Fields.NameOf(type)),
            Key("directions", Map(Directions.Both.Select(each => Key(names[each], each == direction ? "100%" : "0%")))),
            Fitted("per_year", Number(ships.Length * Units.SecondsPerYear / hours.ExposureS(profile), 1), ships.Length,
                "transits"),
            profile is null ? null : Fitted("by_hour", Numbers(profile, 2), profileCount, "entries"),
            Spacing(ships, profile),
            Distributed("length", Sample(LengthOf), 1, 600, Metres)
                ?? Assumed("length", Metres(Math.Clamp(ships.Average(ship => ship.Ship.LengthM), 1, 600)),
                    "no such ship reported its length"),
            Distributed("length_to_beam", slenderness, 1, 200, ratio => Number(ratio, 2)),
            WithLength("length_slenderness_correlation", slenderness),
            Distributed("length_to_draught", Sample(DraughtRatioOf), 1, 200, ratio => Number(ratio, 1)),
            Distributed("speed", ownSpeeds, 0.51 * Knot, 59 * Knot, Knots)
                ?? Assumed("speed", Knots(Math.Min(ships.Average(ship => ship.UsualSpeedMps), 59 * Knot)),
                    "no such ship was timed over a slice"),
            WithLength("length_speed_correlation", ownSpeeds),
            Fitted("dangerous", Number(ships.Average(ship => ship.IsDangerous ? 1 : 0)), ships.Length, "type codes"),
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
