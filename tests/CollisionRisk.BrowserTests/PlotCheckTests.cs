using CollisionRisk.Reports.Drawing;
using ScottPlot;

namespace CollisionRisk.BrowserTests;

/// <summary>Each check on plots passes a sound one, and fails on a planted fault.</summary>
public sealed class PlotCheckTests
{
    private static readonly Dictionary<string, Action<Chart>> Planted = new()
    {
        ["overlap: two notes"] = chart => Array.ForEach([5, 5.1], x => Write(chart, "note", x)),
        ["overlap: a turned note"] = chart => Array.ForEach([0, 90], turn => Write(chart, "note", 5).LabelRotation = turn),
        ["clipped: by the frame"] = chart => Write(chart, "a note that runs out of the frame", 9),
        ["clipped: by the picture"] = chart => chart.YLabel(new string('W', 60)),
        ["small: a note"] = chart => Write(chart, "note", 5).LabelFontSize = 8,
        ["ticks: only one"] = chart => chart.XTicks = Ticks.Named(new Tick(5, "5")),
        ["ticks: the same twice"] = chart => chart.YTicks = Ticks.Named(new(2, "0.1"), new(8, "0.1")),
        ["unit: the colour scale"] = chart => chart.Scale = new ColourScale("Density", 0, 1),
    };

    public static TheoryData<string> Faults => [.. Planted.Keys];

    [Fact]
    public void A_sound_plot_passes() => Assert.Empty(FaultsOf(_ => { }));

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_planted_fault_is_caught(string fault) =>
        Assert.Contains(FaultsOf(Planted[fault]), found => found.Split(':')[0] == fault.Split(':')[0]);

    [Theory]
    [InlineData("Wait")]
    [InlineData("Wait (of all ships)")]
    public void An_axis_without_a_unit_is_caught(string title) =>
        Assert.StartsWith("unit", Assert.Single(FaultsOf(_ => { }, title)), StringComparison.Ordinal);

    // The classic confusions of each kind of dichromat, in colours that others see as far apart.
    [Theory]
    [InlineData("#D62728", "#4F5B1E", "protanopia")]
    [InlineData("#D62728", "#2CA02C", "deuteranopia")]
    [InlineData("#2090E0", "#00A090", "tritanopia")]
    public void Series_that_differ_only_in_confusable_colours_are_caught(string one, string other, string vision)
    {
        void AddLines(Chart chart, LinePattern second) => Array.ForEach([one, other], hex =>
        {
            var line = chart.Add.ScatterLine((double[])[0, 10], [1, 2], Color.FromHex(hex));
            (line.LegendText, line.LinePattern) = (hex, hex == one ? LinePattern.Solid : second);
        });
        var faults = FaultsOf(chart => AddLines(chart, LinePattern.Solid));
        Assert.Contains(faults, found => found.EndsWith(vision, StringComparison.Ordinal));
        Assert.DoesNotContain(faults, found => found.EndsWith("normal vision", StringComparison.Ordinal));
        Assert.Empty(FaultsOf(chart => AddLines(chart, LinePattern.Dashed)));
    }

    [Fact]
    public void A_rainbow_and_a_faint_scale_are_caught()
    {
        Assert.NotEmpty(PlotFaults.ScaleFaults(new ScottPlot.Colormaps.Turbo().GetColor, null));
        Assert.Empty(PlotFaults.ScaleFaults(Look.Heat.GetColor, null));
        Assert.NotEmpty(PlotFaults.ScaleFaults(Look.Heat.GetColor, Look.Water));
    }

    [Fact]
    public void Every_two_colours_of_the_palette_differ_for_every_reader()
    {
        Color[] colours = [.. Enumerable.Range(0, Look.InkSeries + 1).Select(Look.Colour), Look.Grey];
        Assert.Empty(
            from one in colours
            from other in colours
            where one != other
            from vision in ColourVision.Confusing(one, other)
            select $"{one.ToHex()} and {other.ToHex()} with {vision}");
    }

    // CIELAB of the sRGB red under D65, as every table of conversions gives it.
    [Fact]
    public void Red_has_its_known_coordinates() => Assert.Equal(
        [53.24, 80.09, 67.20], ColourVision.All[0].Lab(Color.FromHex("#FF0000")), (a, b) => Math.Abs(a - b) < 0.05);

    private static ScottPlot.Plottables.Text Write(Chart chart, string text, double x)
    {
        var note = chart.Add.Text(text, x, 5);
        note.LabelFontSize = Lettering.SizePx;
        return note;
    }

    private static List<string> FaultsOf(Action<Chart> plant, string yTitle = "Wait (h)")
    {
        using var chart = new Chart("Time (days)", yTitle);
        plant(chart);
        chart.Axes.SetLimits(0, 10, 0, 10);
        using var layout = new ChartLayout(chart, 340);
        return PlotFaults.Of(layout);
    }
}
