using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Transit;

/// <summary>The steps from the first up to, but not including, the end, which a ship sails without a stop.</summary>
internal readonly record struct Leg(int First, int End);

/// <summary>The part of a course that some ships sail.</summary>
internal sealed class Route
{
    public Route(int index, Course course, Stretch betweenGates, Waterway waterway)
    {
        var (first, end) = course.StepsOver(betweenGates.Along(course.Direction, waterway));
        int[] stops = [.. Enumerable.Range(first, end - first).Where(step => course.Steps[step].IsStop)];
        (Index, Course, Direction, BetweenGates, Whole) = (index, course, course.Direction, betweenGates, new Leg(first, end));
        Chainage = new Stretch(course.MarksM[first], course.MarksM[end]).Along(course.Direction, waterway);
        Legs = [.. stops.Select(stop => stop + 1).Prepend(first).Zip(stops.Append(end), (from, to) => new Leg(from, to))];
    }

    /// <summary>Its place in <see cref="Routes.All"/>.</summary>
    public int Index { get; }

    public Course Course { get; }

    public Direction Direction { get; }

    /// <summary>In chainage.</summary>
    public Stretch BetweenGates { get; }

    /// <summary>What its ships sail: the same, to the nearest marks.</summary>
    public Stretch Chainage { get; }

    public double EntranceM => Direction == Direction.Forward ? BetweenGates.FromM : BetweenGates.ToM;

    public double ExitM => Direction == Direction.Forward ? BetweenGates.ToM : BetweenGates.FromM;

    public Leg Whole { get; }

    /// <summary>A waiting place lies between each two.</summary>
    public Leg[] Legs { get; }

    /// <summary>The same for routes that start at one place in one direction.</summary>
    public int Entrance => (2 * Whole.First) + (int)Direction;

    public bool JoinsPartWay => Whole.First > 0;
}

/// <summary>Every route of a scenario: each stretch that ships use, in both directions. The whole waterway comes first.</summary>
internal sealed class Routes
{
    private readonly List<GateSpan> _spans;

    public Routes(ScenarioSettings scenario)
    {
        var waterway = scenario.Waterway;
        _spans =
        [
            .. scenario.Traffic.Streams.Select(stream => stream.BetweenGates)
                .Concat(scenario.Traffic.Recorded.Select(vessel => vessel.BetweenGates))
                .OfType<GateSpan>().Prepend(new GateSpan(0, waterway.Gates.Count - 1)).Distinct(),
        ];
        Courses = Array.ConvertAll(Directions.Both, direction => new Course(scenario, direction, _spans));
        All =
        [
            .. from span in _spans.Index()
               from course in Courses
               select new Route((2 * span.Index) + (int)course.Direction, course, span.Item.ChainageOn(waterway), waterway),
        ];
    }

    /// <summary>By direction.</summary>
    public Course[] Courses { get; }

    public Route[] All { get; }

    public bool AreAllThrough => _spans.Count == 1;

    public Route Of(Vessel vessel) =>
        All[(2 * (vessel.BetweenGates is { } span ? _spans.IndexOf(span) : 0)) + (int)vessel.Direction];
}
