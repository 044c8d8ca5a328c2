using CollisionRisk.Models.Statistics;

namespace CollisionRisk.Studies.Runs;

/// <summary>The physical model's accidents of one kind by one mechanism, as in the table <c>physical-accidents</c>.</summary>
/// <param name="Accident"><c>collision</c>, <c>grounding</c> or <c>ramming</c>.</param>
/// <param name="Mechanism">Such as <c>head_on</c> or <c>drifting</c>.</param>
/// <param name="CandidatesPerYear">Those that would happen if ships sailed blind and nothing was mended.</param>
/// <param name="PerYear">The untuned prediction.</param>
/// <param name="CalibratedPerYear">Null unless the scenario's calibration holds a factor for this kind.</param>
public sealed record PhysicalAccidents(
    string Accident, string Mechanism, Estimate CandidatesPerYear, Estimate PerYear, double? CalibratedPerYear);
