using CollisionRisk.Domain;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship for which there are convoys enters only with one of them, while it has room.</summary>
internal sealed class ConvoyRule(IReadOnlyList<Convoy> convoys, WallClock clock) : ISortingRule, ITimetableRule
{
    private readonly (double LastEntryS, int Ships)[] _gone = new (double, int)[convoys.Count];

    public string Cause => "convoy";

    public bool AppliesTo(Ship ship) => BandOf(ship) != 0;

    public int BandOf(Ship ship) => ConvoysOf(ship).Sum(convoy => 1 << convoy);

    public double HoldsUntilS(Ship ship, IVtsView view) => OpenConvoy(ship, view.NowS) is not null
        ? Hold.None
        : ConvoysOf(ship).Min(convoy => Math.Ceiling(view.NowS + Units.SecondsPerDay - SinceOpeningS(convoy, view.NowS) - 1e-3));

    public void OnEntry(Ship ship, IVtsView view)
    {
        if (OpenConvoy(ship, view.NowS) is { } convoy)
        {
            _gone[convoy] = (view.NowS, ShipsGone(convoy, view.NowS) + 1);
        }
    }

    /// <summary>How much longer the convoy that the ship could join at that time goes on, and how many more it takes.</summary>
    public (double OpenForS, int Ships)? RoomFor(Ship ship, double timeS) => OpenConvoy(ship, timeS) is { } convoy
        ? (convoys[convoy].Window.DurationS - SinceOpeningS(convoy, timeS), convoys[convoy].MostShips - ShipsGone(convoy, timeS))
        : null;

    private IEnumerable<int> ConvoysOf(Ship ship) => Enumerable.Range(0, convoys.Count)
        .Where(convoy =>
            (convoys[convoy].Window.Direction ?? ship.Direction) == ship.Direction && convoys[convoy].Ships.Matches(ship));

    private int? OpenConvoy(Ship ship, double timeS) => ConvoysOf(ship).Cast<int?>().FirstOrDefault(convoy =>
        SinceOpeningS(convoy!.Value, timeS) < convoys[convoy.Value].Window.DurationS
        && ShipsGone(convoy.Value, timeS) < convoys[convoy.Value].MostShips);

    private double SinceOpeningS(int convoy, double timeS) => convoys[convoy].Window.SinceOpeningS(clock.SecondOfDay(timeS));

    private int ShipsGone(int convoy, double timeS) =>
        _gone[convoy].LastEntryS >= Math.Floor(timeS - SinceOpeningS(convoy, timeS) - 1e-3) ? _gone[convoy].Ships : 0;
}
