using System.Globalization;

namespace CollisionRisk.Tests.Simulation;

/// <summary>The rules that a trace is held to, stated apart from any scenario file. Times are minutes.</summary>
internal sealed record AuditRules
{
    /// <summary>Any two ships of the listed classes from one end. A null direction is both.</summary>
    public (string Classes, string? Direction, double Minutes)[] Gaps { get; init; } = [];

    /// <summary>Gaps that hold in one order only.</summary>
    public (string Leaders, string Followers, double Minutes)[] GapsBehind { get; init; } = [];

    /// <summary>In the given slices, or anywhere if there are none.</summary>
    public (string Classes, string Others, int[] Slices)[] Bans { get; init; } = [];

    public string DayOnly { get; init; } = "";

    public string NightOnly { get; init; } = "";

    public double OverrunMin { get; init; }

    public bool IsOneWayByDay { get; init; }

    /// <summary>The only direction open at each UTC hour, where windows are in force.</summary>
    public Func<double, string>? WindowAt { get; init; }

    public double ClosedBelowM { get; init; }

    /// <summary>Below this, dangerous cargo waits and the rest go one way.</summary>
    public double RestrictedBelowM { get; init; }

    public (double AboveKn, Func<Auditor.Transit, bool> Holds)[] CurrentLimits { get; init; } = [];

    public (int Count, double TransferMin, double CompulsoryOverM) Pilots { get; init; } = (int.MaxValue, 0, double.MaxValue);

    public (int Count, double TransferMin) Tugs { get; init; } = (int.MaxValue, 0);

    public int[] NoOvertakingSlices { get; init; } = [];

    public required (double LatDeg, double LonDeg) Place { get; init; }
}

/// <summary>
/// Reads one replication's CSV trace and names each broken rule. It uses no code of the product. Classes have one letter.
/// </summary>
internal sealed class Auditor
{
    // Times are written to the millisecond, and this sun is good to a few minutes.
    private const double SlackMin = 1e-4;
    private const double SunSlackDeg = 0.7;

    private readonly List<Transit> _all;
    private readonly List<(double Time, double VisibilityM, double CurrentKn)> _weather;

    public Auditor(string folder)
    {
        var slices = Read(folder, "slice-entries")
            .ToLookup(row => row["vessel"], row => ((int)Number(row["slice"]), Minutes(row["time"])));
        _all = [.. Read(folder, "transits").Select(row => new Transit(
            (long)Number(row["vessel"]), row["class"][0], row["direction"], Number(row["length_m"]), Number(row["speed_kn"]),
            row["dangerous"] == "true",
            row["pilot"] == "true", row["tug"] == "true", Minutes(row["arrival"]), Minutes(row["entry"]), Minutes(row["exit"]),
            [.. slices[row["vessel"]]]))];
        _weather =
        [
            .. Read(folder, "weather")
                .Select(row => (Minutes(row["time"]), Number(row["visibility_m"]), Number(row["strongest_current_kn"]))),
        ];
        Entered = [.. _all.Where(ship => !double.IsNaN(ship.Entry)).OrderBy(ship => ship.Entry)];
    }

    public List<Transit> Entered { get; }

    public List<string> Findings(AuditRules rules) =>
    [
        .. Bookkeeping(),
        .. Entered.SelectMany(ship => AtEntry(ship, rules)),
        .. Entered.SelectMany((later, index) =>
            Entered[Math.Max(0, index - 150)..index].SelectMany(earlier => BetweenTwo(earlier, later, rules))),
        .. Escorts("pilot", Entered.Where(ship => ship.Pilot), rules.Pilots.Count, rules.Pilots.TransferMin),
        .. Escorts("tug", Entered.Where(ship => ship.Tug), rules.Tugs.Count, rules.Tugs.TransferMin),
    ];

    private static IEnumerable<string> BetweenTwo(Transit a, Transit b, AuditRules rules)
    {
        if (a.Direction == b.Direction)
        {
            return Broken(
                $"{a.Id} and {b.Id}",
                ("gap", rules.Gaps.Any(gap => gap.Classes.Contains(a.Class) && gap.Classes.Contains(b.Class)
                    && (gap.Direction ?? a.Direction) == a.Direction && b.Entry - a.Entry < gap.Minutes - SlackMin)),
                ("gap", rules.GapsBehind.Any(gap => gap.Leaders.Contains(a.Class) && gap.Followers.Contains(b.Class)
                    && b.Entry - a.Entry < gap.Minutes - SlackMin)),
                ("overtaking", b.Entry < a.Exit && rules.NoOvertakingSlices.Any(slice =>
                    (a.In([slice]).From - b.In([slice]).From) * (a.In([slice]).To - b.In([slice]).To) < -SlackMin)));
        }

        return b.Entry > a.Exit - SlackMin ? [] : Broken($"{a.Id} and {b.Id}", ("meeting", rules.Bans.Any(ban =>
            ((ban.Classes.Contains(a.Class) && ban.Others.Contains(b.Class))
                || (ban.Classes.Contains(b.Class) && ban.Others.Contains(a.Class)))
            && Math.Min(a.In(ban.Slices).To, b.In(ban.Slices).To)
                - Math.Max(a.In(ban.Slices).From, b.In(ban.Slices).From) > SlackMin)));
    }

    // No more at sea at once than there are, and those that left an end cannot serve it again before sailing or being sent back.
    private static IEnumerable<string> Escorts(string name, IEnumerable<Transit> users, int count, double transferMin)
    {
        List<Transit> recent = [];
        foreach (var ship in users)
        {
            recent.RemoveAll(other => other.Exit + transferMin <= ship.Entry + SlackMin);
            var atSea = recent.Count(other => other.Exit > ship.Entry + SlackMin);
            var (landedBeyond, sailedBack) = (
                recent.Count(other => other.Direction == ship.Direction && other.Exit <= ship.Entry + SlackMin),
                recent.Count(other => other.Direction != ship.Direction));
            if (atSea + Math.Max(0, landedBeyond - sailedBack) >= count)
            {
                yield return $"{name}: {ship.Id}";
            }

            recent.Add(ship);
        }
    }

