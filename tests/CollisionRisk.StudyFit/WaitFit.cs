using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.StudyFit;

/// <summary>Fits class sizes and scheduler details to the published waits. Scenarios 10 to 12 nearly repeat the base's.</summary>
internal static class WaitFit
{
    public const int FittingSeed = 2008;

    private const int Replications = 4;
    private const string Bunching = "traffic.streams.large_tankers.spacing.cv";
    private const double GrowingWaitMin = 10_000;
    private const double TransitsPerYear = 55_000;
    private static readonly string[] AlsoBunched = ["small_tankers", "large_cargo"];
    private static readonly int[] Scenarios = [0, 1, 3, 7];

    private static readonly Parameter[] Parameters =
    [
        new("traffic.streams.large_tankers.per_year", 1800, 2050, 2700),
        new("traffic.streams.medium_tankers.per_year", 300, 650, 1600),
        new("traffic.streams.large_cargo.per_year", 5000, 7300, 8500),
        new("traffic.streams.small_cargo.per_year", 33_000, 35_500, 39_000),
        new(Bunching, 1, 1.4, 2.5),
        new("vts.daylight_overrun", 0, 65, 120, " min"),
        new("vts.direction.reversal", 90, 180, 270, " min"),
    ];

    public static void Run(Study study)
    {
        var fitted = new LeastSquares(Parameters, stepShare: 0.07, rounds: 2).Minimise(values => Residuals(study, values));
        Parameter.Store(
            study.BasePath,
            Parameters.Zip(fitted, (parameter, value) => (parameter.Path, Parameter.Text(value, parameter.Unit))));
    }

    private static double[] Residuals(Study study, double[] values)
    {
        string[] own =
            [.. Parameters.Zip(values, (parameter, value) => $"{parameter.Path}={Parameter.Text(value, parameter.Unit)}")];

        // In the file these streams share one spacing by an alias, which a change does not follow.
        var bunching = own.Single(change => change.StartsWith(Bunching, StringComparison.Ordinal));
        string[] shared = [.. AlsoBunched.Select(stream => bunching.Replace("large_tankers", stream, StringComparison.Ordinal))];
        string[] changes = [$"simulation.seed={FittingSeed}", .. own, .. shared];
        List<double> residuals = [];
        foreach (var number in Scenarios)
        {
            var scenario = study.Load(number, changes);
            var replications = Simulate(scenario);
            foreach (var name in Study.Classes)
            {
                var group = new ShipGroup(scenario.Settings.Classes.ToList().FindIndex(each => each.Name == name));
                var published = study.WaitMin(number, name);
                var allowed = Math.Log(1 + (Study.Allowance(published, number == 0 ? 0.15 : 0.25) / published.Mean));
                var miss = Math.Log(replications.Average(waits => waits(group).MeanWaitMin) / published.Mean) / allowed;

                // The wait in a queue that keeps growing measures the length of the run, which the study does not give.
                miss /= published.Mean > GrowingWaitMin ? 3 : 1;

                // Squared again, so that one figure out of bounds weighs more than several a little off.
                residuals.Add(miss * Math.Abs(miss) * (number == 0 ? 2 : 1));
            }

            if (number == 0)
            {
                residuals.Add(
                    Math.Log(replications.Average(waits => waits(ShipGroup.All).ArrivalsPerYear) / TransitsPerYear) / 0.02);
            }
        }

        return [.. residuals];
    }

    private static List<Func<ShipGroup, WaitFigures>> Simulate(Scenario scenario)
    {
        List<Func<ShipGroup, WaitFigures>> replications = [];
        OrderedParallel.Run(
            Replications,
            Environment.ProcessorCount,
            index => Replication.OfTrafficOnly(scenario.Settings, index).Run(),
            (_, tally) => replications.Add(group => new WaitFigures(tally, group, scenario.Settings.Run.Years)));
        return replications;
    }
}
