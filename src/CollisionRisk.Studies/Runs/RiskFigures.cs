using CollisionRisk.Models.Accidents;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Results;

namespace CollisionRisk.Studies.Runs;

/// <summary>
/// One replication's risk. Slice risk is the study's index, which gives every slice entry a whole transit's probability. Figures
/// per year are real expectations, in which an entry counts for its slice's share of the length.
/// </summary>
internal sealed class RiskFigures
{
    private readonly Dictionary<Cause, double> _causePerYear;
    private readonly Dictionary<Harm, double[]> _severityPerYear = [];
    private readonly RiskModel _model;

    public RiskFigures(PreparedScenario scenario, RiskTally tally)
    {
        _model = scenario.Settings.Risk;
        var perYear = 1 / (scenario.Settings.Waterway.SliceCount * scenario.Settings.Run.Years);
        RiskShare ShareOf(RiskSums sums) =>
            new(sums.SliceRisk / sums.Entries, sums.Probability * perYear, sums.OwnRisk * perYear);
        BySlice = Array.ConvertAll(tally.BySlice, ShareOf);
        ByHour = Array.ConvertAll(tally.ByHour, ShareOf);
        ByClass = Array.ConvertAll(tally.ByClass, ShareOf);
        var all = tally.BySlice.Aggregate((a, b) => a + b);
        (MeanSliceRisk, AccidentsPerYear, ImpactPerYear) = ShareOf(all);
        WholeTransitsPerYear = all.Entries * perYear;
        var exposure = tally.Exposure;
        _causePerYear = scenario.Accidents.Causes.ToDictionary(cause => cause, cause => exposure.Of(cause) * perYear);
        foreach (var harm in scenario.Consequences.Harms)
        {
            var bySeverity = _severityPerYear[harm] = new double[Tiers.SeverityCount];
            var accidents = exposure.BySetting(cause => _model.Expected(cause.Accident, harm.Accident));
            for (var setting = 0; setting < accidents.Length; setting++)
            {
                var shares = scenario.Consequences.SeverityShares(harm, setting);
                for (var severity = 0; severity < bySeverity.Length; severity++)
                {
                    bySeverity[severity] += accidents[setting] * perYear * shares[severity];
                }
            }
        }
    }

    public double MeanSliceRisk { get; }

    /// <summary>First-tier.</summary>
    public double AccidentsPerYear { get; }

    /// <summary>A ship that sails part of the waterway counts for that part.</summary>
    public double WholeTransitsPerYear { get; }

    public double ImpactPerYear { get; }

    public RiskShare[] BySlice { get; }

    /// <summary>Of the local day.</summary>
    public RiskShare[] ByHour { get; }

    /// <summary>Of the entering ship.</summary>
    public RiskShare[] ByClass { get; }

    public double PerYear(Cause cause) => _causePerYear.GetValueOrDefault(cause);

    public double FirstTierPerYear(Accident accident) =>
        _causePerYear.Where(pair => pair.Key.Accident == accident).Sum(pair => pair.Value);

    public double SecondTierPerYear(Accident accident) =>
        Tiers.First.Sum(first => FirstTierPerYear(first) * _model.SecondTier.GetValueOrDefault((first, accident)));

    /// <summary>Accidents of either tier that do this harm at this severity.</summary>
    public double PerYear(Harm harm, Severity severity) =>
        _severityPerYear.TryGetValue(harm, out var rates) ? rates[(int)severity] : 0;

    public double PerYear(Consequence consequence, Severity severity) =>
        Enum.GetValues<Accident>().Sum(accident => PerYear(new Harm(consequence, accident), severity));

    public double ImpactPerYearOf(Harm harm) =>
        Enum.GetValues<Severity>().Sum(severity => PerYear(harm, severity) * _model.MeanImpact((int)severity));

    public double ImpactPerYearOf(Consequence consequence) =>
        Enum.GetValues<Accident>().Sum(accident => ImpactPerYearOf(new Harm(consequence, accident)));
}

/// <summary>The risk of the slice entries in one slice, hour or class.</summary>
internal readonly record struct RiskShare(double MeanSliceRisk, double AccidentsPerYear, double ImpactPerYear);
