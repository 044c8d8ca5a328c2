using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>Sorts a batch by vessel and time. Each vessel has a group of positions, and then a group of static reports.</summary>
/// <param name="ranks">Each vessel's place in the order, by its index.</param>
internal sealed class FixSorter(int[] ranks, Ledger ledger)
{
    private readonly int[] _ends = new int[2 * ranks.Length];
    private Fix[] _sorted = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Group(ReadOnlySpan<Fix> fixes)
    {
        _sorted = _sorted.Length < fixes.Length ? GC.AllocateUninitializedArray<Fix>(fixes.Length * 5 / 4) : _sorted;
        var (places, sorted) = (_ends, _sorted);
        Array.Clear(places);
        foreach (ref readonly var fix in fixes)
        {
            places[GroupOf(fix)]++;
        }

        for (int group = 0, next = 0; group < places.Length; group++)
        {
            (places[group], next) = (next, next + places[group]);
        }

        foreach (ref readonly var fix in fixes)
        {
            sorted[places[GroupOf(fix)]++] = fix;
        }
    }

    /// <summary>One group in order of time, with exact copies booked and left out. Ask for each group once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Span<Fix> Take(int rank, bool statics)
    {
        var group = (2 * rank) + (statics ? 1 : 0);
        var fixes = _sorted.AsSpan()[(group == 0 ? 0 : _ends[group - 1]).._ends[group]];
        Sort(fixes);
        var kept = Math.Min(1, fixes.Length);
        for (var index = 1; index < fixes.Length; index++)
        {
            if (fixes[index].TimeMs != fixes[kept - 1].TimeMs || fixes[index].Motion != fixes[kept - 1].Motion)
            {
                fixes[kept++] = fixes[index];
            }
            else if (!statics)
            {
                ledger.Count(Outcome.Duplicate, fixes[index].Line);
            }
        }

        return fixes[..kept];
    }

    /// <summary>Recordings are nearly in order, where insertion is fastest. It gives way when it has moved too much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Sort(Span<Fix> fixes)
    {
        var movesLeft = (4L * fixes.Length) + 64;
        for (var index = 1; index < fixes.Length && movesLeft >= 0; index++)
        {
            for (var at = index; at > 0 && fixes[at].CompareTo(fixes[at - 1]) < 0; at--, movesLeft--)
            {
                (fixes[at], fixes[at - 1]) = (fixes[at - 1], fixes[at]);
            }
        }

        if (movesLeft < 0)
        {
            fixes.Sort();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int GroupOf(in Fix fix) => (2 * ranks[fix.Vessel]) + (fix.Kind == FixKind.Static ? 1 : 0);
}
