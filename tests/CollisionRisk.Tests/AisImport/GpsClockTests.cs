using CollisionRisk.Ais.Accounts;
using CollisionRisk.Domain;
using CollisionRisk.Tests.Support.Nmea;
using static CollisionRisk.Tests.AisImport.Voyages;

namespace CollisionRisk.Tests.AisImport;

/// <summary>Logs whose only times are the sentences of GPS receivers.</summary>
public sealed class GpsClockTests
{
    private const double RolloverS = 1024 * 7 * 86_400.0;
    private const double Y2000S = 946_684_800;

    [Theory]
    [InlineData(-RolloverS, true)]
    [InlineData(-RolloverS, false)]
    [InlineData(3 * 3600, true)]
    [InlineData(-400 * 86_400, false)]
    [InlineData(Y2000S - NoonS, true)]
    public void A_second_clock_that_is_wrong_sets_no_time(double offS, bool isFirst) => AssertTimes((timeS, _) =>
        isFirst ? [Zda(timeS + offS), Rmc(timeS)] : [Rmc(timeS), Zda(timeS + offS)]);

    [Fact]
    public void A_rolled_over_clock_is_mended_by_one_that_speaks_only_later() =>
        AssertTimes((timeS, index) => index == 7 ? [Zda(timeS), Rmc(timeS - RolloverS)] : [Rmc(timeS - RolloverS)]);

    [Fact]
    public void A_rolled_over_clock_is_mended_by_base_stations() => AssertTimes((timeS, _) =>
        [Rmc(timeS - RolloverS), .. NmeaEncoder.Sentences(NmeaEncoder.BaseStation(Units.ToUtc(timeS)))]);

    [Theory]
    [InlineData(0)]
    [InlineData(5)]
    public void A_void_fix_with_the_true_time_is_believed(int withFix) =>
        AssertTimes((timeS, index) => [Rmc(timeS, isVoid: index != withFix || withFix == 0)]);

    [Fact]
    public void A_clock_that_falls_back_to_its_default_serves_as_a_stopwatch() => AssertTimes((timeS, index) =>
    [
        .. index is <= 3 or > 8 ? [Rmc(timeS)] : Array.Empty<string>(),
        .. index is >= 3 and <= 8 ? [Rmc(timeS - NoonS + 315_964_800, isVoid: true)] : Array.Empty<string>(),
    ]);

    [Fact]
    public void A_log_may_pause_or_go_back() =>
        AssertTimes((timeS, _) => [Zda(timeS), Rmc(timeS)], index => index < 4 ? 0 : index < 8 ? 3 * 86_400 : -86_400);

    [Fact]
    public void A_date_that_changes_before_midnight_is_mended() =>
        AssertTimes((timeS, index) => [Rmc(timeS + (index == 5 ? 86_400 : 0))], _ => (12 * 3600) - 60);

    [Fact]
    public void Reports_before_the_first_true_time_have_none()
    {
        var imported = Imported.From([Rmc(Y2000S, isVoid: true), Sentence, Rmc(NoonS), Sentence]);

        Assert.Equal((NoonS, 1), (imported.Points.Single().TimeS, imported[Outcome.NoTime]));
    }

    private static void AssertTimes(Func<double, int, string[]> clocks, Func<int, double>? laterS = null)
    {
        var points =
            Straight(12).Select((point, index) => point with { TimeS = point.TimeS + (laterS?.Invoke(index) ?? 0) }).ToList();

        var imported = Imported.From(points.SelectMany((point, index) => clocks(point.TimeS, index).Append(SentenceOf(point))));

        Assert.Equal(points.Select(point => point.TimeS).Order(), imported.Points.Select(point => point.TimeS));
    }

    private static string Rmc(double timeS, bool isVoid = false) => "$" + NmeaEncoder.WithChecksum(
        $"GPRMC,{Time(timeS, "HHmmss")},{(isVoid ? "V,,,," : "A,4107.5,N,02904.5,E")},0.0,0.0,{Time(timeS, "ddMMyy")},,");

    private static string Zda(double timeS) => "$" + NmeaEncoder.WithChecksum($"IIZDA,{Time(timeS, "HHmmss,dd,MM,yyyy")},00,00");
}
