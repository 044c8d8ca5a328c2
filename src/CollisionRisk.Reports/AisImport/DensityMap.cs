using CollisionRisk.Domain.Geometry;
using CollisionRisk.Reports.Drawing;
using ScottPlot;

namespace CollisionRisk.Reports.AisImport;

/// <summary>Positions counted in square cells.</summary>
internal static class DensityMap
{
    private const int CellsAcross = 128;
    private const float LeastCellPx = 2.5f;

    /// <summary>The share of positions left out at each edge, so that a few far ones do not shrink the rest to a dot.</summary>
    private const double Trim = 0.001;

    /// <summary>About how many positions decide where the map lies.</summary>
    private const int Framing = 8000;

    /// <param name="report">Takes the map.</param>
    /// <param name="sample">At least one position.</param>
    /// <param name="stride">How many positions each stands for.</param>
    public static void AddTo(HtmlReport report, List<GeoPoint> sample, long stride)
    {
        var frame = Frame.Around(sample);
        var lonScale = Math.Max(0.05, Math.Cos(double.DegreesToRadians((frame.South + frame.North) / 2)));
        var highDeg = Math.Max(1e-3, Math.Max(frame.North - frame.South, (frame.East - frame.West) * lonScale)) / CellsAcross;
        var wideDeg = highDeg / lonScale;
        var columns = (int)((frame.East - frame.West) / wideDeg) + 1;
        var counts = frame.Count(sample, highDeg, wideDeg, columns);

        var westDeg = frame.CentreLonDeg + frame.West;
        var map = new MapChart(
            [new(frame.South, frame.CentreLonDeg), new(frame.South, westDeg), new(frame.North, frame.CentreLonDeg + frame.East)]);
        var scale = map.Plot.Scale = new ColourScale(
            "Positions in a cell (count)", stride, counts.Max() * stride, IsLogarithmic: true)
        {
            IsForSpecks = true,
        };
        var (patches, cells) = (new Patches(LeastCellPx), Enumerable.Range(0, counts.Length).ToArray());
        Array.Sort(counts, cells);
        for (var i = Array.FindIndex(counts, count => count > 0); i < cells.Length; i++)
        {
            var (left, bottom) = (westDeg + (cells[i] % columns * wideDeg), frame.South + (cells[i] / columns * highDeg));
            patches.Add(new CoordinateRect(left, left + wideDeg, bottom, bottom + highDeg), scale.Of(counts[i] * stride));
        }

        map.Plot.Add.Plottable(patches);
        var cellM = LocalPlane.Displacement(new GeoPoint(frame.South, 0), new GeoPoint(frame.South + highDeg, 0)).Length;
        var outside = (sample.Count - counts.Sum()) * stride;
        var caption = $"Kept positions in cells of {Show.Number(cellM, 2)} m"
            + (stride > 1 ? $", estimated from one position in {Show.Count(stride)}." : ".")
            + (outside > 0 ? $" Far from the rest, and not drawn: {Show.Count(outside)}." : "");
        map.AddTo(report, caption, ImportReport.PlotWidthPx);
    }

    /// <summary>West and east are in degrees from the centre.</summary>
    private readonly record struct Frame(double CentreLonDeg, double West, double East, double South, double North)
    {
        public static Frame Around(List<GeoPoint> sample)
        {
            var every = 1 + (sample.Count / Framing);
            var (lats, lons) = (new double[sample.Count / every], new double[sample.Count / every]);
            var (sines, cosines) = (0.0, 0.0);
            for (var i = 0; i < lats.Length; i++)
            {
                (lats[i], lons[i]) = (sample[i * every].LatDeg, sample[i * every].LonDeg);
                var (sine, cosine) = Math.SinCos(double.DegreesToRadians(lons[i]));
                (sines, cosines) = (sines + sine, cosines + cosine);
            }

            var centreDeg = double.RadiansToDegrees(Math.Atan2(sines, cosines));
            var (west, east) = Reach(Array.ConvertAll(lons, lonDeg => LocalPlane.WrapLonDeg(lonDeg - centreDeg)));
            var (south, north) = Reach(lats);
            var (reach, frame) = (new Frame(centreDeg, west, east, south, north), new Frame(centreDeg, 180, -180, 90, -90));
            foreach (var point in sample)
            {
                if (LocalPlane.WrapLonDeg(point.LonDeg - centreDeg) is var eastDeg && reach.Holds(eastDeg, point.LatDeg))
                {
                    frame = new Frame(
                        centreDeg, Math.Min(frame.West, eastDeg), Math.Max(frame.East, eastDeg),
                        Math.Min(frame.South, point.LatDeg), Math.Max(frame.North, point.LatDeg));
                }
            }

            return frame;
        }

        /// <summary>Row by row, from the south-west.</summary>
        public int[] Count(List<GeoPoint> sample, double highDeg, double wideDeg, int columns)
        {
            var counts = new int[((int)((North - South) / highDeg) + 1) * columns];
            foreach (var point in sample)
            {
                if (LocalPlane.WrapLonDeg(point.LonDeg - CentreLonDeg) is var eastDeg && Holds(eastDeg, point.LatDeg))
                {
                    counts[((int)((point.LatDeg - South) / highDeg) * columns) + (int)((eastDeg - West) / wideDeg)]++;
                }
            }

            return counts;
        }

        // Only what is really far is left out.
        private static (double Low, double High) Reach(double[] values)
        {
            Array.Sort(values);
            var trimmed = (int)(values.Length * Trim);
            var (low, high) = (values[trimmed], values[^(trimmed + 1)]);
            return (low - ((high - low) / 4), high + ((high - low) / 4));
        }

        private bool Holds(double eastDeg, double latDeg) =>
            eastDeg >= West && eastDeg <= East && latDeg >= South && latDeg <= North;
    }
}
