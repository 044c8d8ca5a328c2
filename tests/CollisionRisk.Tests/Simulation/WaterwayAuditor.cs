using static CollisionRisk.Tests.Simulation.Auditor;

namespace CollisionRisk.Tests.Simulation;

/// <summary>
/// The rules of a waterway with tides, closures, convoys and part-way ships, stated apart from any scenario file. Places are in
/// slices from the first gate, and times in minutes. Ships go north from the first gate.
/// </summary>
internal sealed record WaterwayRules
{
    public required double[] Gates { get; init; }

    /// <summary>The first and last gate of each stream, from 1.</summary>
    public required Dictionary<string, (int First, int Last)> Streams { get; init; }

    public required double[] DepthsM { get; init; }

    /// <summary>By time and place.</summary>
    public required Func<double, double, double> LevelM { get; init; }

    /// <summary>By time and place; positive northward.</summary>
    public required Func<double, double, double> CurrentKn { get; init; }

    public double UnderKeelM { get; init; }

    public double HeadwayKn { get; init; }

    public (double AboveKn, double LongerThanM) WindLimit { get; init; }

    public (double From, double To, bool IsClearedFirst, Func<WaterwayAuditor.Voyage, bool> Holds)[] Closures { get; init; } = [];

    /// <summary>In UTC hours. Only ships that sail from end to end go with them.</summary>
    public (string Direction, double From, double To, int AtMost)[] Convoys { get; init; } = [];

    public (int[] Slices, Func<WaterwayAuditor.Voyage, WaterwayAuditor.Voyage, bool> Separates)[] Bans { get; init; } = [];

    /// <summary>By direction, the slices at whose end ships may stop.</summary>
    public (string Direction, int Slice, int Room)[] WaitingPlaces { get; init; } = [];

    public int[] NoOvertakingSlices { get; init; } = [];

    public double GapMin { get; init; }

    public int Pilots { get; init; }
}

/// <summary>Reads one replication's CSV trace and names each broken rule. It uses no code of the product.</summary>
internal sealed class WaterwayAuditor
{
    private const double SlackMin = 1e-4;

    // The trace has no times within a slice, so there a ship is taken to move steadily.
    private const double WithinSliceSlackMin = 3;
    private const double SlackM = 0.03;
    private const double SlackKn = 0.15;

    private readonly List<(double Time, double WindKn)> _winds;

    public WaterwayAuditor(string folder)
    {
        var slices = Read(folder, "slice-entries").ToLookup(
            row => row["vessel"], row => ((int)Number(row["slice"]), Minutes(row["time"]), Number(row["share_of_slice"])));
        var stops = Read(folder, "stops").ToLookup(
            row => row["vessel"], row => ((int)Number(row["slice"]), Minutes(row["from"]), Minutes(row["to"])));
        Voyages =
        [
            .. Read(folder, "transits").Where(row => row["entry"].Length > 0).Select(row => new Voyage(
                row["vessel"], row["stream"], row["direction"], Number(row["length_m"]), Number(row["beam_m"]),
                Number(row["draught_m"]),
                Number(row["speed_kn"]), row["pilot"] == "true", Minutes(row["entry"]), Minutes(row["exit"]),
                [.. slices[row["vessel"]]], [.. stops[row["vessel"]]])).OrderBy(ship => ship.Entry),
        ];
        _winds = [.. Read(folder, "weather").Select(row => (Minutes(row["time"]), Number(row["wind_kn"])))];
    }

    public List<Voyage> Voyages { get; }

    public List<string> Findings(WaterwayRules rules) =>
    [
        .. Voyages.SelectMany(ship => OfOne(ship, rules)),
        .. Voyages.SelectMany((later, index) => Voyages[..index].Where(earlier => earlier.Exit > later.Entry)
            .SelectMany(earlier => BetweenTwo(earlier, later, rules))),
    ];

    private static IEnumerable<string> BetweenTwo(Voyage a, Voyage b, WaterwayRules rules)
    {
        IEnumerable<(double Lead, double Trail, double Slack)> Leads(int[] slices) =>
            from slice in slices
            let south = Math.Max(slice - 1, Math.Max(a.Stretch(rules).South, b.Stretch(rules).South))
            let north = Math.Min(slice, Math.Min(a.Stretch(rules).North, b.Stretch(rules).North))
            where north - south > 1e-3
            select (a.At(south, slice, rules) - b.At(south, slice, rules), a.At(north, slice, rules) - b.At(north, slice, rules),
                north - south > 0.999 ? SlackMin : WithinSliceSlackMin);

        // Two ships have passed where one is first at one end of a slice, and the other at the other.
        bool PassIn(int[] slices) => Leads(slices).Any(each =>
            each.Lead * each.Trail < 0 && Math.Min(Math.Abs(each.Lead), Math.Abs(each.Trail)) > each.Slack);
        return a.Direction == b.Direction
            ? Broken(
                $"{a.Id} and {b.Id}", ("overtaking", PassIn(rules.NoOvertakingSlices)),
                ("gap", a.Start(rules) == b.Start(rules) && b.Entry - a.Entry < rules.GapMin - SlackMin))
            : Broken($"{a.Id} and {b.Id}", ("meeting", rules.Bans.Any(ban => ban.Separates(a, b) && PassIn(ban.Slices))));
    }

