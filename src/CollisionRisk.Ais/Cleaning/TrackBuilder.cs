using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Ais.Store;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain.Tracks;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>Turns one vessel's fixes, in order of time, into rows of positions and tracks.</summary>
internal sealed class TrackBuilder(
    CleaningRules rules, Ruler ruler, MinuteStamps minutes, Fleet fleet, VesselRegister register, Ledger ledger,
    CleaningCounts counts, TrackOutput output)
{
    private const int AlternationsOfSharedMmsi = 4;
    private const double OtherPlaceM = 50;

    private readonly long _horizonMs = rules.HorizonMs;
    private readonly long _maxGapMs = (long)(rules.MaxGapS * 1000);
    private readonly JumpFilter _jumps = new(ruler, rules.HorizonMs);
    private readonly SpeedAndCourse _speedAndCourse = new(rules, ruler, minutes, counts);
    private readonly StopFinder _stops = new(rules, ruler);
    private long _lastTrackId;

    /// <summary>Decides the fixes before a time. Later ones only give evidence, and must be offered again.</summary>
    /// <returns>How many of each list were used up.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int Fixes, int Statics) Advance(VesselState state, ReadOnlySpan<Fix> fixes, ReadOnlySpan<Fix> statics, long untilMs)
    {
        var notAShip = state.Sender.NotAShip;
        var (index, heard) = (0, 0);
        for (; index < fixes.Length && fixes[index].TimeMs < untilMs; index++)
        {
            ref readonly var fix = ref fixes[index];
            for (; heard < statics.Length && statics[heard].TimeMs <= fix.TimeMs; heard++)
            {
                Hear(state, statics[heard]);
            }

            counts.PositionsSeen += fix.TimeMs == state.LastSeenMs ? 0 : 1;
            state.LastSeenMs = fix.TimeMs;
            ledger.Count(notAShip ?? Decide(state, fixes[index..]), fix.Line);
        }

        for (; heard < statics.Length && statics[heard].TimeMs < untilMs; heard++)
        {
            Hear(state, statics[heard]);
        }

        return (index, heard);
    }

    /// <summary>Ends its tracks, and gives its latest particulars if any of its positions was kept.</summary>
    public VesselParticulars? Finish(VesselState state)
    {
        counts.VesselsBefore += state.LastSeenMs == long.MinValue ? 0 : 1;
        if (state.Alternations >= AlternationsOfSharedMmsi)
        {
            counts.SharedMmsis.Add(state.Sender.Id);
        }

        state.Ships.ForEach(ship => EndTrack(state, ship));
        return state.LastShip is { } last ? Particulars(state, state.Particulars, last.Last.TimeMs) : null;
    }

    /// <summary>A report heard by two receivers gets two stamps. A ship under way cannot be at one place twice.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsRepeat(in Fix last, in Fix fix) =>
        fix.Motion.Lat == last.Motion.Lat && fix.Motion == last.Motion
        && fix.TimeMs - last.TimeMs <= (fix.Motion.Sog is >= 200 and < Motion.Absent ? 5000 : 999);

    private void Hear(VesselState state, in Fix report) =>
        state.Particulars = fleet.Reports[report.Motion.Lat].Or(state.Particulars);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome Decide(VesselState state, ReadOnlySpan<Fix> fixes)
    {
        ref readonly var fix = ref fixes[0];
        if (state.Ships.Count > 1)
        {
            ForgetSilentShips(state, fix.TimeMs);
        }

        if (_jumps.Assign(state, fixes) is not { } ship)
        {
            return Outcome.ImpossibleJump;
        }

        var sinceMs = ship.Fixes == 0 ? long.MaxValue : fix.TimeMs - ship.Last.TimeMs;
        var isUnbroken = sinceMs <= _maxGapMs;
        if (isUnbroken && (sinceMs == 0 || IsRepeat(ship.Last, fix) || fix.Kind > ship.Last.Kind))
        {
            counts.PositionsAtOneTime += sinceMs == 0 && ruler.DistanceM(ship.Last, fix) > OtherPlaceM ? 1 : 0;
            return sinceMs == 0 ? Outcome.Duplicate : fix.Kind > ship.Last.Kind ? Outcome.CoarsePosition : Outcome.Repeat;
        }

        var (sogKn, cogDeg, speedKn) = _speedAndCourse.Of(fixes, isUnbroken ? ship : null);
        var isStopped = _stops.IsStopped(ship, fixes, speedKn);
        if (!isUnbroken || isStopped != ship.IsStopped)
        {
            StartTrack(state, ship, fix.TimeMs, isStopped, isUnbroken);
        }

        if (state.LastShip != ship)
        {
            state.Alternations += ship.Fixes > 0 ? 1 : 0;
            state.LastShip = ship;
        }

        if (!ReferenceEquals(ship.Particulars, state.Particulars))
        {
            ship.Particulars = state.Particulars;
        }

        ship.Last = fix;
        ship.Fixes++;
        ship.TrackPositions++;
        var place = fix.Motion.Position;
        output.Positions.Add(new PositionRow(
            state.Sender.Id, fix.TimeMs, place.LatDeg, place.LonDeg, sogKn, cogDeg, Motion.ValueOf(fix.Motion.Heading),
            ship.TrackId));
        return Outcome.Position;
    }

    private void StartTrack(VesselState state, TrackedShip ship, long timeMs, bool isStopped, bool isUnbroken)
    {
        if (ship.Fixes == 0)
        {
            state.Ships.Add(ship);
        }
        else
        {
            counts.Gaps += isUnbroken ? 0 : 1;
            EndTrack(state, ship);
        }

        counts.Stops += isStopped ? 1 : 0;
        (ship.TrackId, ship.TrackStartMs, ship.TrackPositions, ship.IsStopped) = (++_lastTrackId, timeMs, 0, isStopped);
    }

    private void ForgetSilentShips(VesselState state, long nowMs)
    {
        for (var index = state.Ships.Count - 1; index >= 0; index--)
        {
            var ship = state.Ships[index];
            if (ship != state.LastShip && nowMs - ship.Last.TimeMs > Math.Max(_horizonMs, _maxGapMs))
            {
                EndTrack(state, ship);
                state.Ships.RemoveAt(index);
            }
        }
    }

    private void EndTrack(VesselState state, TrackedShip ship) => output.Add(new TrackRow(
        ship.TrackId,
        Particulars(state, ship.Particulars, ship.TrackStartMs),
        ship.TrackStartMs,
        ship.Last.TimeMs,
        ship.TrackPositions,
        ship.IsStopped,
        register.At(state.Sender.Id, ship.TrackStartMs).Centre ?? ship.Particulars.Centre ?? state.Sender.FirstSaid.Centre));

    private VesselParticulars Particulars(VesselState state, StaticReport said, long timeMs) =>
        register.At(state.Sender.Id, timeMs).Or(said).Or(state.Sender.FirstSaid).Of(state.Sender.Id);
}
