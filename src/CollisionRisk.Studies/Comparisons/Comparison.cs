using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>Scenarios run on the same ships and weather as a base, and under its calibration.</summary>
internal sealed class Comparison
{
    private readonly List<string> _warnings = [];
    private readonly Dictionary<RunResult, Disagreement[]> _disagreements = [];
    private LossDoubt? _doubt;
    private int _threads = 1;

    /// <param name="basis">Must have a calibration.</param>
    /// <param name="others">At least one.</param>
    public Comparison(Scenario basis, IEnumerable<Scenario> others) =>
        Results = [new RunResult(basis), .. Lineup.Against(basis, others, _warnings).Select(scenario => new RunResult(scenario))];

    /// <summary>The base's comes first.</summary>
    public IReadOnlyList<RunResult> Results { get; }

    public RunResult Base => Results[0];

    public IEnumerable<RunResult> Others => Results.Skip(1);

    public int Replications => Base.Replications.Count;

    public IReadOnlyList<Contrast> Contrasts { get; private set; } = [];

    public LossDoubt Doubt => _doubt ??= new LossDoubt(Results, _threads);

    public IEnumerable<string> Warnings =>
        _warnings.Concat(Results.SelectMany(result => result.Findings).Select(warning => warning.Text));

    /// <summary>
    /// The widest half-width of a headline difference, as a share of the base's value. Waits of growing queues have none.
    /// </summary>
    public double Precision => Contrasts
        .Where(contrast => contrast is { IsHeadline: true, IsMeaningful: true, Paired.BaseMean: > 0 })
        .Select(contrast => contrast.Paired.Difference.HalfWidth / contrast.Paired.BaseMean ?? double.PositiveInfinity)
        .Append(0).Max();

    public Contrast? Find(RunResult result, string measure, string of = Contrast.All) =>
        Contrasts.FirstOrDefault(contrast => contrast.Result == result && contrast.Measure == measure && contrast.Of == of);

    public IReadOnlyList<Disagreement> DisagreementsOf(RunResult result) =>
        _disagreements.TryGetValue(result, out var known) ? known : _disagreements[result] = [.. Disagreement.In(this, result)];

    /// <summary>Whether other ships or boats come than in the base. A cheaper waterway may then only be an emptier one.</summary>
    public bool ChangesTraffic(RunResult result)
    {
        const double TellingChange = 0.005;
        static double[] Traffic(RunResult of) =>
        [
            of.Of(figures => figures.AllShips.ArrivalsPerYear).Mean, of.Settings.Traffic.SizeFactor,
            of.Settings.LocalTraffic.Factor * of.Settings.LocalTraffic.Routes.Sum(route => route.TripsPerDay),
        ];
        return Traffic(result).Zip(Traffic(Base)).Any(pair => Math.Abs(pair.First - pair.Second) > TellingChange * pair.Second);
    }

    /// <summary>By <see cref="AccidentModel"/>.</summary>
    public CostEffectiveness[] CostEffectivenessOf(RunResult result) =>
        Array.ConvertAll(Enum.GetValues<AccidentModel>(), model => new CostEffectiveness(this, result, model));

    public Comparison RunTo(int replications, RunOptions options, Func<RunResult, int, IObserver>? observe = null)
    {
        Simulator.Extend(Results, replications, options, observe);
        Contrasts = Contrast.Between(Base, Others);
        _disagreements.Clear();
        (_doubt, _threads) = (null, options.Threads);
        return this;
    }

    /// <summary>How many replications to try next for a precision, or null where it is met or the limit is reached.</summary>
    public int? ReplicationsFor(double precision, int most)
    {
        // A narrow interval from very few replications is as likely luck, so stopping on it would overstate the precision.
        const int FewestTrusted = 10;
        var needed = Precision <= precision
            ? Replications
            : Math.Clamp(Replications * Math.Pow(Precision / precision, 2), Replications + 2, 3 * Replications);
        var next = Math.Min(most, Math.Max(FewestTrusted, (int)Math.Ceiling(needed)));
        return next > Replications ? next : null;
    }
}