    private static double DepthM(double place, WaterwayRules rules)
    {
        var gate = Math.Clamp(Array.FindLastIndex(rules.Gates, each => each <= place), 0, rules.Gates.Length - 2);
        var along = (place - rules.Gates[gate]) / (rules.Gates[gate + 1] - rules.Gates[gate]);
        return double.Lerp(rules.DepthsM[gate], rules.DepthsM[gate + 1], along);
    }

    private IEnumerable<string> OfOne(Voyage ship, WaterwayRules rules)
    {
        var ((south, north), sign) = (ship.Stretch(rules), ship.IsNorthbound ? 1 : -1);
        var soundings = ship.Slices.SelectMany(visit => rules.Gates.Concat([visit.Slice - 1, visit.Slice - 0.5, visit.Slice])
                .Where(place => place >= Math.Max(south, visit.Slice - 1) && place <= Math.Min(north, visit.Slice))
                .Select(place => (Time: ship.At(place, visit.Slice, rules), Place: place))).ToList();
        var whileStopped = ship.Stops.SelectMany(stop => Enumerable.Range(0, 11)
            .Select(tenth =>
                (Time: double.Lerp(stop.From, stop.To, tenth / 10.0), Place: stop.Slice - (ship.IsNorthbound ? 0.0 : 1))));
        var (day, hour) = (Math.Floor(ship.Entry / 1440), ship.Entry % 1440 / 60);
        int InConvoy(double from) => Voyages.Count(other => other.IsThrough(rules) && other.Direction == ship.Direction
            && other.Entry >= (1440 * day) + (60 * from) - SlackMin && other.Entry <= ship.Entry);
        int StoppedWith(int slice, double time) => Voyages.Count(other => other.Direction == ship.Direction
            && other.Stops.Any(stop => stop.Slice == slice && stop.From <= time && stop.To > time + SlackMin));
        return Broken(
            ship.Id,
            ("stretch", Math.Abs(ship.Slices.Sum(visit => visit.Share) - (north - south)) > 1e-3
                || ship.Slices.Any(visit => visit.Slice < south + 1e-3 || visit.Slice - 1 > north - 1e-3)),
            ("under keel", soundings.Concat(whileStopped).Any(at =>
                DepthM(at.Place, rules) + rules.LevelM(at.Time, at.Place) - ship.DraughtM < rules.UnderKeelM - SlackM)),
            ("headway", ship.Slices.Any(visit =>
                ship.SpeedKn + (sign * rules.CurrentKn(visit.Time + 4, visit.Slice - 0.5)) < rules.HeadwayKn - SlackKn)),
            ("wind", ship.LengthM > rules.WindLimit.LongerThanM
                && _winds.FindLast(each => each.Time <= ship.Entry).WindKn > rules.WindLimit.AboveKn),
            ("closure", rules.Closures.Any(closure => closure.Holds(ship) && ship.Entry < closure.To - SlackMin
                && (closure.IsClearedFirst ? ship.Exit : ship.Entry) > closure.From + SlackMin)),
            ("convoy", ship.IsThrough(rules) && rules.Convoys.Length > 0 && !rules.Convoys.Any(convoy =>
                convoy.Direction == ship.Direction && hour >= convoy.From && hour <= convoy.To
                    && InConvoy(convoy.From) <= convoy.AtMost)),
            ("waiting place", ship.Stops.Any(stop => !rules.WaitingPlaces.Any(place =>
                (place.Direction, place.Slice) == (ship.Direction, stop.Slice)
                    && StoppedWith(stop.Slice, stop.From) <= place.Room))),
            ("pilot", ship.HasPilot
                && Voyages.Count(other =>
                    other.HasPilot && other.Entry <= ship.Entry && other.Exit > ship.Entry + SlackMin) > rules.Pilots));
    }

    internal sealed record Voyage(
        string Id, string Stream, string Direction, double LengthM, double BeamM, double DraughtM, double SpeedKn, bool HasPilot,
        double Entry, double Exit, (int Slice, double Time, double Share)[] Slices, (int Slice, double From, double To)[] Stops)
    {
        public bool IsNorthbound => Direction == "north";

        public bool IsThrough(WaterwayRules rules) => rules.Streams[Stream] == (1, rules.Gates.Length);

        public (double South, double North) Stretch(WaterwayRules rules) =>
            (rules.Gates[rules.Streams[Stream].First - 1], rules.Gates[rules.Streams[Stream].Last - 1]);

        public double Start(WaterwayRules rules) => IsNorthbound ? Stretch(rules).South : Stretch(rules).North;

        /// <summary>When it is at a place while it sails a slice. NaN where it does not sail that slice.</summary>
        public double At(double place, int slice, WaterwayRules rules)
        {
            var index = Array.FindIndex(Slices, visit => visit.Slice == slice);
            if (index < 0)
            {
                return double.NaN;
            }

            var leaves = Stops.Where(stop => stop.Slice == slice).Select(stop => stop.From)
                .DefaultIfEmpty(index + 1 < Slices.Length ? Slices[index + 1].Time : Exit).First();
            var enteredAt = index == 0 ? Start(rules) : IsNorthbound ? slice - 1 : slice;
            return double.Lerp(Slices[index].Time, leaves, Math.Abs(place - enteredAt) / Slices[index].Share);
        }
    }
}
