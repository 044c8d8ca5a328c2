using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Physical.Strandings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>What one replication found that casts doubt on its chart or its lanes.</summary>
internal sealed class ChartDoubts
{
    private (double All, double Leaving) _drifts;
    private (double All, double Leaving) _turns;
    private (int All, int LaneAground, int TooDeep) _ships;

    /// <summary>Where the first such ship's lane met its hazard.</summary>
    public (Direction Direction, Strike Strike)? FirstLaneAground { get; private set; }

    /// <summary>Of ships, those whose lane's middle line enters a hazard.</summary>
    public double LaneAgroundShare => (double)_ships.LaneAground / _ships.All;

    /// <summary>Of ships, those that need more than the shallow limit of the band that is taken as safe.</summary>
    public double TooDeepShare => (double)_ships.TooDeep / _ships.All;

    /// <summary>Of drifting ships, those that leave the chart and so count as safe.</summary>
    public double DriftsLeavingShare => _drifts.Leaving / _drifts.All;

    /// <summary>The same of ships that miss a turn.</summary>
    public double TurnsLeavingShare => _turns.Leaving / _turns.All;

    public void AddShip(Ship ship, Strike? laneMeets, bool isTooDeep)
    {
        _ships = (_ships.All + 1, _ships.LaneAground + (laneMeets is null ? 0 : 1), _ships.TooDeep + (isTooDeep ? 1 : 0));
        FirstLaneAground ??= laneMeets is { } strike ? (ship.Direction, strike) : null;
    }

    public void AddDriftPaths(double cells, double leaving) => _drifts = (_drifts.All + cells, _drifts.Leaving + leaving);

    public void AddTurnPaths(double bends, double leaving) => _turns = (_turns.All + bends, _turns.Leaving + leaving);
}
