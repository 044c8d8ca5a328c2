using CollisionRisk.Ais.Accounts;
using CollisionRisk.Domain;
using CollisionRisk.Files.Times;
using CollisionRisk.Tests.Support.Nmea;
using NodaTime;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

public sealed class TimeTests
{
    private static readonly DateTimeZone Paris = DateTimeZoneProviders.Tzdb["Europe/Paris"];

    [Theory]
    [InlineData("2024-05-20 12:00:00, #", 0)]
    [InlineData("2024-05-20T15:00:00.250+03:00 #", 0.25)]
    [InlineData("[2024/05/20 12:00:01] #", 1)]
    [InlineData("north;20.05.2024 12:00:02;#", 2)]
    [InlineData("5/20/2024 12:00:03 PM\t#", 3)]
    [InlineData("20240520120004 #", 4)]
    [InlineData("1716206405.5 #", 5.5)]
    [InlineData("1716206406125,#", 6.125)]
    [InlineData("#,1716206407", 7)]
    [InlineData("#,s28089,d-103,T39.44,r08NORTH,1716206408", 8)]
    [InlineData("#;2024-05-20 12:00:09", 9)]
    [InlineData("<s:north,c:1716206410>#", 10)]
    [InlineData("<c:1716206411500>#", 11.5)]
    [InlineData("<s:north><c:1716206412>#", 12)]
    [InlineData("<c:1716206413>\n#", 13)]
    [InlineData("$PGHP,1,2024,5,20,12,0,14,75,219,,2190047,1,39\n#", 14.075)]
    [InlineData("$GPRMC,120015.50,A,4107.5,N,02904.5,E,0.0,0.0,200524,,\n#", 15.5)]
    [InlineData("$GNZDA,120016.00,20,05,2024,00,00\n#", 16)]
    public void A_sentence_takes_its_time_from_wherever_the_logger_put_it(string layout, double secondsPastNoon)
    {
        var lines = layout.Split('\n').Select(line => line.StartsWith('$')
            ? "$" + NmeaEncoder.WithChecksum(line[1..])
            : string.Concat(
                line.Split('<', '>').Select((piece, index) => index % 2 == 1 ? NmeaEncoder.TagBlock($"{piece}") : piece))
                .Replace("#", Sentence, StringComparison.Ordinal));

        Assert.Equal(NoonS + secondsPastNoon, Imported.From(lines).Points.Single().TimeS, 1e-4);
    }

    [Theory]
    [InlineData("2024-05-20T12:00:00Z")]
    [InlineData("2024-05-20 12:00:00 UTC")]
    [InlineData("2024-05-20 07:00:00-0500")]
    [InlineData("2024-5-20 12:00")]
    [InlineData("20/05/2024 12:00")]
    [InlineData("05/20/24 12:00 pm")]
    [InlineData("20-May-2024 12:00:00")]
    [InlineData("\"Mon, May 20, 2024 12:00:00 GMT\"")]
    [InlineData("20.5.2024 12.00.00")]
    [InlineData("20240520T120000Z")]
    [InlineData("1716206400.0")]
    [InlineData("1716206400000000000")]
    [InlineData("1.7162064e9")]
    [InlineData("45432.5")]
    public void A_table_may_spell_a_time_in_any_usual_way(string time) =>
        Assert.Equal(NoonS, Imported.From(["mmsi,time,lat,lon", $"1,{time},41,29"]).Points.Single().TimeS);

    [Theory]
    [InlineData("2024-03-30T23:30:00Z")]
    [InlineData("2024-10-26T23:30:00Z")]
    public void Local_stamps_are_followed_through_a_clock_change(string startUtc)
    {
        var start = Point with { TimeS = DateTimeOffset.Parse(startUtc, null).ToUnixTimeSeconds() };
        var points = Straight(240, 60, from: start);
        var zone = TimeZoneInfo.CreateCustomTimeZone("CET", TimeSpan.FromHours(1), "", "", "", [EuropeanSummerTime()]);
        string Local(double timeS) => Time(Units.ToUnixTimeS(TimeZoneInfo.ConvertTimeFromUtc(Units.ToUtc(timeS), zone)));
        var options = Imported.Defaults with { Zone = Paris };

        var log = Imported.From(points.Select(point => $"{Local(point.TimeS)} {SentenceOf(point)}"), options);
        var byVessel = Imported.From(
            ["mmsi,time,lat,lon", .. "12".SelectMany(id => points.Select(point => $"{id},{Local(point.TimeS)},41,29"))], options);

        Assert.Equal(points.Select(point => point.TimeS), log.Tracks.Single().Points.Select(point => point.TimeS));
        Assert.Equal(points.Concat(points).Select(point => point.TimeS), byVessel.Points.Select(point => point.TimeS));
    }

