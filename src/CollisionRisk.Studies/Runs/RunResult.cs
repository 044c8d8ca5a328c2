using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Studies.Losses;

namespace CollisionRisk.Studies.Runs;

/// <summary>What the replications of one scenario found.</summary>
public sealed class RunResult
{
    private readonly List<ReplicationFigures> _replications = [];
    private readonly List<double[]> _signs = [];
    private readonly List<ClosureCost[]> _closures = [];
    private RunWarning[]? _findings;

    internal RunResult(Scenario calibrated)
    {
        Scenario = calibrated;
        Prepared = new PreparedScenario(calibrated.Settings, calibrated.Calibration!.Constants) { KeepsDetail = true };
        Pooled = new PooledTallies(Prepared);
        FirstDay = new DayLog(calibrated.Settings);
    }

    // One replication's figures alone.
    private RunResult(RunResult whole, ReplicationFigures figures) =>
        (Scenario, Prepared, Pooled, FirstDay, Causes, _replications) =
            (whole.Scenario, whole.Prepared, whole.Pooled, whole.FirstDay, whole.Causes, [figures]);

    /// <summary>With the calibration that was used.</summary>
    public Scenario Scenario { get; }

    /// <summary>The study's index, averaged over all slice entries.</summary>
    public Estimate MeanSliceRisk => Of(figures => figures.Risk.MeanSliceRisk);

    /// <summary>The same for each slice, from slice 1.</summary>
    public IReadOnlyList<Estimate> SliceRisk =>
        [
            .. Enumerable.Range(0, Settings.Waterway.SliceCount)
                .Select(slice => Of(figures => figures.Risk.BySlice[slice].MeanSliceRisk)),
        ];

    /// <summary>Expected first-tier accidents, by the study's model.</summary>
    public Estimate AccidentsPerYear => Of(figures => figures.Risk.AccidentsPerYear);

    /// <summary>The physical model's, by kind and mechanism. A kind that is absent was not assessed, which is not zero.</summary>
    public IReadOnlyList<PhysicalAccidents> PhysicalAccidents =>
        [.. Peril.All.Where(peril => Prepared.Geometry.Assesses(peril.Accident))
            .Select(peril => new PhysicalAccidents(this, peril))];

    public Estimate ImpactPerYear => Of(figures => figures.Risk.ImpactPerYear);

    public Estimate VesselsPerYear => Of(figures => figures.AllShips.VesselsPerYear);

    /// <summary>
    /// False where some class's queue keeps growing, so that its mean wait only measures the length of the run.
    /// </summary>
    public bool QueuesAreStable => IsStable(ShipGroup.All);

    /// <summary>What to know before trusting the figures, as the <c>run</c> command prints it.</summary>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The warnings that this scenario earns for itself, whatever its calibration.</summary>
    internal IReadOnlyList<RunWarning> Findings => _findings ??= RunWarnings.Of(Scenario, new RunSigns(_signs));

    /// <summary>Whether its figures may be ranked against others.</summary>
    internal bool IsSound => !Findings.Any(warning => warning.Disqualifies);

    internal ScenarioSettings Settings => Scenario.Settings;

    internal Assumptions Assumptions => new(Settings.Losses, Settings.Physical, Scenario.Calibration!.PhysicalFactors);

    /// <summary>Of this run alone. Ask for it after the last replication.</summary>
    internal LossDoubt Doubt => field ??= new LossDoubt([this]);

    internal PreparedScenario Prepared { get; }

    internal IReadOnlyList<ReplicationFigures> Replications => _replications;

    internal PooledTallies Pooled { get; }

    /// <summary>The physical model's accidents by place. They add up to its figures over all replications.</summary>
    internal IReadOnlyList<(Peril Peril, GeoPoint Place, double PerYear)> PhysicalPlaces => field ??=
    [
        .. from peril in (Pooled.Places?.Places() ?? []).GroupBy(place => place.Peril)
           let perYear = PhysicalOf(peril.Key).Mean
           from place in peril
           where perYear > 0
           select (peril.Key, place.Place, place.Share * perYear),
    ];

    /// <summary>Of the first replication.</summary>
    internal DayLog FirstDay { get; }

    internal ClosureCosts[] Closures => ClosureCosts.Of(Settings, _closures);

    internal IReadOnlyList<string> Causes { get; private set; } = [];

    /// <summary>Over the ground, weighted by the study's accidents.</summary>
    internal double MeanSpeedMps =>
        Pooled.Losses.AccidentsOf(AccidentModel.Study, Assumptions).Of(Accident.Grounding).MeanSpeedMps;

    internal ShipGroup[] Groups => ShipGroup.Every(Settings.Classes.Count);

    /// <summary>The classes that had any ships, by index.</summary>
    internal int[] BusyClasses => [.. Enumerable.Range(0, Settings.Classes.Count)
        .Where(index =>
            _replications.Exists(figures => figures.Waits[new ShipGroup(index)] is not { VesselsPerYear: 0, StillQueued: 0 }))];

    /// <summary>
    /// A loss by the scenario's own figures. The physical model's leaves out fire and whatever else it did not assess, and is
    /// calibrated where the scenario's calibration has factors for it.
    /// </summary>
    public Estimate LossPerYear(AccidentModel model, LossMeasure measure) => Of(figures => figures.Losses[(int)model][measure]);

