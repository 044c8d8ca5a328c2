using System.Runtime.CompilerServices;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>Decides which ship of an MMSI a fix belongs to: a known one, a further one, or none.</summary>
internal sealed class JumpFilter(Ruler ruler, long horizonMs)
{
    /// <summary>The fixes that must agree with a stray one before it is taken for another ship.</summary>
    private const int Witnesses = 3;

    private const int MaxShips = 8;
    private const int MaxLookahead = 500;

    /// <summary>A shorter step does no harm even if it is wrong.</summary>
    private const double HarmlessM = 200;

    /// <param name="state">The MMSI's ships.</param>
    /// <param name="fixes">The fix, and those after it.</param>
    /// <returns>A ship of the state, a new one with no fixes, or null for an impossible jump.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrackedShip? Assign(VesselState state, ReadOnlySpan<Fix> fixes)
    {
        var ship = state.Ships.Count == 1 ? state.Ships[0] : Likeliest(state.Ships, fixes[0]);
        if (ship is not null && fixes[0].TimeMs - ship.Last.TimeMs <= horizonMs)
        {
            var distanceM = ruler.DistanceM(ship.Last, fixes[0]);
            if (ruler.CanReach(ship.Last, fixes[0], distanceM) && !IsSpike(ship.Last, fixes, distanceM, fixes[0].TimeMs))
            {
                return ship;
            }
        }

        return AssignStray(state, fixes);
    }

    /// <summary>After a pause a wrong fix is within reach, but the next one is then back where the ship was.</summary>
    /// <param name="last">Where the ship was.</param>
    /// <param name="fixes">The fix in question, and those after it.</param>
    /// <param name="distanceM">From the one to the other.</param>
    /// <param name="nowMs">The time from which the horizon counts.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSpike(in Fix last, ReadOnlySpan<Fix> fixes, double distanceM, long nowMs) =>
        distanceM >= HarmlessM && fixes.Length > 1 && fixes[0].TimeMs > last.TimeMs && fixes[1].TimeMs - nowMs <= horizonMs
        && TurnsBack(last, fixes[0], fixes[1], distanceM);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TurnsBack(in Fix last, in Fix fix, in Fix next, double distanceM) =>
        !ruler.CanReach(fix, next, ruler.DistanceM(fix, next)) && ruler.DistanceM(last, next) < distanceM / 2;

    private TrackedShip? Likeliest(List<TrackedShip> ships, in Fix fix)
    {
        var (best, bestMissM) = ((TrackedShip?)null, double.MaxValue);
        foreach (var ship in ships)
        {
            if (ruler.CanReach(ship.Last, fix, ruler.DistanceM(ship.Last, fix)) && ruler.MissM(ship.Last, fix) is var missM
                && missM < bestMissM)
            {
                (best, bestMissM) = (ship, missM);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private TrackedShip? AssignStray(VesselState state, ReadOnlySpan<Fix> fixes)
    {
        ref readonly var fix = ref fixes[0];
        var known = state.Ships.Count == 0 ? null : state.LastShip;
        var isHeard = known is not null && fix.TimeMs - known.Last.TimeMs <= horizonMs;
        var (agreeing, opposing) = Canvass(fixes, isHeard ? state.Ships : []);
        var isReachable = known is null || (!isHeard && ruler.CanReach(known.Last, fix, ruler.DistanceM(known.Last, fix)));

        // In sparse data the witnesses come too late, so the fixes dropped before stand in for them.
        var followsJumps = state.JumpsInAgreement > 0 && fix.TimeMs > state.LastJump.TimeMs
            && ruler.CanReach(state.LastJump, fix, ruler.DistanceM(state.LastJump, fix));
        var isAccepted = agreeing >= Witnesses
            || (isReachable && (opposing < 2 || agreeing >= opposing))
            || (!isHeard && !isReachable && (known!.Fixes == 1 || (followsJumps && state.JumpsInAgreement >= Witnesses - 1)));
        if (isAccepted && state.Ships.Count < MaxShips)
        {
            state.JumpsInAgreement = 0;
            return isReachable && known is not null ? known : new TrackedShip();
        }

        (state.LastJump, state.JumpsInAgreement) = (fix, followsJumps ? state.JumpsInAgreement + 1 : 1);
        return null;
    }

    /// <summary>Follows the fixes ahead, giving each to the stray one's line or to whichever other line is nearer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Agreeing, int Opposing) Canvass(ReadOnlySpan<Fix> fixes, List<TrackedShip> heard)
    {
        Span<Fix> others = stackalloc Fix[MaxShips + 1];
        var count = 0;
        foreach (var ship in heard)
        {
            others[count++] = ship.Last;
        }

        var (own, agreeing, opposing) = (fixes[0], 0, 0);
        foreach (ref readonly var next in fixes[1..Math.Min(fixes.Length, MaxLookahead)])
        {
            // With more lines than there can be ships, the positions are noise.
            if (next.TimeMs - fixes[0].TimeMs > horizonMs || agreeing == Witnesses || count == others.Length)
            {
                break;
            }

            var (nearest, nearestM) = (0, double.MaxValue);
            for (var other = 0; other < count; other++)
            {
                var otherM = ruler.DistanceM(others[other], next);
                (nearest, nearestM) = otherM < nearestM ? (other, otherM) : (nearest, nearestM);
            }

            var ownM = ruler.DistanceM(own, next);
            if (ownM < nearestM && ruler.CanReach(own, next, ownM))
            {
                agreeing += next.TimeMs > own.TimeMs ? 1 : 0;
                own = next;
                continue;
            }

            var startsLine = count == 0 || !ruler.CanReach(others[nearest], next, nearestM);
            others[startsLine ? count++ : nearest] = next;
            opposing++;
        }

        return (agreeing, opposing);
    }
}
