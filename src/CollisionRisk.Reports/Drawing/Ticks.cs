using System.Globalization;
using ScottPlot;

namespace CollisionRisk.Reports.Drawing;

/// <summary>Ways to mark an axis, from the finest to the coarsest. The first whose labels have room is used.</summary>
/// <param name="choices">Gives the ways for a range of the axis.</param>
internal sealed class Ticks(Func<CoordinateRange, IEnumerable<IEnumerable<Tick>>> choices)
{
    private const int MostTicks = 40;
    private const double Tiny = 0.9999e-4;

    public static Ticks Linear { get; } = Spaced(range => RoundSteps(range.Span / 14));

    public static Ticks Whole { get; } = Spaced(range => RoundSteps(Math.Max(1, range.Span / MostTicks)));

    public static Ticks Hours { get; } = Spaced(range => range.Span > 12 ? [3, 6, 12] : RoundSteps(range.Span / 12));

    /// <summary>For an axis whose values were plotted as their base-10 logarithms.</summary>
    public static Ticks Logarithmic { get; } = new(LogarithmicChoices);

    public static Ticks Named(params Tick[] ticks) => new(_ => [ticks]);

    /// <summary>Multiples of a step.</summary>
    /// <param name="steps">From the least up.</param>
    /// <param name="text">Of a value and the step. Without it, the number.</param>
    public static Ticks Spaced(Func<CoordinateRange, IEnumerable<double>> steps, Func<double, double, string>? text = null) =>
        new(range => steps(range).Select(step => Multiples(range.Min, range.Max, step)
            .Select(value => new Tick(value, text?.Invoke(value, step) ?? Text(value, step < Tiny ? 0.01 : Tiny)))));

    /// <summary>1, 2, 5, 10, 20... times a power of ten, from the first that is no less than this.</summary>
    public static IEnumerable<double> RoundSteps(double least) =>
        from power in Enumerable.Range((int)Math.Floor(Math.Log10(Math.Max(least, 1e-300))), 4)
        from multiple in (double[])[1, 2, 5]
        where multiple * Math.Pow(10, power) >= least
        select multiple * Math.Pow(10, power);

    /// <param name="range">Of the axis.</param>
    /// <param name="lengthPx">Of the axis.</param>
    /// <param name="roomPx">What a label needs along the axis.</param>
    public Tick[] For(CoordinateRange range, float lengthPx, Func<string, float> roomPx)
    {
        bool Fits(Tick[] ticks) => ticks.Length <= MostTicks && ticks.Zip(ticks.Skip(1)).All(pair =>
            (pair.Second.Position - pair.First.Position) / range.Span * lengthPx
            >= (roomPx(pair.First.Label) + roomPx(pair.Second.Label)) / 2);
        var slack = 1e-9 * range.Span;
        Tick[] finer = [];
        foreach (var choice in range.Span > 0 && double.IsFinite(range.Span) ? choices(range) : [])
        {
            Tick[] ticks = [.. choice.Where(tick => tick.Position >= range.Min - slack && tick.Position <= range.Max + slack)];
            if (Fits(ticks))
            {
                // One label gives no scale, so the ends of the finer choice are better.
                return ticks.Length < 2 && finer is [var first, .., var last] && Fits([first, last]) ? [first, last] : ticks;
            }

            finer = ticks;
        }

        return [.. finer.Take(1)];
    }

    private static IEnumerable<double> Multiples(double low, double high, double step)
    {
        var first = Math.Floor(low / step);
        return Enumerable.Range(0, (int)Math.Min(10 * MostTicks, Math.Ceiling(high / step) - first + 1))
            .Select(index => (first + index) * step);
    }

    private static IEnumerable<IEnumerable<Tick>> LogarithmicChoices(CoordinateRange range)
    {
        static Tick At(double value) => new(Math.Log10(value), Text(value));
        var (low, high) = (Math.Pow(10, range.Min), Math.Pow(10, range.Max));
        if (range.Span < 0.7)
        {
            return RoundSteps((high - low) / 10).Select(step => Multiples(low, high, step).Where(value => value > 0).Select(At));
        }

        var decades = Multiples(range.Min, range.Max, 1).ToArray();
        IEnumerable<Tick> Within(double[] multiples) =>
            decades.SelectMany(decade => multiples.Select(multiple => At(multiple * Math.Pow(10, decade))));
        return
        [
            .. range.Span < 3 ? [Within([1, 2, 5]), Within([1, 3])] : (IEnumerable<Tick>[])[],
            .. RoundSteps(1).Select(step => Multiples(range.Min, range.Max, step).Select(decade => At(Math.Pow(10, decade)))),
        ];
    }

    private static string Text(double value, double leastPlain = Tiny) => (value + 0.0).ToString(
        value == 0 || (Math.Abs(value) >= leastPlain && Math.Abs(value) < 1e9) ? "#,0.############" : "0.########e0",
        CultureInfo.InvariantCulture);
}
