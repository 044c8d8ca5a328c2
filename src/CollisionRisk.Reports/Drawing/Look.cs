using ScottPlot;
using ScottPlot.Hatches;

namespace CollisionRisk.Reports.Drawing;

/// <summary>
/// How series differ. Colour-blind readers can tell the seven colours apart, and a shape, dash or hatch tells apart those that
/// share one, for up to 42 series.
/// </summary>
internal static class Look
{
    public const int InkSeries = 6;

    // Okabe and Ito's palette, without its faint yellow.
    private static readonly Color[] Colours =
        Color.FromHex(["#0072B2", "#D55E00", "#009E73", "#E69F00", "#CC79A7", "#56B4E9", "#222222"]);

    private static readonly (MarkerShape Filled, MarkerShape Open)[] Shapes =
    [
        (MarkerShape.FilledCircle, MarkerShape.OpenCircle), (MarkerShape.FilledSquare, MarkerShape.OpenSquare),
        (MarkerShape.FilledTriangleUp, MarkerShape.OpenTriangleUp), (MarkerShape.FilledDiamond, MarkerShape.OpenDiamond),
        (MarkerShape.FilledTriangleDown, MarkerShape.OpenTriangleDown), (MarkerShape.Eks, MarkerShape.OpenCircleWithEks),
    ];

    private static readonly float[][] Dashes = [[7, 4], [1.5f, 3], [9, 3, 1.5f, 3], [3, 7], [14, 4]];

    public static Color Ink => Colours[InkSeries];

    /// <summary>For what is in the background. A darker grey looks like the pink to some readers.</summary>
    public static Color Grey { get; } = Color.FromHex("#C0C0C0");

    public static Color Water { get; } = Color.FromHex("#EAF3F9");

    /// <summary>For amounts, from light for little to dark for much.</summary>
    public static IColormap Heat { get; } = new ScottPlot.Colormaps.CustomInterpolated(
        Color.FromHex(["#FDE182", "#FCA50A", "#DD513A", "#932667", "#420A68"]));

    public static Color Colour(int series) => Colours[series % Colours.Length];

    public static MarkerShape Shape(int series, bool isFilled = true) =>
        isFilled ? Shapes[series % Shapes.Length].Filled : Shapes[series % Shapes.Length].Open;

    public static bool IsFilled(MarkerShape shape) =>
        shape != MarkerShape.Eks && Array.Exists(Shapes, pair => pair.Filled == shape);

    /// <summary>Solid until the colours run out.</summary>
    public static LinePattern Pattern(int series) => series / Colours.Length % (Dashes.Length + 1) is > 0 and var round
        ? new LinePattern(Dashes[round - 1], 0, $"dashes {round}")
        : LinePattern.Solid;

    /// <summary>None until the colours run out.</summary>
    public static IHatch? Hatch(int series) => (series / Colours.Length % 3) switch
    {
        0 => null,
        1 => new Striped(StripeDirection.DiagonalUp),
        _ => new Dots(),
    };
}
