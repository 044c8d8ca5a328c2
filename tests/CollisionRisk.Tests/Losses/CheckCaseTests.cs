using CollisionRisk.Models.Losses;
using CollisionRisk.Scenarios;

namespace CollisionRisk.Tests.Losses;

/// <summary>Cases worked apart from this code, from the IMO's formulas and FRAM's tables, each in its source's money.</summary>
public sealed class CheckCaseTests
{
    internal static LossModel Bundled { get; } = Scenario.Load(Scenario.Istanbul).Settings.Losses;

    private static OilModel Oil2009 => Bundled.Oil with { FirstTonneUsd = 42_301 };

    [Fact]
    public void A_spill_costs_what_the_IMO_curves_give()
    {
        var allSpills = Bundled.Oil with { FirstTonneUsd = 67_275, CostExponent = 0.5893 };
        Assert.Equal(3_942_337, allSpills.CostUsd(1000), 1.0);
        Assert.Equal(6_255_336, Oil2009.CostUsd(1000), 1.0);
        Assert.Equal(1, allSpills.CostUsd(31.90) / Oil2009.CostUsd(31.90), 1e-4);
    }

    [Fact]
    public void A_grounded_tanker_has_each_outcome_priced_before_they_are_averaged()
    {
        var (spills, aboard) = (Oil2009.Spills.Grounding, Oil2009.Aboard(4198, 100_000, 11));
        Assert.Equal([3136.58, 6273.16, 102_728.7], spills.Select(spill => Math.Round(aboard.OutflowT(spill.Tanks), 2)));
        var (tonnes, costUsd) = Oil2009.Expected(spills, aboard);
        Assert.Equal(1298.61, tonnes, 0.005);
        Assert.Equal(41.34, Oil2009.Expected(spills, aboard with { CargoT = 0 }).Tonnes, 0.005);
        Assert.Equal(2_425_695, costUsd, 1.0);
        Assert.Equal(7_556_669, Oil2009.CostUsd(tonnes), 1.0);
    }

    [Fact]
    public void However_violent_an_accident_is_it_spills_no_more_than_is_aboard()
    {
        var aboard = Oil2009.Aboard(1000, 50_000, 11);
        Assert.InRange(Oil2009.Expected(Oil2009.Spills.Collision, aboard, severity: 1e4).Tonnes, 25_000, 50_650);
    }

    [Fact]
    public void A_ferry_struck_twice_a_year_has_the_geometric_F_N_curve()
    {
        var ferry = new FatalAccidents(2 * 0.07991 / 13.24, 13.24, double.PositiveInfinity);
        Assert.Equal(0.15982, ferry.DeathsPerYear, 1e-9);
        Assert.Equal(0.0120710, ferry.AtLeast(1), 5e-8);
        Assert.Equal(0.00595366, ferry.AtLeast(10), 5e-9);
        var nearlyEmpty = ferry with { Aboard = 12.5 };
        Assert.Equal(Enumerable.Range(1, 100).Sum(nearlyEmpty.AtLeast), nearlyEmpty.DeathsPerYear, 1e-12);
    }

    [Fact]
    public void A_measure_has_its_money_discounted_and_not_its_lives()
    {
        var appraisal = Bundled.Appraisal;
        var cost = appraisal.PerYear(now: 5_000_000, eachYear: 400_000);
        Assert.Equal(13.590326, appraisal.AnnuityFactor, 1e-6);
        Assert.Equal(5_218_065, appraisal.CostOfAverting(cost, 0.1), 1.0);
        Assert.Equal(3_179_516, appraisal.CostOfAverting(cost - 300_000, 0.1), 1.0);
        Assert.Equal(appraisal.PerDeathUsd, appraisal.CostOfAverting(0.1 * appraisal.YearlyPerDeathUsd, 0.1), 1e-3);
    }

    [Fact]
    public void A_tanker_at_anchor_costs_time_and_fuel_and_a_closure_adds_its_backlog()
    {
        var hourUsd = Bundled.Ships[(int)ShipKind.LargeTanker].Time.PerHourUsd(150_000, 0);
        Assert.Equal(59_190, 10 * hourUsd / FittedCurveTests.UsdPerNok(2021), 10.0);
        var fuelT = 10 * Bundled.Waiting.FuelTPerH(770, 500);
        Assert.Equal(3.0245, fuelT, 1e-9);
        Assert.Equal(9.69655, fuelT * Bundled.Waiting.Co2TPerFuelT, 1e-5);
        Assert.Equal(300, (Bundled.Closure with { Load = 6.0 / 8 }).ShipHours(5, 6), 1e-9);
    }

    [Theory]
    [InlineData(0, 1e-12)]
    [InlineData(0.5, 0.002)]
    [InlineData(1, 1e-12)]
    [InlineData(1.5, 0.002)]
    [InlineData(2, 1e-12)]
    public void Two_moments_give_the_mean_power_of_speed(double power, double tolerance)
    {
        double[] speeds = [3, 4, 4.5, 5, 5.5, 6, 8];
        var tally = new HullTally();
        Array.ForEach(speeds, speed => tally.Add(Party.OfBoat(isFerry: true, 40), 1, speed));
        Assert.Equal(
            speeds.Average(speed => Math.Pow(speed / 5, power)), tally.Shares().Single().MeanSpeedRatio(5, power), tolerance);
    }
}
