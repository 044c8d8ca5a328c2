using System.Runtime.Intrinsics;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Reports.Comparisons;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Comparisons;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Benchmarks;

/// <summary>
/// What losses add to a comparison of two Istanbul scenarios, in processor time. Takes the replications. Booking cannot be
/// switched
/// off, so it is timed apart, for as many slice entries and ships as the comparison had.
/// </summary>
internal sealed class LossBenchmark : IBenchmark
{
    public string Name => "losses";

    public void Run(string[] arguments)
    {
        var replications = arguments is [var given, ..]
            ? int.Parse(given, System.Globalization.CultureInfo.InvariantCulture) : 20;
        var comparison =
            new Comparison(Scenario.Load(Scenario.Istanbul), [Scenario.Load("bundled:istanbul/pilots-over-150m-enough.yaml")]);
        var simulatingS = Seconds(() => comparison.RunTo(replications, new RunOptions()));
        var bookingS = Seconds(() => comparison.Results.ToList().ForEach(Book));
        var doubtS = Seconds(() =>
        {
            _ = CostVerdicts.Of(comparison, comparison.Results[1]).Count();
            _ = ComparisonBrief.Build(comparison, Language.English, hasWarnings: false).ToString();
        });
        Console.WriteLine(
            $"simulating {simulatingS:F2} s, of which booking and pricing {bookingS:F2} s; doubt and brief {doubtS:F2} s");
        Console.WriteLine($"losses add {(bookingS + doubtS) / (simulatingS - bookingS):P1}");
    }

    private static void Book(RunResult result)
    {
        // The physical model books each ship about this often: for each meeting, route of boats and way of striking.
        const int PhysicalBookings = 20;
        var (accidents, usage, hulls) = (new Involvement(), new Usage(), new HullTally());
        var ships = result.VesselsPerYear.Mean * result.Settings.Run.Years * result.Replications.Count;
        for (var ship = 0; ship < ships; ship++)
        {
            var party = new Party(new HullGroup(ship % HullGroup.Count), 100);
            usage.Add(party, 1, 1, hasPilot: true, hasTug: false);
            for (var slice = 0; slice < result.Settings.Waterway.SliceCount; slice++)
            {
                accidents.Add(party, new Party(new HullGroup(slice), 100), 5, Vector256<double>.One);
            }

            for (var booking = 0; booking < 2 * PhysicalBookings; booking++)
            {
                hulls.Add(party, 1, 5);
            }
        }

        result.Replications.ToList().ForEach(_ => result.Pooled.Losses.Price(result.Assumptions));
    }

    private static double Seconds(Action work)
    {
        var before = Environment.CpuUsage.TotalTime;
        work();
        return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
    }
}
