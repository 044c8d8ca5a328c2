using ScottPlot;

namespace CollisionRisk.Reports.Drawing;

/// <summary>From amounts to colours. A logarithmic scale needs a low above zero.</summary>
/// <param name="Title">With its unit, in brackets.</param>
/// <param name="Low">Less than this has the lightest colour too.</param>
/// <param name="High">The amount of the darkest colour.</param>
/// <param name="IsLogarithmic">Whether equal ratios are equally far apart.</param>
internal sealed record ColourScale(string Title, double Low, double High, bool IsLogarithmic = false)
{
    /// <summary>Leaves out the lightest colours, which specks with no outline need to stand out from the water.</summary>
    public bool IsForSpecks { get; init; }

    public bool IsForCounts { get; init; }

    public CoordinateRange Range => new(Scaled(Low), High > Low ? Scaled(High) : Scaled(Low) + 1);

    public Color Of(double amount) => At((Scaled(Math.Max(amount, Low)) - Range.Min) / Range.Span);

    /// <param name="share">Of the way from the low to the high.</param>
    public Color At(double share) => Look.Heat.GetColor(double.Lerp(IsForSpecks ? 0.3 : 0, 1, Math.Clamp(share, 0, 1)));

    private double Scaled(double amount) => IsLogarithmic ? Math.Log10(amount) : amount;
}