    // Cooper's declination and a two-term equation of time; 0 is sunrise.
    private static double SunHeightDeg(double minutes, (double LatDeg, double LonDeg) place)
    {
        var day = DateTime.UnixEpoch.AddMinutes(minutes).DayOfYear + (minutes % 1440 / 1440) - 0.5;
        var year = Math.Tau * (day - 81) / 365;
        var equationOfTimeMin = (9.87 * Math.Sin(2 * year)) - (7.53 * Math.Cos(year)) - (1.5 * Math.Sin(year));
        var solarMin = (minutes % 1440) + (4 * place.LonDeg) + equationOfTimeMin;
        var declination = Math.Asin(
            0.39779 * -Math.Cos((Math.Tau * (day + 9) / 365.24) + (0.0334 * Math.Sin(Math.Tau * (day - 3) / 365.24))));
        var latitude = place.LatDeg * Math.PI / 180;
        var hourAngle = (solarMin - 720) * Math.Tau / 1440;
        var sine = (Math.Sin(latitude) * Math.Sin(declination))
            + (Math.Cos(latitude) * Math.Cos(declination) * Math.Cos(hourAngle));
        return (Math.Asin(sine) * 180 / Math.PI) + 0.833;
    }

    public static IEnumerable<string> Broken(string who, params (string Rule, bool IsBroken)[] checks) =>
        checks.Where(check => check.IsBroken).Select(check => $"{check.Rule}: {who}");

    public static IEnumerable<Dictionary<string, string>> Read(string folder, string table)
    {
        var headers = File.ReadLines(Path.Combine(folder, table + ".csv")).First().Split(',');
        return File.ReadLines(Path.Combine(folder, table + ".csv")).Skip(1)
            .Select(line => headers.Zip(line.Split(',')).ToDictionary());
    }

    public static double Number(string text) => text.Length == 0 ? double.NaN : double.Parse(text, CultureInfo.InvariantCulture);

    public static double Minutes(string text) =>
        text.Length == 0
            ? double.NaN
            : DateTimeOffset.Parse(text, CultureInfo.InvariantCulture).ToUnixTimeMilliseconds() / 60_000.0;

    // Ships are numbered as they arrive, so from the first entry on no number may be missing.
    private IEnumerable<string> Bookkeeping()
    {
        long[] numbers = [.. _all.Where(ship => ship.Arrival >= Entered[0].Entry).Select(ship => ship.Id).Order()];
        var sliceCount = Entered.Max(ship => ship.Slices.Max(slice => slice.Slice));
        return Broken(
            "some ship",
            ("counted twice", _all.DistinctBy(ship => ship.Id).Count() != _all.Count),
            ("lost", numbers[^1] - numbers[0] + 1 != numbers.Length),
            ("slices",
                Entered.Exists(ship =>
                    !ship.Slices.Select(slice => slice.Slice).Order().SequenceEqual(Enumerable.Range(1, sliceCount)))),
            ("order of times",
                Entered.Exists(ship =>
                    ship.Arrival > ship.Entry || ship.Slices[0].Time != ship.Entry || ship.Slices[^1].Time >= ship.Exit)));
    }

    private IEnumerable<string> AtEntry(Transit ship, AuditRules rules)
    {
        var weather = _weather.FindLast(change => change.Time <= ship.Entry);
        var sun = SunHeightDeg(ship.Entry, rules.Place);
        var isOpposed = Entered.Exists(other =>
            other.Entry <= ship.Entry && other.Exit > ship.Entry + SlackMin && other.Direction != ship.Direction);
        return Broken(
            $"{ship.Id}",
            ("daylight", rules.DayOnly.Contains(ship.Class)
                && Math.Min(sun, SunHeightDeg(Math.Max(ship.Entry, ship.Exit - rules.OverrunMin), rules.Place)) < -SunSlackDeg),
            ("night", rules.NightOnly.Contains(ship.Class) && sun > SunSlackDeg),
            ("one way by day", rules.IsOneWayByDay && sun > SunSlackDeg && isOpposed),
            ("window", rules.WindowAt is { } open && (open(ship.Entry / 60 % 24) != ship.Direction || isOpposed)),
            ("visibility", weather.VisibilityM < rules.ClosedBelowM
                || (weather.VisibilityM < rules.RestrictedBelowM && (ship.IsDangerous || isOpposed))),
            ("current", rules.CurrentLimits.Any(limit => weather.CurrentKn > limit.AboveKn && limit.Holds(ship))),
            ("compulsory pilot", ship.LengthM > rules.Pilots.CompulsoryOverM && !ship.Pilot));
    }

    internal sealed record Transit(
        long Id, char Class, string Direction, double LengthM, double SpeedKn, bool IsDangerous, bool Pilot, bool Tug,
        double Arrival, double Entry, double Exit, (int Slice, double Time)[] Slices)
    {
        /// <summary>When it is in a run of slices, or in the waterway if none is given.</summary>
        public (double From, double To) In(int[] slices)
        {
            var last = Array.FindLastIndex(Slices, each => slices.Length == 0 || slices.Contains(each.Slice));
            return (Array.Find(Slices, each => slices.Length == 0 || slices.Contains(each.Slice)).Time,
                last + 1 < Slices.Length ? Slices[last + 1].Time : Exit);
        }
    }
}
