using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Vts;

namespace CollisionRisk.Simulation.Settings;

internal sealed record VtsSettings
{
    public required DirectionPolicy Direction { get; init; }

    /// <summary>Behind any ship from the same end.</summary>
    public required ByDirection<double> GapS { get; init; }

    public required ShipSelector DayOnly { get; init; }

    /// <summary>How long after sunset a day-only ship may still be in the waterway.</summary>
    public required double DaylightOverrunS { get; init; }

    public required ShipSelector NightOnly { get; init; }

    public required IReadOnlyList<MeetingBan> MeetingBans { get; init; }

    /// <summary>How long a class may be kept from its turn before opposing ships that it may not meet are held for it.</summary>
    public required double LongestTurnS { get; init; }

    public required IReadOnlyList<VisibilityLimit> VisibilityLimits { get; init; }

    public required IReadOnlyList<CurrentLimit> CurrentLimits { get; init; }

    /// <summary>Drawn for each ship: how much longer than the gap the next one from its end takes to follow.</summary>
    public ByDirection<Variate>? GapSlackS { get; init; }

    public IReadOnlyList<WindLimit> WindLimits { get; init; } = [];

    public UnderKeelClearance? UnderKeelClearance { get; init; }

    /// <summary>Over the ground. A ship waits until it can make this against the current all the way.</summary>
    public double? LeastHeadwayMps { get; init; }

    public IReadOnlyList<Closure> Closures { get; init; } = [];

    public IReadOnlyList<Convoy> Convoys { get; init; } = [];

    public IReadOnlyList<WaitingPlace> WaitingPlaces { get; init; } = [];

    public required EscortSettings Pilots { get; init; }

    public required EscortSettings Tugs { get; init; }

    /// <summary>A library user's rules, each made afresh for every replication.</summary>
    public IReadOnlyList<Func<IVtsRule>> OwnRules { get; init; } = [];
}

/// <summary>
/// No ship of the first classes meets one of the second: in the given zones, or if there are none, anywhere but in waiting places
/// and open water. Where it has limits of size, it holds only for two ships that together exceed one.
/// </summary>
internal sealed record MeetingBan(IReadOnlyList<int> Classes, IReadOnlyList<int> Others, IReadOnlyList<int> Zones)
{
    public double? CombinedBeamOverM { get; init; }

    public double? CombinedDraughtOverM { get; init; }

    public bool IsBySize => CombinedBeamOverM is not null || CombinedDraughtOverM is not null;

    public bool Separates(Ship a, Ship b) => Separates(a.ClassIndex, b.ClassIndex)
        && (!IsBySize || a.Vessel.BeamM + b.Vessel.BeamM > CombinedBeamOverM
            || a.Vessel.DraughtM + b.Vessel.DraughtM > CombinedDraughtOverM);

    public bool Separates(int a, int b) =>
        (Classes.Contains(a) && Others.Contains(b)) || (Classes.Contains(b) && Others.Contains(a));
}

internal sealed record VisibilityLimit(double BelowM, ShipSelector Holds, bool OneWay);

/// <summary>Judged on the strongest current in the waterway.</summary>
internal sealed record CurrentLimit(double AboveMps, ShipSelector Holds);

internal sealed record WindLimit(double AboveMps, ShipSelector Holds);

internal sealed record UnderKeelClearance(double FixedM, double ShareOfDraught);

/// <summary>
/// Once from <c>FromS</c>; or again and again, <c>EveryS</c> apart or at random <c>PerYear</c>, starting from then until
/// <c>UntilS</c>. A null direction is both.
/// </summary>
internal sealed record Closure(
    double? FromS, Variate DurationS, double? EveryS, double? PerYear, double UntilS, Direction? Direction, ShipSelector Holds)
{
    public string? Name { get; init; }

    /// <summary>Where given, ships that sail none of this stretch are not held.</summary>
    public GateSpan? BetweenGates { get; init; }

    /// <summary>Whether a ship enters beforehand only if it will be out in time.</summary>
    public bool IsClearedFirst { get; init; }

    /// <summary>Its name, given its place in the list.</summary>
    public string NameAt(int index) => Name ?? $"closure {index + 1}";
}

internal sealed record Convoy(DirectionWindow Window, ShipSelector Ships, int MostShips);

/// <summary>A zone where ships may stop, <c>Room</c> of each direction at once.</summary>
internal sealed record WaitingPlace(int Zone, int Room);

/// <summary>
/// Pilots or tugs. <c>Count</c> is null where there are always enough; <c>TransferS</c> takes an idle one to the other end.
/// </summary>
internal sealed record EscortSettings(int? Count, ShipSelector Compulsory, bool OnRequest, double TransferS);

internal abstract record DirectionPolicy;

internal sealed record TwoWayPolicy : DirectionPolicy;

/// <summary>Daily windows on the local clock. Outside them the selected ships wait.</summary>
internal sealed record WindowsPolicy(IReadOnlyList<DirectionWindow> Windows, ShipSelector AppliesTo) : DirectionPolicy;

/// <summary>Seconds of the local day; it runs over midnight where it ends before it starts. A null direction is both.</summary>
internal sealed record DirectionWindow(double FromS, double ToS, Direction? Direction)
{
    /// <summary>One that ends when it starts lasts all day.</summary>
    public double DurationS => FromS == ToS ? Units.SecondsPerDay : SinceOpeningS(ToS);

    public double SinceOpeningS(double clockS) => (clockS - FromS + Units.SecondsPerDay) % Units.SecondsPerDay;
}

/// <summary>One way by day. By night, big ships one way at a time and the rest both ways.</summary>
/// <param name="BigClasses">Their queues set the directions.</param>
/// <param name="ConvoyClasses">By night these go only in their direction's first turn.</param>
/// <param name="ReversalS">The time allowed in plans for the waterway to clear.</param>
/// <param name="LeastShare">Of a day or night, the least that either direction is planned to get.</param>
internal sealed record DayNightPolicy(
    IReadOnlyList<int> BigClasses, IReadOnlyList<int> ConvoyClasses, double ReversalS, double LeastShare)
    : DirectionPolicy;
