using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Transit;

/// <summary>
/// One direction of the waterway, cut into the steps in which passages are planned. The marks between steps are the slice
/// boundaries and the gates where ships join or leave. A waiting place ends in a step of no length, where a ship may stop.
/// </summary>
internal sealed class Course
{
    // A ship keeps one speed through a step, and a tidal stream changes within the hour.
    private const double LongestTidalStepM = 2000;

    // A gate this near a slice boundary is taken to lie on it.
    private const double SameMarkM = 1;

    public Course(ScenarioSettings scenario, Direction direction, IEnumerable<GateSpan> spans)
    {
        var (waterway, transit) = (scenario.Waterway, scenario.Transit);
        var marks = MarksInSlices(scenario, direction, spans);
        (Direction, InSlices, MarksM) = (direction, marks, Array.ConvertAll(marks, mark => mark * waterway.SliceLengthM));
        Steps = new Step[marks.Length - 1];
        for (var step = 0; step < Steps.Length; step++)
        {
            var slice = waterway.SliceAtStep(direction, (int)marks[step]);
            var zone = waterway.ZoneOf(slice);
            var isOpen = waterway.OpenZones.Contains(zone);
            Steps[step] = new Step(
                slice, (marks[step + 1] - marks[step]) * waterway.SliceLengthM, transit.SpeedBySlice[direction][slice],
                scenario.Weather.Current.BySlice[slice] * direction.Sign(),
                isOpen || (transit.Overtaking && !transit.NoOvertakingZones.Contains(zone)), isOpen);
        }
    }

    public Direction Direction { get; }

    /// <summary>Each mark's distance from this direction's end.</summary>
    public double[] MarksM { get; }

    /// <summary>The same in slices, where whole numbers are exact.</summary>
    public double[] InSlices { get; }

    public Step[] Steps { get; }

    /// <summary>
    /// The steps from the first up to, but not including, the end, which cover a stretch. Neither outer one is a stop.
    /// </summary>
    public (int First, int End) StepsOver(Stretch sailed)
    {
        double NearestM(double sailedM) => MarksM.MinBy(markM => Math.Abs(markM - sailedM));
        var first = Math.Min(Array.LastIndexOf(MarksM, NearestM(sailed.FromM)), Steps.Length - 1);
        return (first, Math.Max(first + 1, Array.IndexOf(MarksM, NearestM(sailed.ToM))));
    }

    private static double[] MarksInSlices(ScenarioSettings scenario, Direction direction, IEnumerable<GateSpan> spans)
    {
        var (waterway, sliceM) = (scenario.Waterway, scenario.Waterway.SliceLengthM);
        var parts = scenario.Weather.Tide?.Stream is null ? 1 : (int)Math.Ceiling(sliceM / LongestTidalStepM);
        List<double> marks = [.. Enumerable.Range(0, (waterway.SliceCount * parts) + 1).Select(mark => (double)mark / parts)];
        foreach (var sailed in spans.Select(span => span.ChainageOn(waterway).Along(direction, waterway)))
        {
            marks.AddRange(((double[])[sailed.FromM, sailed.ToM])
                .Where(gateM => marks.TrueForAll(mark => Math.Abs((mark * sliceM) - gateM) > SameMarkM))
                .Select(gateM => gateM / sliceM).ToList());
        }

        marks.AddRange(scenario.Vts.WaitingPlaces
            .Select(place => Math.Round(waterway.ChainageOf(place.Zone).Along(direction, waterway).ToM / sliceM))
            .Where(end => end < waterway.SliceCount));
        return [.. marks.Order()];
    }

    /// <param name="Slice">The one that it lies in.</param>
    /// <param name="LengthM">Zero where a ship may stop.</param>
    /// <param name="SpeedFactor">On a ship's own speed.</param>
    /// <param name="CurrentFactor">Turns the forward current into the following one.</param>
    /// <param name="MayOvertake">Whether one ship may pass another.</param>
    /// <param name="IsOpen">Whether ships pass abreast freely.</param>
    public readonly record struct Step(
        int Slice, double LengthM, double SpeedFactor, double CurrentFactor, bool MayOvertake, bool IsOpen)
    {
        public bool IsStop => LengthM == 0;
    }
}
