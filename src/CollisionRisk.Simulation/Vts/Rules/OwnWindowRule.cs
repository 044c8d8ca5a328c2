using CollisionRisk.Domain;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// A condition on a ship's whole passage that the water decides, so that each ship has windows of its own. They are found for the
/// ship sailing alone. In one, it enters once the passage that it would really make meets the condition too.
/// </summary>
internal abstract class OwnWindowRule(VtsView state) : ISortingRule, ITimetableRule
{
    // A window shorter than the step may be missed.
    private const double StepS = 10 * Units.SecondsPerMinute;
    private const double LookAheadS = 26 * Units.SecondsPerHour;
    private const double RetryS = Units.SecondsPerMinute;

    private readonly Dictionary<Ship, (double OpensS, double LookAgainS)> _windows = [];

    public abstract string Cause { get; }

    public abstract bool AppliesTo(Ship ship);

    public abstract int BandOf(Ship ship);

    public double HoldsUntilS(Ship ship, IVtsView view)
    {
        if (!_windows.TryGetValue(ship, out var window) || view.NowS >= window.LookAgainS)
        {
            var opensS = CanEverPass(ship) ? NextOpeningS(ship, view.NowS) : Hold.UntilFurtherNotice;
            _windows[ship] = window = (opensS, Math.Min(opensS, view.NowS + (LookAheadS / 2)));
        }

        return window.OpensS > view.NowS ? window.OpensS
            : state.PlanOnceAdmitted(ship) is { } plan && !Allows(plan) ? view.NowS + RetryS
            : Hold.None;
    }

    public void OnEntry(Ship ship, IVtsView view) => _windows.Remove(ship);

    protected static int SpeedBandOf(Ship ship) => (int)(ship.Vessel.SpeedMps / Units.MetresPerSecondPerKnot);

    protected abstract bool Allows(Plan plan);

    /// <summary>False spares a search that is sure to fail.</summary>
    protected virtual bool CanEverPass(Ship ship) => true;

    private double NextOpeningS(Ship ship, double nowS)
    {
        bool IsOpen(double entryS) => Allows(state.Free.PlanOf(ship, entryS));
        var (shutS, openS) = (nowS, nowS);
        for (; !IsOpen(openS); (shutS, openS) = (openS, openS + StepS))
        {
            if (openS > nowS + LookAheadS)
            {
                return Hold.UntilFurtherNotice;
            }
        }

        while (openS - shutS > 1)
        {
            var middleS = (shutS + openS) / 2;
            (shutS, openS) = IsOpen(middleS) ? (shutS, middleS) : (middleS, openS);
        }

        return openS;
    }
}
