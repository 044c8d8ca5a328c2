using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Studies.Validation;

internal enum Verdict
{
    Agrees,

    /// <summary>The simulated range lies above the recorded figure.</summary>
    SimulatedTooHigh,

    SimulatedTooLow,

    /// <summary>
    /// In range, but half or twice the simulated mean would be too; or there are too few ships to give the figure.
    /// </summary>
    TooShortToTell,

    /// <summary>Zero in the recording and in every simulated period.</summary>
    NoneSeen,
}

/// <summary>A recorded figure against the 95% range of the same figure in simulated periods.</summary>
internal sealed record JudgedMeasure(Measure Measure, double Recorded, double Mean, double Low, double High)
{
    /// <summary>From this many periods on, the range is read from their ranks, and so holds for any distribution.</summary>
    public const int FewestForRanks = 39;

    private const double Tail = 0.025;

    // Tracks are stored and rounded, so a figure that never varies in the simulation still differs a little when recorded.
    private const double Rounding = 1e-3;

    /// <summary>Null where there was nothing to compare.</summary>
    public bool? IsInRange => double.IsNaN(Recorded + Low + High) || (Recorded, Low, High) == (0, 0, 0)
        ? null
        : Recorded >= Low - (Rounding * Math.Abs(Low)) && Recorded <= High + (Rounding * Math.Abs(High));

    public Verdict Verdict => IsInRange switch
    {
        null => double.IsNaN(Recorded + Low + High) ? Verdict.TooShortToTell : Verdict.NoneSeen,
        false => Recorded < Low ? Verdict.SimulatedTooHigh : Verdict.SimulatedTooLow,
        true => Measure.Kind != Measures.Lateral && (Low <= Mean / 2 || High >= 2 * Mean)
            ? Verdict.TooShortToTell
            : Verdict.Agrees,
    };

    /// <summary>How far out the recorded figure lies, where 1 is at the range's end.</summary>
    public double Distance => Math.Abs(Recorded - Mean) / Math.Max(Math.Abs((Recorded < Mean ? Low : High) - Mean), 1e-12);

    public double Width => High - Low;

    /// <summary>Gneiting and Raftery's: the width, plus 40 times any distance outside. Lower is better.</summary>
    public double IntervalScore => ScoreOf(Recorded, Low, High);

    /// <summary>How many times the low end the high end is. Figures near zero count as the measure's grain.</summary>
    public double WidthFactor => Math.Exp(Logged(High) - Logged(Low));

    /// <summary>The interval score of the figure's logarithm, which can be averaged over measures of any unit.</summary>
    public double LogIntervalScore => ScoreOf(Logged(Recorded), Logged(Low), Logged(High));

    public static JudgedMeasure Of(Measure measure, double recorded, IEnumerable<double> simulated)
    {
        double[] values = [.. simulated.Where(double.IsFinite).Order()];
        if (values.Length < 2)
        {
            return new JudgedMeasure(measure, recorded, values.Mean(), double.NaN, double.NaN);
        }

        // A new value falls below the k-th of n with a chance of k / (n + 1).
        var (low, high) = (
            SortedArrayStatistics.QuantileCustom(values, Tail, QuantileDefinition.Weibull),
            SortedArrayStatistics.QuantileCustom(values, 1 - Tail, QuantileDefinition.Weibull));
        if (values.Length < FewestForRanks)
        {
            var half = StudentT.InvCDF(0, 1, values.Length - 1, 1 - Tail) * values.StandardDeviation() * Math.Sqrt(
                1 + (1.0 / values.Length));
            var floor = measure.Kind == Measures.Lateral ? double.NegativeInfinity : 0;
            (low, high) = (Math.Max(floor, Math.Min(low, values.Mean() - half)), Math.Max(high, values.Mean() + half));
        }

        return new JudgedMeasure(measure, recorded, values.Mean(), low, high);
    }

    private static double ScoreOf(double value, double low, double high) =>
        high - low + ((Math.Max(0, low - value) + Math.Max(0, value - high)) / Tail);

    // The scale depends on neither the range nor the outcome, which keeps the score proper.
    private double Logged(double value) => Math.Asinh(value / Measure.Grain);
}
