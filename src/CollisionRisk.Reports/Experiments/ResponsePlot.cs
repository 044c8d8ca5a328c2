using CollisionRisk.Models.Statistics;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios.StudyFiles;
using CollisionRisk.Studies.Sweeps;
using ScottPlot;

namespace CollisionRisk.Reports.Experiments;

/// <summary>One output against one input: a dot for each point, and a line through the means over the other inputs.</summary>
internal static class ResponsePlot
{
    private const int MostDots = 2000;
    private const int MostBins = 8;

    public static Chart Of(SweepResult result, int inputIndex, StudyOutput output)
    {
        var input = result.Plan.Study.Inputs[inputIndex];
        List<InputValue> levels = [.. input.Levels ?? []];
        double X(SweepPoint point) => point.Values[inputIndex]!.Number ?? levels.IndexOf(point.Values[inputIndex]!);
        var points = result.Points.Where(point => point.Number > 0 && double.IsFinite(point.Runs.MeanOf(output)))
            .OrderBy(X).ToList();
        double[] means = [.. points.Select(point => StudyDisplay.Plotted(output, point.Runs.MeanOf(output)))];
        var isLogarithmic = means.Length > 0 && means.Min() > 0 && means.Max() > 20 * means.Min();
        double Y(double value) => isLogarithmic
            ? Math.Log10(Math.Max(StudyDisplay.Plotted(output, value), means.Min() / 2))
            : Math.Max(0, StudyDisplay.Plotted(output, value));

        var unit = input.Unit switch
        {
            null => "",
            { IsChange: true } => " (change, %)",
            { Name: [_, ..] name } => $" ({name})",
            _ => " (number)",
        };
        var plot = new Chart(input.Path + unit, StudyDisplay.Axis(output));
        var dots = points.Where((_, index) => index % (1 + (points.Count / MostDots)) == 0)
            .ToLookup(point => point.Runs.IsSound, point => new Coordinates(X(point), Y(point.Runs.MeanOf(output))));
        plot.Dots(dots[true], Look.Grey, 5);

        var groups = input.Levels is null
            ? points.Chunk(Math.Max(4, (points.Count + MostBins - 1) / MostBins))
            : points.GroupBy(X).Select(group => group.ToArray());
        var overall = MeansByReplication(points, output);
        var line = groups.Select(group => (X: group.Average(X), Y: Shape(MeansByReplication(group, output), overall))).ToList();
        if (input.Unit is null)
        {
            foreach (var (x, y) in line)
            {
                plot.Add.Line(x, Y(y.Low ?? y.Mean), x, Y(y.High ?? y.Mean)).LineColor = Look.Colour(0);
            }

            plot.Dots(line.Select(each => new Coordinates(each.X, Y(each.Y.Mean))), Look.Colour(0), 9);
            plot.Columns = levels.ConvertAll(level => level.Label);
        }
        else if (line.Count > 0)
        {
            double[] Side(Func<Estimate, double?> side) => [.. line.Select(each => Y(side(each.Y) ?? each.Y.Mean))];
            plot.Band(0, [.. line.Select(each => each.X)], Side(y => y.Mean), Side(y => y.Low), Side(y => y.High));
        }

        plot.Dots(dots[false], Look.Colour(1), 11, shape: MarkerShape.Eks);

        // From zero, or a difference of no account would fill the plot.
        plot.Axes.AutoScale();
        if (isLogarithmic)
        {
            plot.YTicks = Ticks.Logarithmic;
        }
        else
        {
            plot.FromZero();
        }

        if (input.Unit is null)
        {
            plot.Axes.SetLimitsX(-0.5, levels.Count - 0.5);
        }

        return plot;
    }

    private static double[] MeansByReplication(IEnumerable<SweepPoint> points, StudyOutput output)
    {
        double[][] values = [.. points.Select(point => point.Runs.ValuesOf(output))];
        return [.. (values.FirstOrDefault() ?? []).Select((_, replication) =>
            values.Select(point => point[replication]).Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average())];
    }

    // A replication's luck lifts or lowers all its points together, and so says nothing about the curve's shape.
    private static Estimate Shape(double[] means, double[] overall)
    {
        var level = overall.Where(double.IsFinite).DefaultIfEmpty().Average();
        var evened = Estimate.Of(means.Zip(overall, (mean, own) => own > 0 ? mean * level / own : mean));
        return Estimate.Of(means) with { HalfWidth = evened.HalfWidth };
    }
}