    [Fact]
    public void A_time_that_the_spring_change_skipped_is_dropped_and_a_zone_in_the_stamp_wins()
    {
        var imported = Imported.From(
            [$"2024-03-31 02:30:00 {Sentence}", $"2024-05-20 12:00:00Z {Sentence}"], Imported.Defaults with { Zone = Paris });

        Assert.Equal(1, imported[Outcome.SkippedTime]);
        Assert.Equal(NoonS, imported.Points.Single().TimeS);
    }

    [Fact]
    public void Base_stations_reveal_stamps_that_are_off_utc()
    {
        string[] log = [.. Enumerable.Range(0, 5).SelectMany(index =>
            Lines(NoonS + 7200 + index, NmeaEncoder.BaseStation(Units.ToUtc(NoonS + index)))), Line(Point)];

        Assert.Contains("2 h ahead of UTC; add --timezone", Imported.From(log).Warnings, StringComparison.Ordinal);
        Assert.Empty(Imported.From(log, Imported.Defaults with { Zone = Paris }).Warnings);
    }

    [Fact]
    public void A_log_with_no_time_is_refused_and_the_option_that_it_names_mends_it()
    {
        string[] log = [.. NmeaEncoder.Sentences(NmeaEncoder.BaseStation(Units.ToUtc(NoonS))), Sentence];

        Assert.Matches("no time.*--time-from-base-stations", Imported.Refusal(log));
        Assert.Equal([Point], Imported.From(log, Imported.Defaults with { UsesStationTime = true }).Points);
    }

    [Theory]
    [InlineData("13/04/2024", "2024-04-03")]
    [InlineData("03/13/2024", "2024-03-04")]
    public void The_last_row_of_a_long_pipe_settles_the_date_order(string lastDate, string firstDate)
    {
        // Longer than what is held in memory while looking ahead.
        var padding = new string('x', 1000);
        var rows = Enumerable.Range(1, 10_000).Select(id => $"{id},03/04/2024 10:00,41,29,{padding}");

        var imported = Imported.From(["mmsi,time,lat,lon,note", .. rows, $"10001,{lastDate} 10:00,41,29,"]);

        Assert.Equal(10_001, imported.Points.Count);
        Assert.Equal(firstDate + " 10:00:00", Time(imported.Points[0].TimeS));
    }

    [Fact]
    public void Dates_that_could_be_either_are_refused_until_the_user_says()
    {
        string[] table = ["mmsi,time,lat,lon", "1,03/03/2024 10:00,41,29", "2,03/04/2024 10:00,41,29"];

        Assert.Matches("'03/04/2024' are ambiguous.*--date-order", Imported.Refusal(table));
        Assert.Single(Imported.From(table[..2]).Points);
        var monthFirst = Imported.From(table, Imported.Defaults with { DateOrder = DateOrder.MonthFirst });
        Assert.Equal("2024-03-04 10:00:00", Time(monthFirst.Points[1].TimeS));
    }

    [Fact]
    public void A_file_with_both_date_orders_is_refused()
    {
        var rows = Enumerable.Range(1, 20).Select(id => $"{id},{(id <= 12 ? "13/04" : "04/14")}/2024 10:00,41,29");

        Assert.Contains("ambiguous", Imported.Refusal(["mmsi,time,lat,lon", .. rows]), StringComparison.Ordinal);
    }

    [Fact]
    public void Outages_and_missing_days_are_not_observed_time()
    {
        double[] starts = [NoonS, NoonS + 4800, NoonS + 14_400, NoonS + (3 * 86_400)];

        var imported =
            Imported.From(starts.SelectMany(startS => Straight(61, 60, from: Point with { TimeS = startS })).Select(Line));

        Assert.Equal(
            [new Domain.Period(NoonS, NoonS + 8401), new(starts[2], starts[2] + 3601), new(starts[3], starts[3] + 3601)],
            imported.Result.ObservedPeriods);
    }

    private static TimeZoneInfo.AdjustmentRule EuropeanSummerTime() => TimeZoneInfo.AdjustmentRule.CreateAdjustmentRule(
        new DateTime(2020, 1, 1),
        new DateTime(2030, 12, 31),
        TimeSpan.FromHours(1),
        TimeZoneInfo.TransitionTime.CreateFloatingDateRule(new DateTime(1, 1, 1, 2, 0, 0), 3, 5, DayOfWeek.Sunday),
        TimeZoneInfo.TransitionTime.CreateFloatingDateRule(new DateTime(1, 1, 1, 3, 0, 0), 10, 5, DayOfWeek.Sunday));
}
