using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>
/// Where a file's stamps have no seconds, a ship's reports of one minute are put in the order of its travel, and spread evenly.
/// </summary>
internal sealed class MinuteStamps(List<SourceAccount> sources, Ruler ruler, CleaningCounts counts)
{
    public const long MinuteMs = 60_000;

    /// <summary>No ship reports more often than every two seconds.</summary>
    private const int MaxInMinute = 60;

    private readonly List<long> _firstLines = sources.ConvertAll(source => source.LinesBefore + 1);
    private readonly bool _isNeeded = sources.Exists(source => source is { HasSeconds: false, TimedLines: > 0 });

    /// <param name="line">Its number in the ledger.</param>
    public bool LacksSeconds(long line)
    {
        var index = _firstLines.BinarySearch(line);
        return _isNeeded && (index < 0 ? ~index - 1 : index) is >= 0 and var at && !sources[at].HasSeconds;
    }

    /// <param name="fixes">One vessel's, in order of time.</param>
    /// <param name="untilMs">Later minutes may lack reports that are yet to be loaded.</param>
    public void Spread(Span<Fix> fixes, long untilMs)
    {
        for (int start = 0, end; _isNeeded && start < fixes.Length && fixes[start].TimeMs < untilMs; start = end)
        {
            for (end = start + 1; end < fixes.Length && fixes[end].TimeMs == fixes[start].TimeMs;)
            {
                end++;
            }

            if (end - start is > 1 and <= MaxInMinute && AreOneShips(fixes[start..end])
                && (end == fixes.Length || fixes[end].TimeMs - fixes[start].TimeMs >= MinuteMs))
            {
                Spread(fixes[start..end], Direction(fixes, start, end));
            }
        }
    }

    private bool AreOneShips(ReadOnlySpan<Fix> minute)
    {
        foreach (var fix in minute)
        {
            if (fix.Kind != FixKind.Precise || !ruler.CanReach(minute[0], fix, ruler.DistanceM(minute[0], fix))
                || !LacksSeconds(fix.Line))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Along the reported courses; or else towards the next minute's report, or away from the last one's.</summary>
    private PlaneVector Direction(ReadOnlySpan<Fix> fixes, int start, int end)
    {
        var courses = default(PlaneVector);
        foreach (var fix in fixes[start..end])
        {
            courses += fix.Motion.Cog < Motion.Absent ? PlaneVector.FromBearing(Motion.ValueOf(fix.Motion.Cog), 1) : default;
        }

        return courses != default ? courses
            : end < fixes.Length && fixes[end].TimeMs - fixes[start].TimeMs <= 5 * MinuteMs ? ruler.Step(fixes[start], fixes[end])
            : start > 0 && fixes[start].TimeMs - fixes[start - 1].TimeMs <= 5 * MinuteMs
                ? ruler.Step(fixes[start - 1], fixes[start])
            : default;
    }

    private void Spread(Span<Fix> minute, PlaneVector direction)
    {
        var first = minute[0];
        var ordered = minute.ToArray().OrderBy(fix => ruler.Step(first, fix).Dot(direction)).ThenBy(fix => fix.Line);
        foreach (var (index, fix) in ordered.Index())
        {
            minute[index] = new Fix(fix.TimeMs + (MinuteMs * index / minute.Length), fix.Vessel, fix.Motion, fix.Kind, fix.Line);
        }

        counts.PositionsSpread += minute.Length - 1;
    }
}
