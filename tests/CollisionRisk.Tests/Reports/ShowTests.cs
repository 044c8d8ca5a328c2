using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports;

namespace CollisionRisk.Tests.Reports;

public sealed class ShowTests
{
    [Theory]
    [InlineData(46.81, 0.72, "46.8 ± 0.7")]
    [InlineData(36.04, 12.1, "36 ± 12")]
    [InlineData(2.9604, 0.0031, "2.960 ± 0.003")]
    [InlineData(48.1, 91.8, "48 (0 to 140)")]
    [InlineData(1865.2, 287.4, "1,865 ± 287")]
    [InlineData(5, 0, "5.00 ± 0.00")]
    public void An_amount_shows_no_false_precision_and_no_negative_limit(double mean, double halfWidth, string expected) =>
        Assert.Equal(expected, Show.Interval(new Estimate(mean, halfWidth)));

    [Fact]
    public void A_difference_may_reach_below_zero() => Assert.Equal("48 ± 92", Show.Signed(new Estimate(48.1, 91.8)));
}