    /// <summary>The physical model's untuned prediction. Its mean is NaN for a kind that was not assessed.</summary>
    /// <param name="accident"><c>collision</c>, <c>grounding</c> or <c>ramming</c>; null for all that were assessed.</param>
    public Estimate PhysicalAccidentsPerYear(string? accident = null) => accident is null
        ? Of(figures => figures.Physical.Accidents)
        : Array.FindIndex(Peril.Accidents, kind => Fields.NameOf(kind) == accident) is >= 0 and var index
            ? PhysicalOf(Peril.Accidents[index])
            : throw new ArgumentException($"The physical model has no accident {accident}.", nameof(accident));

    /// <param name="className">Null for all ships.</param>
    public Estimate MeanWaitMin(string? className = null) => WaitOf(NamedGroup(className), waits => waits.MeanWaitMin);

    /// <summary>The part of the mean wait that each rule's cause has. The parts add up to the whole.</summary>
    /// <param name="className">Null for all ships.</param>
    public IReadOnlyDictionary<string, Estimate> MeanWaitByCauseMin(string? className = null) => Causes.Index().ToDictionary(
        cause => cause.Item, cause => WaitOf(NamedGroup(className), waits => waits.WaitByCauseMin[cause.Index]));

    /// <summary>
    /// A figure here minus the same in another run, taken replication by replication. Both saw the same ships and weather, so
    /// the interval is narrower than theirs.
    /// </summary>
    /// <param name="basis">A run with the same seed and number of replications.</param>
    /// <param name="figure">Such as <c>result => result.AccidentsPerYear</c>.</param>
    public Estimate ChangeFrom(RunResult basis, Func<RunResult, Estimate> figure)
    {
        ArgumentNullException.ThrowIfNull(basis);
        return (basis.Settings.Run.Seed, basis._replications.Count) == (Settings.Run.Seed, _replications.Count)
            ? Estimate.Of(_replications.Zip(
                basis._replications, (own, other) => figure(new(this, own)).Mean - figure(new(basis, other)).Mean))
            : throw new ArgumentException("The two runs must have the same seed and number of replications.", nameof(basis));
    }

    internal ShipGroup? GroupOf(string className) =>
        Settings.Classes.Select(each => each.Name).ToList().IndexOf(className) is >= 0 and var index
            ? new ShipGroup(index)
            : null;

    internal string ClassNameOf(ShipGroup group) => group.ClassIndex is { } index ? Settings.Classes[index].Name : "all";

    internal string DirectionNameOf(ShipGroup group) =>
        group.Direction is { } direction ? Settings.Waterway.DirectionNames[direction] : "all";

    internal Estimate Of(Func<ReplicationFigures, double> figure) => Estimate.Of(_replications.Select(figure));

    /// <summary>The first-tier accidents that a model's losses leave out.</summary>
    internal Accident[] NotAssessedBy(AccidentModel model) => model == AccidentModel.Study
        ? []
        : Array.FindAll(Tiers.First, accident => !Peril.Accidents.Contains(accident) || !Prepared.Geometry.Assesses(accident));

    internal Estimate PhysicalOf(Accident accident) => Of(figures => figures.Physical.Of(accident));

    internal Estimate PhysicalOf(Peril peril) => Of(figures => figures.Physical.Of(peril));

    /// <summary>The frozen factor from the physical model's prediction to history, where there is one.</summary>
    internal double? PhysicalFactorOf(Accident accident) =>
        Scenario.Calibration!.PhysicalFactors.TryGetValue(accident, out var factor) ? factor : null;

    internal Estimate WaitOf(ShipGroup group, Func<WaitFigures, double> figure) => Of(figures => figure(figures.Waits[group]));

    internal bool IsStable(ShipGroup group) => group
        .Among([.. Groups.Where(each => each is { ClassIndex: not null, Direction: not null })])
        .All(cell => WaitOf(cell, waits => waits.Instability).Mean <= 1);

    internal List<(double Impact, double PerYear)> ExceedanceCurve() =>
        RiskCurve.Draw(Prepared.Consequences, Pooled.Exposure, RandomStream.For(Settings.Run.Seed, 0).Branch("risk curve"))
            .ConvertAll(point => (point.Impact, point.ShareExceeding * AccidentsPerYear.Mean));

    /// <summary>The F-N curve: accidents a year with so many deaths or more. Its points sum to the deaths a year.</summary>
    internal List<(int Deaths, double PerYear)> FatalityCurve(AccidentModel model)
    {
        const double LeastShare = 1e-8;
        var fatal = Pooled.Losses.FatalAccidentsOf(model, Assumptions);
        var least = LeastShare * fatal.Sum(each => each.PerYear);
        return
        [
            .. Enumerable.Range(1, int.MaxValue)
                .Select(deaths => (Deaths: deaths, PerYear: fatal.Sum(each => each.AtLeast(deaths))))
                .TakeWhile(point => point.PerYear > least),
        ];
    }

    /// <summary>Replications must be added in order.</summary>
    internal void Add(ReplicationTally tally, ReplicationFigures figures, ClosureCost[]? closures = null)
    {
        Causes = tally.Waits.Causes;
        _closures.AddRange(closures is null ? [] : [closures]);
        _replications.Add(figures);
        _signs.Add(RunSigns.Measure(tally, Settings));
        _findings = null;
        Pooled.Add(tally);
        Pooled.Losses.Add(tally, figures.Risk);
    }

    private ShipGroup NamedGroup(string? className) => className is null
        ? ShipGroup.All
        : GroupOf(className) ?? throw new ArgumentException($"There is no class {className}.", nameof(className));
}
