using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Studies.Runs;

/// <summary>The physical model's accidents of one kind by one mechanism, as in the table <c>physical-accidents</c>.</summary>
public sealed class PhysicalAccidents
{
    internal PhysicalAccidents(RunResult result, Peril peril)
    {
        (Accident, Mechanism) = (Fields.NameOf(peril.Accident), Fields.NameOf(peril.Mechanism));
        (CandidatesPerYear, PerYear) = (result.Of(figures => figures.Physical.CandidatesOf(peril)), result.PhysicalOf(peril));
        CalibratedPerYear = PerYear.Mean * result.PhysicalFactorOf(peril.Accident);
    }

    /// <summary><c>collision</c>, <c>grounding</c> or <c>ramming</c>.</summary>
    public string Accident { get; }

    /// <summary>Such as <c>head_on</c> or <c>drifting</c>.</summary>
    public string Mechanism { get; }

    /// <summary>Those that would happen if ships sailed blind and nothing was mended.</summary>
    public Estimate CandidatesPerYear { get; }

    /// <summary>The untuned prediction.</summary>
    public Estimate PerYear { get; }

    /// <summary>Null unless the scenario's calibration holds a factor for this kind.</summary>
    public double? CalibratedPerYear { get; }
}
