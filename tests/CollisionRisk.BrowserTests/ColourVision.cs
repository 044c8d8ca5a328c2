using ScottPlot;

namespace CollisionRisk.BrowserTests;

/// <summary>
/// Colours as dichromats see them, by the matrices for full severity of Machado, Oliveira and Fernandes (2009), which act on
/// linear sRGB. Differences are CIE76: the distance in CIELAB, where about 2.3 is just noticeable side by side.
/// </summary>
internal sealed record ColourVision(string Name, double[] Matrix)
{
    /// <summary>Thin lines far from their legend need several times the difference that is just noticeable.</summary>
    public const double LeastDifference = 15;

    private static readonly double[] ToXyz = [0.4124, 0.3576, 0.1805, 0.2126, 0.7152, 0.0722, 0.0193, 0.1192, 0.9505];
    private static readonly double[] WhiteXyz = [0.9505, 1, 1.089];

    public static ColourVision[] All { get; } =
    [
        new("normal vision", [1, 0, 0, 0, 1, 0, 0, 0, 1]),
        new("protanopia", [0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998]),
        new("deuteranopia", [0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881]),
        new("tritanopia", [1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900]),
    ];

    public static IEnumerable<string> Confusing(Color one, Color other) =>
        All.Where(vision => vision.Difference(one, other) < LeastDifference).Select(vision => vision.Name);

    /// <summary>Of a colour laid on white paper.</summary>
    public double[] Lab(Color colour)
    {
        double Linear(byte channel) => double.Lerp(1, channel / 255.0, colour.A / 255.0) is var value && value <= 0.04045
            ? value / 12.92
            : Math.Pow((value + 0.055) / 1.055, 2.4);
        var seen = Array.ConvertAll(
            Times(Matrix, [Linear(colour.R), Linear(colour.G), Linear(colour.B)]), value => Math.Clamp(value, 0, 1));
        var f = Times(ToXyz, seen).Zip(WhiteXyz, (value, white) => value / white)
            .Select(share => share > 216.0 / 24389 ? Math.Cbrt(share) : ((24389.0 / 27 * share) + 16) / 116).ToArray();
        return [(116 * f[1]) - 16, 500 * (f[0] - f[1]), 200 * (f[1] - f[2])];
    }

    private static double[] Times(double[] matrix, double[] vector) =>
        [.. matrix.Chunk(3).Select(row => row.Zip(vector, (a, b) => a * b).Sum())];

    private double Difference(Color one, Color other) => Math.Sqrt(Lab(one).Zip(Lab(other), (a, b) => (a - b) * (a - b)).Sum());
}
