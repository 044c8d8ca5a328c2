using System.Globalization;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Traffic;

/// <summary>The sample's 110 barges sail in three days. Without its moored one, nothing is heard between them.</summary>
public sealed class EmptyWaterTests : IDisposable
{
    private const string Sample = "scenarios/examples/ais/generated-seine.csv";
    private const string Gates = "scenarios/seine/waterway.yaml";

    private readonly TempFolder _folder = new();
    private readonly string _bargesOnly;

    public EmptyWaterTests() => _bargesOnly = _folder.Write("barges.csv", string.Join('\n',
        File.ReadLines(Repository.PathOf(Sample)).Where(line => !line.Contains(",200000200,", StringComparison.Ordinal))));

    private string Out => _folder.PathOf("out");

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("traffic", "gates", "crossings_per_year", 1)]
    [InlineData("geometric", "sectors", "candidates_per_year", 2)]
    public void Yearly_figures_are_those_of_a_receiver_that_is_heard_throughout(
        string command, string table, string column, int powerOfRate)
    {
        (double Sum, string Said) Run(string recording)
        {
            var run = Tool.Succeeds("ais", command, recording, "--waterway", Gates, "--out", Out, "--no-report");
            return (Tool.Table(Out, table, column).Sum(row => row.Number(column)), run.Out);
        }

        // The silence after the last barge cannot be known to be part of the recording.
        static TimeSpan Span(string file) =>
            DateTimeOffset.Parse(File.ReadLines(file).Last().Split(',')[0], CultureInfo.InvariantCulture)
            - new DateTimeOffset(2024, 5, 6, 0, 0, 0, TimeSpan.Zero);
        var (heard, silent) = (Run(Sample), Run(_bargesOnly));
        Assert.Equal(Math.Pow(Span(Repository.PathOf(Sample)) / Span(_bargesOnly), powerOfRate), silent.Sum / heard.Sum, 0.002);
        Assert.Contains("count as empty water", silent.Said, StringComparison.Ordinal);
        Assert.DoesNotContain("empty water", heard.Said, StringComparison.Ordinal);
    }
}
