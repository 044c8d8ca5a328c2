using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Physical.Hazards;

/// <summary>Sorts ships by the water that they need, so that those which meet the same hazards share their tables.</summary>
internal sealed class DepthBands
{
    private const int MostExact = 48;
    private const double RoundingM = 0.25;

    // The chart's own depths, in order, where they are few.
    private readonly double[]? _exactM;

    public DepthBands(SeaChart chart)
    {
        double[] depthsM =
            [.. chart.Areas.Where(area => area.Kind == AreaKind.Water).Select(area => area.DepthM).Distinct().Order()];
        _exactM = chart.Grids.Count == 0 && depthsM.Length <= MostExact ? depthsM : null;
    }

    /// <summary>
    /// Rounded to within a tenth or so, where the chart has many depths. That will do for a ship that drifts ashore.
    /// </summary>
    public double Roughly(double depthM)
    {
        var stepM = depthM switch { < 2 => RoundingM, < 4 => 0.5, < 10 => 1, _ => 2 };
        return _exactM is null ? Math.Round(depthM / stepM) * stepM : depthM;
    }

    /// <summary>A depth that stands for this one: the same water is shallower than both, to within an eighth of a metre.</summary>
    public double StandingFor(double depthM)
    {
        if (_exactM is null)
        {
            return Math.Round(depthM / RoundingM) * RoundingM;
        }

        var found = Array.BinarySearch(_exactM, depthM);
        return found >= 0 ? depthM : ~found < _exactM.Length ? _exactM[~found] : double.MaxValue;
    }
}
