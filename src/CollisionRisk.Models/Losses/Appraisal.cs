namespace CollisionRisk.Models.Losses;

/// <summary>
/// Cost-effectiveness as the IMO's Formal Safety Assessment defines it. Money is discounted, and lives and tonnes are not. Yearly
/// sums fall at the end of each year.
/// </summary>
/// <param name="Years">Over which a measure is judged.</param>
/// <param name="DiscountRate">A year.</param>
/// <param name="PerDeathUsd">The criterion for GCAF and NCAF. It covers the injuries that go with a death.</param>
/// <param name="PerTonneUsd">The criterion for the cost of averting a tonne of spilt oil.</param>
internal sealed record Appraisal(int Years, double DiscountRate, double PerDeathUsd, double PerTonneUsd)
{
    /// <summary>What 1 a year is worth today.</summary>
    public double AnnuityFactor { get; } = DiscountRate < 1e-9 ? Years : (1 - Math.Pow(1 + DiscountRate, -Years)) / DiscountRate;

    /// <summary>The yearly sum that one death a year is worth, so that a measure saves money just when its NCAF passes.</summary>
    public double YearlyPerDeathUsd => PerDeathUsd * Years / AnnuityFactor;

    /// <summary>The even yearly sum of the same worth.</summary>
    public double PerYear(double now, double eachYear) => eachYear + (now / AnnuityFactor);

    /// <summary>Today's worth of a yearly cost, over all that it averts in those years.</summary>
    public double CostOfAverting(double costPerYear, double avertedPerYear) =>
        costPerYear * AnnuityFactor / (avertedPerYear * Years);
}
