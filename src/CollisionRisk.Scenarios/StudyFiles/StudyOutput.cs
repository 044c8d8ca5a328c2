using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;

namespace CollisionRisk.Scenarios.StudyFiles;

/// <summary>A figure that studies keep of every run.</summary>
/// <param name="Index">Its place in <see cref="For"/>.</param>
/// <param name="Name">In tables and study files.</param>
/// <param name="Label">For the reader.</param>
internal sealed record StudyOutput(int Index, string Name, string Label)
{
    public static readonly StudyOutput Vessels = new(0, "vessels_per_year", "transits a year");
    public static readonly StudyOutput MeanWait = new(1, "mean_wait_min", "mean wait");
    public static readonly StudyOutput LongWait = new(2, "p95_wait_min", "95th percentile of waits");
    public static readonly StudyOutput StillQueued = new(3, "still_queued", "ships waiting at the end");
    public static readonly StudyOutput Accidents = new(4, "accidents_per_year", "accidents a year");
    public static readonly StudyOutput Impact = new(5, "impact_per_year", "impact a year");
    public static readonly StudyOutput SliceRisk = new(6, "mean_slice_risk", "mean slice risk");
    public static readonly StudyOutput WorstSlice = new(7, "worst_slice_risk", "risk in the worst slice");
    public static readonly StudyOutput Passage = new(8, "mean_passage_min", "mean passage");
    public static readonly StudyOutput Held = new(9, "mean_held_min", "mean time lost behind other ships");
    public static readonly StudyOutput PhysicalAccidents =
        new(10, "physical_accidents_per_year", "physical model's accidents a year");
    public static readonly StudyOutput PhysicalCollisions =
        new(11, "physical_collisions_per_year", "physical model's collisions a year");
    public static readonly StudyOutput PhysicalGroundings =
        new(12, "physical_groundings_per_year", "physical model's groundings a year");
    public static readonly StudyOutput PhysicalRammings = new(13, "physical_rammings_per_year", "physical model's rammings a year");

    /// <summary>What studies keep of each model's losses.</summary>
    public static IReadOnlyList<(string Name, string Label, Func<Loss, double> Of)> LossFigures { get; } =
    [
        ("deaths_per_year", "deaths a year", loss => loss[LossMeasure.Deaths]),
        ("oil_t_per_year", "tonnes of oil spilt a year", loss => loss[LossMeasure.OilT]),
        ("accident_cost_per_year", "cost of accidents a year", loss => loss.AccidentCost),
        ("cost_per_year", "total cost a year", loss => loss[LossMeasure.Cost]),
    ];

    /// <summary>By <see cref="AccidentModel"/>.</summary>
    public static IReadOnlyList<LossOutputs> Losses { get; } =
    [
        LossOutputs.From(14, "", ""), LossOutputs.From(14 + LossFigures.Count, "physical_", "physical model's "),
    ];

    /// <summary>Untuned predictions. A kind that is not assessed has no value, and is not in the first.</summary>
    public static IReadOnlyList<StudyOutput> Physical { get; } =
        [PhysicalAccidents, PhysicalCollisions, PhysicalGroundings, PhysicalRammings];

    public static IReadOnlyList<StudyOutput> OfAllShips { get; } =
        [Vessels, MeanWait, LongWait, StillQueued, Accidents, Impact, SliceRisk, WorstSlice, Passage, Held, .. Physical,
            .. Losses.SelectMany(model => model.All)];

    public static IReadOnlyList<StudyOutput> Risks { get; } = [Accidents, Impact, SliceRisk];

    /// <summary>
    /// Those that reports draw. Collisions stand apart, since groundings swamp them in the physical model's total.
    /// </summary>
    public static IReadOnlyList<StudyOutput> Main { get; } =
        [MeanWait, .. Risks, PhysicalAccidents, PhysicalCollisions, .. Losses.Select(model => model.Cost)];

    public bool IsMoney => Name.EndsWith("cost_per_year", StringComparison.Ordinal);

    public bool IsWait => Name.Contains("_wait_min", StringComparison.Ordinal);

    /// <summary>Those of all ships, and then each class's mean wait.</summary>
    public static StudyOutput[] For(Scenario scenario) =>
    [
        .. OfAllShips,
        .. scenario.Settings.Classes.Select((each, index) =>
            new StudyOutput(OfAllShips.Count + index, $"mean_wait_min_{each.Name}", $"mean wait of class {each.Name}")),
    ];
}

/// <summary>One model's losses, in the order of <see cref="StudyOutput.LossFigures"/>.</summary>
internal sealed record LossOutputs(StudyOutput[] All)
{
    public StudyOutput Deaths => All[0];

    public StudyOutput Oil => All[1];

    public StudyOutput AccidentCost => All[2];

    public StudyOutput Cost => All[3];

    public static LossOutputs From(int firstIndex, string prefix, string owner) =>
        new([.. StudyOutput.LossFigures.Select(
            (figure, at) => new StudyOutput(firstIndex + at, prefix + figure.Name, owner + figure.Label))]);
}
