using CollisionRisk.Domain;

namespace CollisionRisk.Simulation.Transit;

/// <summary>A passage as the planner works on it: by the marks and steps of the ship's whole course.</summary>
internal sealed class Plan
{
    private Passage? _passage;

    public Plan(Ship ship, double entryS)
    {
        var (course, whole) = (ship.Route.Course, ship.Route.Whole);
        (Ship, EntryS, TimesS) = (ship, entryS, new double[course.MarksM.Length]);
        if (whole.End - whole.First < course.Steps.Length)
        {
            Array.Fill(TimesS, double.NaN);
        }

        TimesS[whole.First] = entryS;
    }

    public Ship Ship { get; }

    public double EntryS { get; }

    /// <summary>At each mark. Off the ship's route it is NaN, which is neither before nor after any other ship.</summary>
    public double[] TimesS { get; }

    /// <summary>By step, or null for none.</summary>
    public bool[]? Overtaking { get; set; }

    public double HeldS { get; set; }

    public bool WasCarried { get; set; }

    /// <summary>How much later the ship must join, so as to be in the way of no ship that is already inside.</summary>
    public double DelayToJoinS { get; set; }

    /// <summary>Whether it stops for opposing ships that have yet to enter.</summary>
    public bool LeavesRoom { get; set; }

    /// <summary>Ask only once the plan is finished.</summary>
    public Passage Passage => _passage ??= Over(Ship.Route.Whole);

    /// <summary>Its time in the waiting place before a leg's first mark. NaN where it does not pass there.</summary>
    public Period StopAt(int mark) => new(TimesS[mark - 1], TimesS[mark]);

    public bool StopsIn(int step) => Ship.Route.Course.Steps[step].IsStop && TimesS[step + 1] > TimesS[step];

    /// <summary>Whether the ship comes into the fairway at this mark from a gate on the way, or from a stop.</summary>
    public bool MergesAt(int mark) => mark > 0 && (mark == Ship.Route.Whole.First || StopsIn(mark - 1));

    /// <summary>A waiting place that the ship sails straight through leaves no knot.</summary>
    public Passage Over(Leg leg)
    {
        var course = Ship.Route.Course;
        if (Ship.Route.Legs.Length == 1 && leg.End - leg.First == course.Steps.Length)
        {
            return new Passage(TimesS, course.MarksM, Overtaking) { HeldS = HeldS, WasCarried = WasCarried };
        }

        var pieces = leg.End - leg.First;
        for (var step = leg.First; step < leg.End; step++)
        {
            pieces -= IsSailedThrough(step) ? 1 : 0;
        }

        var (timesS, sailedM, overtaking) =
            (new double[pieces + 1], new double[pieces + 1], Overtaking is null ? null : new bool[pieces]);
        var stoppedS = 0.0;
        for (var (step, piece) = (leg.First, 0); step < leg.End; step++)
        {
            if (!IsSailedThrough(step))
            {
                overtaking?[piece] = Overtaking![step];
                stoppedS += StopsIn(step) ? TimesS[step + 1] - TimesS[step] : 0;
                (timesS[piece], sailedM[piece++]) = (TimesS[step], course.MarksM[step]);
            }
        }

        (timesS[^1], sailedM[^1]) = (TimesS[leg.End], course.MarksM[leg.End]);
        return new Passage(timesS, sailedM, overtaking) { HeldS = HeldS, WasCarried = WasCarried, StoppedS = stoppedS };
    }

    private bool IsSailedThrough(int step) => Ship.Route.Course.Steps[step].IsStop && !StopsIn(step);
}
