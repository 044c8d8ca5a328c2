using CollisionRisk.Domain;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A ship enters in a window of its direction, and in a one-way window only once opposing ships have left.</summary>
internal sealed class WindowsRule(WindowsPolicy policy, WallClock clock, Clearance clearance) : IVtsRule
{
    public string Cause => "direction";

    public bool AppliesTo(Ship ship) => policy.AppliesTo.Matches(ship);

    public double HoldsUntilS(Ship ship, IVtsView view)
    {
        var clockS = clock.SecondOfDay(view.NowS);
        var untilS = Hold.UntilFurtherNotice;
        foreach (var window in policy.Windows)
        {
            if ((window.Direction ?? ship.Direction) != ship.Direction)
            {
                continue;
            }

            var isOpen = window.FromS < window.ToS
                ? clockS >= window.FromS && clockS < window.ToS
                : clockS >= window.FromS || clockS < window.ToS;
            var opensS = Math.Round(view.NowS + ((window.FromS - clockS + Units.SecondsPerDay) % Units.SecondsPerDay));
            untilS = Math.Min(
                untilS, !isOpen ? opensS : window.Direction is null ? Hold.None : clearance.For(ship).UntilS);
        }

        return untilS;
    }

    public void OnEntry(Ship ship, IVtsView view)
    {
        if (AppliesTo(ship))
        {
            clearance.Add(ship);
        }
    }
}
