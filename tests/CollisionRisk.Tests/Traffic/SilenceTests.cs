using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Tests.Support;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Traffic;

public sealed class SilenceTests : IDisposable
{
    private const double HourS = Units.SecondsPerHour;
    private const double DayS = Units.SecondsPerDay;

    private readonly TempFolder _folder = new();

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    // The closed form for 6 ships a day each way is 10.5 in sector 1; these 5 days' own ships give a little less.
    [Theory]
    [InlineData("sparse-gates-heard.csv", 10.5)]
    [InlineData("sparse-gates-beyond.csv", 10.5)]
    [InlineData(null, 20)]
    public void Quiet_water_gives_the_candidates_of_a_receiver_that_never_fails(string? gates, double headOnPerYear)
    {
        var run = Geometric(gates is null ? [] : ["--waterway", Stores.Input(gates)]);

        Assert.Equal(1, Tool.Table(Out, "sectors", "type")[0].Number("candidates_per_year") / headOnPerYear, 0.1);
        Assert.DoesNotContain("outage", run.Error + run.Out, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("all", 120)]
    [InlineData("heard", 12.48)]
    [InlineData("100h", 100)]
    [InlineData("7 days", 168)]
    [InlineData("06:00-18:00", 60)]
    [InlineData("2024-06-03/2024-06-04,2024-06-04,2024-06-06T10:00+02:00/2024-06-06 12:00", 52)]
    public void The_user_can_state_the_hours_covered(string covered, double hours)
    {
        Geometric("--covered", covered);

        Assert.Equal(hours, 24 * (double)Tool.Headline(Out)["coverage"]!["observed_days"]!, 0.01);
    }

    [Theory]
    [InlineData("120", "expected all, heard")]
    [InlineData("2h", "12.48 h in which messages were heard")]
    [InlineData("2023-01-01", "nothing was heard then")]
    [InlineData("2024-06-05/2024-06-03", "must end after it starts")]
    public void Hours_that_cannot_be_right_are_refused(string covered, string cause) => Assert.Contains(
        cause, Tool.Refuses("ais", "geometric", Stores.Input("sparse.csv"), "--covered", covered, "--out", Out));

    [Theory]
    [InlineData(60, 1, 24)]
    [InlineData(24, 1, 24)]
    [InlineData(6, 1, 24)]
    [InlineData(1, 1, 24)]
    [InlineData(60, 10, 24)]
    [InlineData(60, 1, 12)]
    public void Empty_water_is_no_outage(int perDay, int inConvoy, int openHours)
    {
        var outages = Enumerable.Range(1, 4)
            .SelectMany(seed => Silences.OutagesIn(Heard(Ships(perDay, inConvoy, openHours, seed))));

        Assert.InRange(outages.Sum(outage => outage.DurationS) / (4 * 20 * DayS), 0, 0.02);
    }

    [Theory]
    [InlineData(60, 8, false)]
    [InlineData(24, 24, false)]
    [InlineData(6, 72, false)]
    [InlineData(6, 2, true)]
    public void An_outage_is_found_by_its_length_or_by_a_moored_ship(int perDay, double hours, bool hasMooredShip)
    {
        var off = new Period(MidnightS + (5 * DayS), MidnightS + (5 * DayS) + (hours * HourS));
        var ships = Ships(perDay).Where(ship => off.OverlapS(new(ship.Points[0].TimeS, ship.Points[^1].TimeS)) == 0).ToList();
        ships.AddRange(hasMooredShip ? [Straight(Cargo(9999), MidnightS, new(300, 0), 0, 0, 20 * DayS, everyS: 180)] : []);

        Assert.Equal(off.DurationS, Assert.Single(Silences.OutagesIn(Heard(ships, off))).OverlapS(off), 1.0);
    }

    [Fact]
    public void A_short_outage_is_found_by_the_ship_that_it_cuts_off()
    {
        var ships = Ships(perDay: 6);
        var cutS = ships[40].Points[8].TimeS + 1;

        Assert.Equal(cutS, Assert.Single(Silences.OutagesIn(Heard(ships, new Period(cutS, cutS + HourS)))).StartS, 1.0);
    }

    // Twenty days of random arrivals, each ship first heard and lost at its own range of 3 to 5 km.
    private static List<Track> Ships(int perDay, int inConvoy = 1, int openHours = 24, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, 20 * perDay / inConvoy)
            .Select(_ => MidnightS + (DayS * random.Next(20)) + Math.Round(openHours * HourS * random.NextDouble())).Order()
            .SelectMany(timeS => Enumerable.Range(0, inConvoy).Select(place => timeS + (300 * place)))
            .Select((timeS, i) => Through(Cargo(i + 1), timeS, default, 180 * (i % 2), 4, random.Next(750, 1250), everyS: 60))];
    }

    private static TrackSet Heard(List<Track> ships, Period off = default)
    {
        Track[] tracks = [.. ships.Select((ship, id) =>
            ship with { Id = id, Points = Array.FindAll(ship.Points, point => !off.Contains(point.TimeS)) })];
        var coverage = new Ais.Accounts.Coverage();
        tracks.SelectMany(track => track.Points).ToList().ForEach(point => coverage.Add((long)(1000 * point.TimeS)));
        return new TrackSet("heard", false, coverage.ObservedPeriods(1800), tracks);
    }

    private Tool Geometric(params string[] options) =>
        Tool.Succeeds(["ais", "geometric", Stores.Input("sparse.csv"), .. options, "--no-report", "--out", Out]);
}
