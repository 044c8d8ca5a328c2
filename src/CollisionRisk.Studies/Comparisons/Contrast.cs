using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>One figure of one scenario, set against the base's.</summary>
/// <param name="Result">The scenario's run.</param>
/// <param name="Measure">What is measured, named with its unit.</param>
/// <param name="Of">The slice, accident, mechanism, consequence or class, or <see cref="All"/>.</param>
/// <param name="Paired">The difference.</param>
/// <param name="IsMeaningful">False for waiting, and its cost, where a queue keeps growing in either scenario.</param>
internal sealed record Contrast(RunResult Result, string Measure, string Of, PairedDifference Paired, bool IsMeaningful)
{
    public const string All = "all";
    public const string SliceRisk = "slice_risk";
    public const string Accidents = "accidents_per_year";
    public const string PhysicalAccidents = "physical_accidents_per_year";
    public const string Impact = "impact_per_year";
    public const string Wait = "wait_min";
    public const string Vessels = "vessels_per_year";
    public const string PricedAccidents = "accidents";
    public const string AccidentCost = "accident_cost";
    public const double FalseDiscoveryRate = 0.05;

    /// <summary>Adjusted for the other tests in its family.</summary>
    public double? QValue { get; init; }

    public bool IsDetected => QValue <= FalseDiscoveryRate;

    public bool IsHeadline => Of == All && Measure is SliceRisk or Accidents or Wait;

    private bool IsLoss => Measure.EndsWith("_losses_per_year", StringComparison.Ordinal);

    /// <summary>
    /// Its <see cref="Of"/> is a <see cref="LossMeasure"/>, <see cref="PricedAccidents"/> or <see cref="AccidentCost"/>.
    /// </summary>
    public static string LossesOf(AccidentModel model) => $"{Fields.NameOf(model)}_losses_per_year";

    public static string NameOf(Peril peril) => $"{Fields.NameOf(peril.Accident)}/{Fields.NameOf(peril.Mechanism)}";

    /// <summary>
    /// Every contrast of the others with the base. Headlines form one family of tests, the physical model's another, losses a
    /// third, and all the rest a fourth.
    /// </summary>
    public static List<Contrast> Between(RunResult basis, IEnumerable<RunResult> others)
    {
        List<Contrast> contrasts = [.. others.SelectMany(other => Unadjusted(basis, other))];

        // Figures that are the same in every pair are no test at all.
        var tests = contrasts.Index().Where(each => each.Item.Paired is { PValue: not null, IsIdentical: false }).ToList();
        foreach (var family in tests.GroupBy(
            each => (each.Item.IsHeadline, each.Item.Measure == PhysicalAccidents, each.Item.IsLoss)))
        {
            var qValues = FalseDiscoveries.Adjust([.. family.Select(each => each.Item.Paired.PValue!.Value)]);
            foreach (var ((index, contrast), qValue) in family.Zip(qValues))
            {
                contrasts[index] = contrast with { QValue = qValue };
            }
        }

        return contrasts;
    }

    private static IEnumerable<Contrast> Unadjusted(RunResult basis, RunResult other)
    {
        Contrast Of(string measure, string of, Func<ReplicationFigures, double> figure) => new(
            other, measure, of, PairedDifference.Of(basis.Replications.Select(figure), other.Replications.Select(figure)), true);
        Contrast Risk(string measure, string of, Func<RiskFigures, double> figure) => Of(measure, of, each => figure(each.Risk));
        Contrast Physical(string of, Func<PhysicalFigures, double> figure) =>
            Of(PhysicalAccidents, of, each => figure(each.Physical));

        // A kind that only one of the two assesses would otherwise pass for a change in the total.
        var assessed = Array.FindAll(
            Peril.Accidents, kind => basis.Prepared.Geometry.Assesses(kind) && other.Prepared.Geometry.Assesses(kind));
        Contrast Traffic(string measure, string of, ShipGroup before, ShipGroup after, Func<WaitFigures, double> figure) => new(
            other,
            measure,
            of,
            PairedDifference.Of(
                basis.Replications.Select(each => figure(each.Waits[before])),
                other.Replications.Select(each => figure(each.Waits[after]))),
            measure != Wait || (basis.IsStable(before) && other.IsStable(after)));
        Contrast Lost(AccidentModel model, string of, Func<Loss, double> figure, bool isOfWaiting = false)
        {
            var isAlike = basis.NotAssessedBy(model).SequenceEqual(other.NotAssessedBy(model));
            return Of(LossesOf(model), of, each => isAlike ? figure(each.Losses[(int)model]) : double.NaN) with
            {
                IsMeaningful = !isOfWaiting || (basis.QueuesAreStable && other.QueuesAreStable),
            };
        }

        return
        [
            Risk(SliceRisk, All, risk => risk.MeanSliceRisk),
            Risk(Accidents, All, risk => risk.AccidentsPerYear),
            Risk(Impact, All, risk => risk.ImpactPerYear),
            Traffic(Wait, All, ShipGroup.All, ShipGroup.All, waits => waits.MeanWaitMin),
            Traffic(Vessels, All, ShipGroup.All, ShipGroup.All, waits => waits.VesselsPerYear),
            .. from index in basis.BusyClasses
               let name = basis.Settings.Classes[index].Name
               where other.GroupOf(name) is not null
               select Traffic(Wait, name, new ShipGroup(index), other.GroupOf(name)!.Value, waits => waits.MeanWaitMin),
            .. Tiers.First.Select(accident => Risk(Accidents, Fields.NameOf(accident), risk => risk.FirstTierPerYear(accident))),
            .. Enum.GetValues<Consequence>()
                .Select(consequence => Risk(Impact, Fields.NameOf(consequence), risk => risk.ImpactPerYearOf(consequence))),
            Physical(All, physical => assessed.Sum(physical.Of)),
            .. Peril.Accidents.Select(accident => Physical(Fields.NameOf(accident), physical => physical.Of(accident))),
            .. Peril.All.Select(peril => Physical(NameOf(peril), physical => physical.Of(peril))),
            .. Enum.GetValues<AccidentModel>().SelectMany(model => Enum.GetValues<LossMeasure>()
                .Select(measure => Lost(model, Fields.NameOf(measure), loss => loss[measure], measure >= LossMeasure.WaitingH))
                .Append(Lost(model, PricedAccidents, loss => loss.Accidents))
                .Append(Lost(model, AccidentCost, loss => loss.AccidentCost))),
            .. Enumerable.Range(0, Lineup.HaveSameSlices(basis.Scenario, other.Scenario) ? basis.Settings.Waterway.SliceCount : 0)
                .Select(slice => Risk(SliceRisk, $"{slice + 1}", risk => risk.BySlice[slice].MeanSliceRisk)),
        ];
    }
}
