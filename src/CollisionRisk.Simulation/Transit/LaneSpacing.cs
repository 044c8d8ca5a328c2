using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Transit;

/// <summary>Where two ships of one direction can pass each other without leaving their lanes.</summary>
internal sealed class LaneSpacing(Waterway waterway, Course course)
{
    private readonly Dictionary<ShipLanes, double[]> _offsetsM = [];

    /// <summary>In open water; and, where overtaking is allowed, in lanes that lie the sum of their beams apart.</summary>
    public bool AreAbreast(Ship a, Ship b, int step) => course.Steps[step].IsOpen
        || (a.Lanes != b.Lanes && course.Steps[step].MayOvertake
            && Math.Abs(OffsetsM(a.Lanes)[step] - OffsetsM(b.Lanes)[step]) >= a.Vessel.BeamM + b.Vessel.BeamM);

    private double[] OffsetsM(ShipLanes lanes)
    {
        if (!_offsetsM.TryGetValue(lanes, out var offsetsM))
        {
            var (line, direction) = (waterway.Centreline, course.Direction);
            _offsetsM[lanes] = offsetsM =
            [
                .. from step in course.Steps.Index()
                   let chainageM = waterway.ChainageM(direction, course.MarksM[step.Index] + (step.Item.LengthM / 2))
                   let share = waterway.AtChainage(lanes.ByGate[direction], chainageM) + lanes.Lateral[direction].Quantile(0.5)
                   select share * (line.PointAt(chainageM, 1) - line.PointAt(chainageM)).Length,
            ];
        }

        return offsetsM;
    }
}
