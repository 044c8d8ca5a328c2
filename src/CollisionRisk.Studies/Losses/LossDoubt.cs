using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Losses;

/// <summary>
/// Some runs' losses under every draw of their inputs' ranges. Nothing is simulated again: the pooled tallies are reweighted and
/// priced anew, with the same draws for every run.
/// </summary>
internal sealed class LossDoubt
{
    private readonly Dictionary<RunResult, Priced> _priced = [];

    /// <param name="results">The first is the base, to whose history calibrated accidents are held.</param>
    /// <param name="threads">Results do not depend on it.</param>
    public LossDoubt(IReadOnlyList<RunResult> results, int threads = 1)
    {
        Results = results;
        Inputs =
        [
            .. results.SelectMany(
                result => result.Scenario.DoubtedLosses.Swings.Keys.Concat(result.Scenario.DoubtedPhysical.Swings.Keys))
                .Distinct(),
        ];
        var basis = results[0];
        var factors = CasesOf(basis.Scenario)
            .ConvertAll(each => basis.Pooled.Losses.Recalibrated(basis.Assumptions.Factors, each.Physical));
        OrderedParallel.Run(
            results.Count,
            threads,
            index => CasesOf(results[index].Scenario)
                .Zip(factors, (each, factor) => results[index].Pooled.Losses.Price(new(each.Losses, each.Physical, factor)))
                .ToArray(),
            (index, cases) => _priced[results[index]] = new Priced(cases));
    }

    public IReadOnlyList<RunResult> Results { get; }

    /// <summary>The paths of the figures that have a range in any of the scenarios.</summary>
    public IReadOnlyList<string> Inputs { get; }

    /// <summary>A figure's mean over replications, with the range that holds nine draws in ten.</summary>
    /// <param name="result">One of <see cref="Results"/>.</param>
    /// <param name="model">Whose losses.</param>
    /// <param name="figure">A sum of some of them.</param>
    public Ranged Of(RunResult result, AccidentModel model, Func<Loss, double> figure) =>
        Around(MeanOf(result, model, figure), _priced[result].Shifts(model, figure));

    /// <summary>
    /// The same for its difference from the base. Not a number where only one of the two assesses some accident.
    /// </summary>
    public Ranged ChangeOf(RunResult result, AccidentModel model, Func<Loss, double> figure) =>
        result.NotAssessedBy(model).SequenceEqual(Results[0].NotAssessedBy(model))
            ? Around(MeanOf(result, model, figure) - MeanOf(Results[0], model, figure), ChangeShifts(result, model, figure))
            : Ranged.Exactly(double.NaN);

    /// <summary>How far each draw moves a figure's difference from the base.</summary>
    public double[] ChangeShifts(RunResult result, AccidentModel model, Func<Loss, double> figure) =>
        [.. _priced[result].Shifts(model, figure).Zip(_priced[Results[0]].Shifts(model, figure), (own, theirs) => own - theirs)];

    /// <summary>The inputs that move that difference, each alone from low to high, from the one that moves it furthest.</summary>
    public List<(string Path, double Swing)> SwingsOf(RunResult result, AccidentModel model, Func<Loss, double> figure)
    {
        var rounding = 1e-9 * Math.Abs(MeanOf(result, model, figure));
        double Swing(int input) => _priced[result].Swing(input, model, figure) - _priced[Results[0]].Swing(input, model, figure);
        return
        [
            .. Inputs.Select((path, input) => (Path: path, Swing: Math.Abs(Swing(input))))
                .Where(each => each.Swing > rounding).OrderByDescending(each => each.Swing),
        ];
    }

    private static double MeanOf(RunResult result, AccidentModel model, Func<Loss, double> figure) =>
        result.Replications.Average(figures => figure(figures.Losses[(int)model]));

    // A figure that stands at one end of its range may lie outside the middle nine tenths.
    private static Ranged Around(double value, double[] shifts)
    {
        Array.Sort(shifts);
        var tail = (int)(Doubted.Tail * shifts.Length);
        return new Ranged(value, value + Math.Min(0, shifts[tail]), value + Math.Max(0, shifts[^(tail + 1)]));
    }

    // The scenario's own figures, then the draws, then each input low and high.
    private List<(LossModel Losses, PhysicalModel Physical)> CasesOf(Scenario scenario)
    {
        var (losses, physical) = (scenario.Settings.Losses, scenario.Settings.Physical);
        return
        [
            (losses, physical),
            .. scenario.DoubtedLosses.Draws.Zip(scenario.DoubtedPhysical.Draws),
            .. from path in Inputs
               let prices = scenario.DoubtedLosses.Swings.GetValueOrDefault(path, (Low: losses, High: losses))
               let causes = scenario.DoubtedPhysical.Swings.GetValueOrDefault(path, (Low: physical, High: physical))
               from end in new[] { (prices.Low, causes.Low), (prices.High, causes.High) }
               select end,
        ];
    }

    private sealed class Priced(Loss[][] cases)
    {
        public double[] Shifts(AccidentModel model, Func<Loss, double> figure) =>
            [.. cases.Skip(1).Take(Doubted.DrawCount).Select(drawn => figure(drawn[(int)model]) - figure(cases[0][(int)model]))];

        public double Swing(int input, AccidentModel model, Func<Loss, double> figure) =>
            figure(cases[2 + Doubted.DrawCount + (2 * input)][(int)model])
                - figure(cases[1 + Doubted.DrawCount + (2 * input)][(int)model]);
    }
}
