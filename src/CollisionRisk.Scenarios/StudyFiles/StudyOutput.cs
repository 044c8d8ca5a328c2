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
    public static readonly StudyOutput PhysicalAccidents = new(10, "physical_accidents_per_year", "physical model's accidents a year");
    public static readonly StudyOutput PhysicalCollisions = new(11, "physical_collisions_per_year", "physical model's collisions a year");
    public static readonly StudyOutput PhysicalGroundings = new(12, "physical_groundings_per_year", "physical model's groundings a year");
    public static readonly StudyOutput PhysicalRammings = new(13, "physical_rammings_per_year", "physical model's rammings a year");

    /// <summary>Untuned predictions. A kind that is not assessed has no value, and is not in the first.</summary>
    public static IReadOnlyList<StudyOutput> Physical { get; } =
        [PhysicalAccidents, PhysicalCollisions, PhysicalGroundings, PhysicalRammings];

    public static IReadOnlyList<StudyOutput> OfAllShips { get; } =
        [Vessels, MeanWait, LongWait, StillQueued, Accidents, Impact, SliceRisk, WorstSlice, Passage, Held, .. Physical];

    public static IReadOnlyList<StudyOutput> Risks { get; } = [Accidents, Impact, SliceRisk];

    /// <summary>Those that reports draw. Collisions stand apart, since groundings swamp them in the physical model's total.</summary>
    public static IReadOnlyList<StudyOutput> Main { get; } = [MeanWait, .. Risks, PhysicalAccidents, PhysicalCollisions];

    public bool IsWait => Name.Contains("_wait_min", StringComparison.Ordinal);

    /// <summary>Those of all ships, and then each class's mean wait.</summary>
    public static StudyOutput[] For(Scenario scenario) =>
    [
        .. OfAllShips,
        .. scenario.Settings.Classes.Select((each, index) =>
            new StudyOutput(OfAllShips.Count + index, $"mean_wait_min_{each.Name}", $"mean wait of class {each.Name}")),
    ];
}
