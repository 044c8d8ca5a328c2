using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Domain;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>A fix's speed and course: as reported, repaired, or derived from the positions.</summary>
internal sealed class SpeedAndCourse(CleaningRules rules, Ruler ruler, MinuteStamps minutes, CleaningCounts counts)
{
    /// <summary>Stamps in whole seconds say little about the speed over a shorter step.</summary>
    private const long DerivingStepMs = 10_000;

    private const int MaxLookahead = 64;
    private const double MinCourseStepM = 1;
    private const double UnderWayKn = 3;

    /// <summary>A ship holds its course for about this long, so that longer steps understate its speed.</summary>
    private const long MaxWitnessStepMs = 300_000;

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
        CountAgreement(sogKn, distanceM, fixes[next].TimeMs - fix.TimeMs);
        if (_repair.IsWrong(fix, fixes[next], distanceM) && !IsBorneOut(fixes, before, next, distanceM))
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

    private void CountAgreement(double sogKn, double distanceM, long timeMs)
    {
        var metresPerKn = timeMs * (0.001 * Units.MetresPerSecondPerKnot);
        if (timeMs >= DerivingStepMs && sogKn > 0 && distanceM > UnderWayKn * metresPerKn)
        {
            counts.StepsUnderWay++;
            counts.StepsAtReportedSpeed += Math.Abs((sogKn * metresPerKn) - distanceM) < distanceM / 4 ? 1 : 0;
        }
    }

    /// <summary>
    /// A stale or late position spoils the steps to and from it, and not the speeds. So a speed stands if a neighbouring report
    /// and some other step are both nearer to it than to the mean speed of the step that contradicts it.
    /// </summary>
    private bool IsBorneOut(ReadOnlySpan<Fix> fixes, TrackedShip? before, int next, double distanceM)
    {
        var fix = fixes[0];
        var (sogKn, meanKn) = (Motion.ValueOf(fix.Motion.Sog), MeanSpeedKn(distanceM, fixes[next].TimeMs - fix.TimeMs));
        bool Supports(double speedKn) => Math.Abs(speedKn - sogKn) < Math.Abs(speedKn - meanKn) / 2;
        bool StepSupports(Fix from, Fix to) => to.TimeMs - from.TimeMs >= DerivingStepMs
            && Supports(MeanSpeedKn(ruler.DistanceM(from, to), to.TimeMs - from.TimeMs));
        var last = before?.Last ?? fix;
        if (!Supports(Motion.ValueOf(fixes[next].Motion.Sog)) && (before is null || !Supports(Motion.ValueOf(last.Motion.Sog))))
        {
            return false;
        }

        for (var index = 0; index < Math.Min(fixes.Length, 4 * MaxLookahead)
            && fixes[index].TimeMs - fix.TimeMs <= MaxWitnessStepMs; index++)
        {
            if (StepSupports(last, fixes[index]) || StepSupports(fix, fixes[index]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// A track's last fix takes the step that led to it. "Not available" stays so, but still has its best guess.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (double SogKn, double CogDeg, double SpeedKn) Derive(
        ReadOnlySpan<Fix> fixes, TrackedShip? before, double sogKn, double cogDeg)
    {
        var fix = fixes[0];
        var next = NextFix(fixes, minutes.LacksSeconds(fix.Line) ? MinuteStamps.MinuteMs : DerivingStepMs, out _);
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
