using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Conflicts;
using CollisionRisk.Models.Traffic;
using MathNet.Numerics.Distributions;
using static CollisionRisk.Tests.Traffic.Sea;

namespace CollisionRisk.Tests.Conflicts;

public sealed class DebnathTests
{
    private static readonly ConflictModel Published = new();

    // The risk of class 4 at night is printed as 0.901; the table's own probabilities and scores give 0.885.
    [Theory]
    [InlineData(1, true, new[] { 0.4099, 0.2981, 0.2383, 0.0498, 0.0040 }, 0.858, new[] { 0.9138, 0.6679, 0.3309 }, 11.6049)]
    [InlineData(2, true, new[] { 0.3205, 0.5857, 0.0935, 0.0003, 0.0000 }, 0.902, new[] { 0.8918, 0.6346, 0.3353 }, 9.2402)]
    [InlineData(3, true, new[] { 0.4313, 0.4216, 0.1159, 0.0296, 0.0016 }, 0.887, new[] { 0.9066, 0.5515, 0.3147 }, 10.7123)]
    [InlineData(4, true, new[] { 0.4711, 0.3623, 0.1379, 0.0269, 0.0017 }, 0.881, new[] { 0.8892, 0.5803, 0.3033 }, 9.0247)]
    [InlineData(1, false, new[] { 0.4716, 0.3433, 0.1298, 0.0507, 0.0045 }, 0.869, new[] { 0.8914, 0.5701, 0.3376 }, 9.2057)]
    [InlineData(2, false, new[] { 0.5495, 0.4372, 0.0133, 0.0000, 0.0000 }, 0.928, new[] { 0.8483, 0.6044, 0.3036 }, 6.5898)]
    [InlineData(3, false, new[] { 0.5116, 0.3925, 0.0836, 0.0120, 0.0003 }, 0.900, new[] { 0.8640, 0.5404, 0.3010 }, 7.3535)]
    [InlineData(4, false, new[] { 0.5233, 0.3484, 0.1070, 0.0191, 0.0022 }, 0.885, new[] { 0.8623, 0.5299, 0.2538 }, 7.2630)]
    public void Tables_4_3_to_4_5_follow_from_table_4_2(
        int sizeClass, bool isDay, double[] levels, double risk, double[] scores, double threshold)
    {
        var probit = Published.Probits[(sizeClass, isDay)];

        Assert.All(levels.Zip(probit.LevelProbabilities(1, 2)), pair => Assert.Equal(pair.First, pair.Second, 2e-4));
        Assert.Equal(risk, probit.Risk(1, 2), 6e-4);
        Assert.All(scores.Zip(probit.Scores.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, 1e-4));
        Assert.Equal(threshold, probit.SeriousSeverity, 1e-3);
    }

    [Theory]
    [InlineData(NoonS, 10, 3461.4)]
    [InlineData(NoonS, 170, 3461.4)]
    [InlineData(MidnightS + 3600, 10, 4274.4)]
    public void An_encounter_starts_at_the_domain_and_peaks_at_the_closest_point_however_seldom_ships_report(
        double timeS, double everyS, double domainM)
    {
        var conflict = Assert.Single(
            Find(
                Through(Cargo(1), timeS, default, 0, 5, 603, everyS),
                Through(Cargo(2), timeS, new(185.2, 0), 180, 5, 603, everyS)));

        var probit = Published.Probits[(1, timeS == NoonS)];
        Assert.Equal(domainM, conflict.Encounter.Start.DistanceM, 0.1);
        Assert.Equal(
            probit.LevelProbabilities(1, 0).Zip(probit.Scores, (chance, score) => chance * score).Sum(), conflict.MaxRisk, 1e-5);
        Assert.Equal(timeS, conflict.Worst.TimeS, 0.01);
    }

    [Fact]
    public void Ships_that_only_draw_apart_have_no_risk_and_a_near_miss_is_serious()
    {
        var parting = Find(Straight(Cargo(1), NoonS, default, 0, 5, 600), Straight(Cargo(2), NoonS, new(0, -100), 180, 5, 600));
        var nearMiss = Find(Through(Cargo(1), NoonS, default, 0, 5), Through(Cargo(2), NoonS, new(20, 0), 180, 5));

        Assert.Equal((1, false), (Assert.Single(parting).Grade.Severity, parting[0].Grade.IsSerious));
        Assert.True(Assert.Single(nearMiss).Grade.IsSerious);
    }

    [Theory]
    [InlineData(50, 1)]
    [InlineData(150, 0)]
    public void A_ship_at_anchor_counts_only_for_one_that_heads_for_it(double apartM, int count)
    {
        var source = Source([Through(Cargo(1), NoonS, default, 0, 5), Through(Cargo(2), NoonS, new(apartM, 0), 0, 0)]);

        Assert.Equal(count, Conflict.Find(source, Published, new() { MinSpeedKn = 0 }).Count());
    }

    // A coaster, a handysize, a supramax and a VLCC.
    [Theory]
    [InlineData(90, 14, 1)]
    [InlineData(160, 25, 2)]
    [InlineData(190, 32, 3)]
    [InlineData(330, 60, 4)]
    public void Size_class_comes_from_dimensions_unless_tonnage_is_given(double lengthM, double beamM, int sizeClass)
    {
        var ship = SizedShip.Of(Cargo(7, lengthM, beamM));

        Assert.Equal(sizeClass, Published.SizeClassOf(ship));
        Assert.Equal(2, (Published with { GrossTonnage = new Dictionary<long, double> { [7] = 20_000 } }).SizeClassOf(ship));
    }

    [Fact]
    public void The_true_family_ranks_first_and_its_tail_allows_for_diverging_encounters()
    {
        var truth = new Gamma(0.6, 0.5, new Random(1));

        var fits = SeverityFit.Ranked([.. truth.Samples().Take(6000), .. new double[2000]]);

        Assert.Equal((5, "gamma"), (fits.Count, fits[0].Distribution.Name));
        Assert.Equal(1, fits[0].Beyond(7) / (0.75 * (1 - truth.CumulativeDistribution(6))), 0.1);
    }

    [Fact]
    public void Too_few_encounters_give_a_reason_and_no_probability()
    {
        var conflicts = Find(Through(Cargo(1), NoonS, default, 0, 5), Through(Cargo(2), NoonS, new(500, 0), 180, 5));

        var groups = ConflictGroup.In("all", [conflicts.Single().Grade], new ObservedDays(Source([]).ObservedPeriods)).ToList();

        Assert.All(groups, group => Assert.Null(group.ProbabilitySerious));
        Assert.StartsWith("too few encounters", groups[0].Shortfall, StringComparison.Ordinal);
        Assert.Equal(("no encounters", null), (groups[^1].Shortfall, groups[^1].ObservedShare));
    }

    private static List<Conflict> Find(params Track[] tracks) => [.. Conflict.Find(Source(tracks), Published, new())];
}
