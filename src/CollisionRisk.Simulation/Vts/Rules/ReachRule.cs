using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>Holds a ship whose predicted passage would share a reach with an opposing ship that it may not meet there.</summary>
internal sealed class ReachRule(MeetingBan ban, ScenarioSettings scenario, VtsView state) : IVtsRule
{
    // Entering later changes the passage a little, so the wait is closed in on by steps of at least this.
    private const double LeastRetryS = 10;

    private readonly Waterway _waterway = scenario.Waterway;

    public string Cause => "meeting_ban";

    /// <summary>In chainage: the ban's zones, or else all that lies between the waiting places and the open water.</summary>
    public Stretch[] Reaches { get; } = ban.Zones.Count > 0 ? [.. ban.Zones.Select(scenario.Waterway.ChainageOf)]
        : Confined(scenario);

    public bool AppliesTo(Ship ship) => (ban.Classes.Contains(ship.ClassIndex) || ban.Others.Contains(ship.ClassIndex))
        && Array.Exists(Reaches, reach => !reach.SharedWith(ship.Route.Chainage).IsEmpty);

    public bool Separates(Ship a, Ship b) => a.Direction != b.Direction && ban.Separates(a, b);

    public double HoldsUntilS(Ship ship, IVtsView view) => state.NowS + DelayS(ship, null, 0);

    /// <summary>How much later the ship must sail to meet none of the ships inside. Zero where it meets none.</summary>
    /// <param name="ship">A waiting ship.</param>
    /// <param name="own">Some or all of its way; null for the passage that it would make now.</param>
    /// <param name="marginS">How long a reach must have been clear.</param>
    public double DelayS(Ship ship, Passage? own, double marginS)
    {
        var delayS = 0.0;
        foreach (var other in state.ShipsInside)
        {
            if (Separates(ship, other) && !(other.Passage!.ExitS + marginS <= own?.EntryS))
            {
                delayS = Math.Max(delayS, DelayToAvoidS(ship, own ??= state.PassageOf(ship), other.Passage!, marginS));
            }
        }

        return delayS;
    }

    /// <summary>
    /// Whether letting the ship in now would hold back an opposing one that is due at <paramref name="dueS"/>. Past its first
    /// waiting place, that one can stop instead.
    /// </summary>
    public bool WouldDelay(Ship ship, Ship rival, double dueS) =>
        Separates(ship, rival)
        && DelayToAvoidS(
            rival, state.PlanOf(rival).Over(rival.Route.Legs[0]).Later(dueS - state.NowS), state.PassageOf(ship), 0) > 0;

    /// <summary>When each of two opposing ships is in the part of a reach that both sail. Null where there is none.</summary>
    public (Period Own, Period Theirs)? TimesIn(Stretch reach, Ship ship, Passage own, Passage theirs)
    {
        var opposite = ship.Direction.Opposite();
        var shared = reach.SharedWith(own.Sailed.Along(ship.Direction, _waterway))
            .SharedWith(theirs.Sailed.Along(opposite, _waterway));
        return shared.IsEmpty
            ? null
            : (own.TimeIn(shared.Along(ship.Direction, _waterway)), theirs.TimeIn(shared.Along(opposite, _waterway)));
    }

    private static Stretch[] Confined(ScenarioSettings scenario)
    {
        var waterway = scenario.Waterway;
        Stretch[] roomy =
        [
            .. waterway.OpenZones.Union(scenario.Vts.WaitingPlaces.Select(place => place.Zone)).Select(waterway.ChainageOf)
                .OrderBy(zone => zone.FromM),
        ];
        return
        [
            .. roomy.Select(zone => zone.ToM).Prepend(0)
                .Zip(roomy.Select(zone => zone.FromM).Append(waterway.LengthM), (fromM, toM) => new Stretch(fromM, toM))
                .Where(reach => !reach.IsEmpty),
        ];
    }

    private double DelayToAvoidS(Ship ship, Passage own, Passage theirs, double marginS)
    {
        var delayS = 0.0;
        foreach (var reach in Reaches)
        {
            if (TimesIn(reach, ship, own, theirs) is var (mine, its) && mine.StartS < its.EndS + marginS
                && its.StartS < mine.EndS)
            {
                delayS = Math.Max(delayS, Math.Max(LeastRetryS, its.EndS + marginS - mine.StartS));
            }
        }

        return delayS;
    }
}
