using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Domain;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>A fix's speed and course: as reported, repaired, or derived from the positions.</summary>
internal sealed class SpeedAndCourse(CleaningRules rules, Ruler ruler, CleaningCounts counts)
{
    /// <summary>Stamps in whole seconds say little about the speed over a shorter step.</summary>
    private const long DerivingStepMs = 10_000;

    private const int MaxLookahead = 64;
    private const double MinCourseStepM = 1;

    private readonly long _maxStepMs = Math.Min((long)(rules.MaxGapS * 1000), rules.HorizonMs);
    private readonly JumpFilter _jumps = new(ruler, rules.HorizonMs);
    private readonly SpeedRepair _repair = new(rules);

    /// <summary>The speed and course to store, and the best guess at the speed. Each is NaN where there is none.</summary>
    /// <param name="fixes">The fix, and those after it.</param>
    /// <param name="before">The ship, if its last fix is on the same track.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double SogKn, double CogDeg, double SpeedKn) Of(ReadOnlySpan<Fix> fixes, TrackedShip? before)
    {
        ref readonly var fix = ref fixes[0];
        var (sogKn, cogDeg) = (Motion.ValueOf(fix.Motion.Sog), Motion.ValueOf(fix.Motion.Cog));
        var next = NextFix(fixes, SpeedRepair.StepMs, out var distanceM);
        if (_repair.IsWrong(fix, fixes[next], distanceM))
        {
            counts.SpeedsRepaired++;
            sogKn = MeanSpeedKn(distanceM, fixes[next].TimeMs - fix.TimeMs);
        }

        return (!double.IsNaN(sogKn) && fix.Motion.Cog != Motion.Absent) || (next == 0 && before is null)
            ? (sogKn, cogDeg, sogKn)
            : Derive(fixes, before, sogKn, cogDeg);
    }

    private static double MeanSpeedKn(double distanceM, long timeMs) =>
        Math.Round(distanceM / (timeMs * 0.001) / Units.MetresPerSecondPerKnot, 2);

    /// <summary>
    /// A track's last fix takes the step that led to it. "Not available" stays so, but still has its best guess.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double SogKn, double CogDeg, double SpeedKn) Derive(
        ReadOnlySpan<Fix> fixes, TrackedShip? before, double sogKn, double cogDeg)
    {
        var (fix, next) = (fixes[0], NextFix(fixes, DerivingStepMs, out _));
        var (from, to) = next > 0 ? (fix, fixes[next]) : (before!.Last, fix);
        var step = ruler.Step(from, to);
        var meanKn = MeanSpeedKn(step.Length, to.TimeMs - from.TimeMs);
        counts.SpeedsDerived += fix.Motion.Sog == Motion.Absent ? 1 : 0;
        return (
            fix.Motion.Sog == Motion.Absent ? meanKn : sogKn,
            fix.Motion.Cog == Motion.Absent && step.Length >= MinCourseStepM ? Math.Round(step.BearingDeg, 2) % 360 : cogDeg,
            double.IsNaN(sogKn) ? meanKn : sogKn);
    }

    /// <summary>The index of the same ship's first fix a whole step ahead, else of its farthest nearer one, else 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NextFix(ReadOnlySpan<Fix> fixes, long stepMs, out double distanceM)
    {
        var (nowMs, end, first) = (fixes[0].TimeMs, Math.Min(fixes.Length, MaxLookahead), 1);
        while (first < end && fixes[first].TimeMs - nowMs < Math.Min(stepMs, _maxStepMs))
        {
            first++;
        }

        for (var index = first; index < end && fixes[index].TimeMs - nowMs <= _maxStepMs; index++)
        {
            if (IsSameShip(fixes, index, out distanceM))
            {
                return index;
            }
        }

        for (var index = first - 1; index > 0 && fixes[index].TimeMs > nowMs; index--)
        {
            if (IsSameShip(fixes, index, out distanceM))
            {
                return index;
            }
        }

        distanceM = 0;
        return 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool IsSameShip(ReadOnlySpan<Fix> fixes, int index, out double distanceM)
    {
        distanceM = ruler.DistanceM(fixes[0], fixes[index]);
        return fixes[index].Kind <= fixes[0].Kind && ruler.CanReach(fixes[0], fixes[index], distanceM)
            && !_jumps.IsSpike(fixes[0], fixes[index..], distanceM, fixes[0].TimeMs);
    }
}
