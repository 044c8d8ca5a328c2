using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Results;

/// <summary>The study's maximum risk by vessel: the highest slice risk that each ship finds on its way, and where.</summary>
internal sealed class VesselMaxima(ScenarioSettings scenario)
{
    private readonly LogHistogram[] _risks = [.. scenario.Classes.Select(_ => new LogHistogram())];
    private readonly (double Sum, double Max)[] _totals = new (double, double)[scenario.Classes.Count];
    private readonly long[] _shipsBySlice = new long[scenario.Waterway.SliceCount];

    public void Add(int classIndex, double risk, int slice)
    {
        _risks[classIndex].Add(risk);
        AddTotals(classIndex, risk, risk);
        _shipsBySlice[slice]++;
    }

    public void Add(VesselMaxima other)
    {
        for (var index = 0; index < _risks.Length; index++)
        {
            _risks[index].Add(other._risks[index]);
            AddTotals(index, other._totals[index].Sum, other._totals[index].Max);
        }

        for (var slice = 0; slice < _shipsBySlice.Length; slice++)
        {
            _shipsBySlice[slice] += other._shipsBySlice[slice];
        }
    }

    /// <summary>Of the ships, those that first meet their maximum in this slice.</summary>
    public double ShareIn(int slice) => (double)_shipsBySlice[slice] / _shipsBySlice.Sum();

    /// <summary>Over the ships of a class, or of all. With no ships, none is a number.</summary>
    public (double Mean, double Median, double P95, double P99, double Max) Of(int? classIndex)
    {
        var (risks, sum, max) = (new LogHistogram(), 0.0, 0.0);
        foreach (var index in classIndex is { } one ? [one] : Enumerable.Range(0, _risks.Length))
        {
            risks.Add(_risks[index]);
            (sum, max) = (sum + _totals[index].Sum, Math.Max(max, _totals[index].Max));
        }

        double Quantile(double share) => Math.Min(max, risks.Quantile(share));
        return (sum / risks.Count, Quantile(0.5), Quantile(0.95), Quantile(0.99), risks.Count > 0 ? max : double.NaN);
    }

    private void AddTotals(int index, double sum, double max) =>
        _totals[index] = (_totals[index].Sum + sum, Math.Max(_totals[index].Max, max));
}
