using System.Runtime.CompilerServices;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>
/// A stop starts where a slow ship stays within a small circle for some minutes, and ends where it leaves under way.
/// </summary>
internal sealed class StopFinder(CleaningRules rules, Ruler ruler)
{
    private readonly double _speedKn = rules.StopSpeedKn;
    private readonly double _radiusM = rules.StopRadiusM;
    private readonly long _minStopMs = (long)(rules.MinStopS * 1000);
    private readonly long _horizonMs = rules.HorizonMs;

    /// <param name="ship">Before it takes the fix. Its anchor is moved here.</param>
    /// <param name="fixes">The fix, and those after it.</param>
    /// <param name="speedKn">NaN where it is unknown.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsStopped(TrackedShip ship, ReadOnlySpan<Fix> fixes, double speedKn)
    {
        if (ship.IsStopped && ruler.DistanceM(ship.Anchor, fixes[0]) <= _radiusM)
        {
            return true;
        }

        // A ship that swings slowly at anchor takes its circle with it.
        var isStopped = speedKn < _speedKn
            && ((ship.IsStopped && fixes[0].TimeMs - ship.Last.TimeMs <= _horizonMs) || Stays(fixes));
        if (isStopped)
        {
            ship.Anchor = fixes[0];
        }

        return isStopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Stays(ReadOnlySpan<Fix> fixes)
    {
        foreach (ref readonly var next in fixes[1..])
        {
            var (distanceM, elapsedMs) = (ruler.DistanceM(fixes[0], next), next.TimeMs - fixes[0].TimeMs);
            var isSameShip = ruler.CanReach(fixes[0], next, distanceM) && distanceM < 20 * _radiusM;
            if (elapsedMs > _horizonMs || (isSameShip && distanceM > _radiusM))
            {
                return false;
            }

            if (isSameShip && elapsedMs >= _minStopMs)
            {
                return true;
            }
        }

        return false;
    }
}
