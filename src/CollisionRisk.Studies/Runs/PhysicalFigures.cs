using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Physical;

namespace CollisionRisk.Studies.Runs;

/// <summary>
/// One replication's untuned prediction by the physical model, per year. What it cannot assess is NaN, never zero.
/// </summary>
internal sealed class PhysicalFigures
{
    private readonly (double Candidates, double Accidents)[][] _byPerilAndSlice;

    public PhysicalFigures(PreparedScenario scenario, PhysicalTally tally)
    {
        var (years, slices) = (scenario.Settings.Run.Years, Enumerable.Range(0, scenario.Settings.Waterway.SliceCount));
        _byPerilAndSlice = Array.ConvertAll(Peril.All, peril =>
        {
            var perYear = scenario.Geometry.Assesses(peril.Accident) ? 1 / years : double.NaN;
            return slices.Select(slice => tally.In(slice, peril))
                .Select(sums => (sums.Candidates * perYear, sums.Accidents * perYear))
                .ToArray();
        });
        (CollisionsWithBoats, Doubts) = (tally.WithBoats / years, tally.Doubts);
    }

    /// <summary>Of all the kinds that are assessed.</summary>
    public double Accidents => Peril.Accidents.Select(Of).Where(double.IsFinite).Sum();

    public double CollisionsWithBoats { get; }

    public ChartDoubts Doubts { get; }

    public double Of(Accident accident) => Peril.Accidents.Contains(accident)
        ? Peril.All.Where(peril => peril.Accident == accident).Sum(Of)
        : double.NaN;

    public double Of(Peril peril) => _byPerilAndSlice[peril.Index].Sum(slice => slice.Accidents);

    public double CandidatesOf(Peril peril) => _byPerilAndSlice[peril.Index].Sum(slice => slice.Candidates);

    /// <summary>Groundings and rammings by the mechanism together.</summary>
    public (double Candidates, double Accidents) In(int slice, Mechanism mechanism) => Peril.All
        .Where(peril => peril.Mechanism == mechanism).Select(peril => _byPerilAndSlice[peril.Index][slice])
        .Where(sums => double.IsFinite(sums.Accidents)).DefaultIfEmpty((Candidates: double.NaN, Accidents: double.NaN))
        .Aggregate((a, b) => (a.Candidates + b.Candidates, a.Accidents + b.Accidents));
}
