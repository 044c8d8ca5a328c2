using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Simulation.Transit;

/// <summary>
/// A ship's way as a curve, from where it joins to where it leaves. It has a knot at every slice boundary on the way, and may
/// have more. A piece lies between two knots and is sailed steadily; one of no length is a stop, out of the fairway.
/// </summary>
/// <param name="TimesS">At each knot, rising.</param>
/// <param name="SailedM">At each knot, from its direction's end of the waterway. Ships may share the array.</param>
/// <param name="OvertakingPieces">The pieces that it sails in the overtaking lane, or null for none.</param>
internal sealed record Passage(double[] TimesS, double[] SailedM, bool[]? OvertakingPieces = null)
{
    /// <summary>The time lost behind slower ships.</summary>
    public double HeldS { get; init; }

    /// <summary>The time spent in waiting places, which whoever makes a passage with stops must give.</summary>
    public double StoppedS { get; init; }

    /// <summary>Whether the current would have stopped it somewhere, but for the least speed.</summary>
    public bool WasCarried { get; init; }

    public double EntryS => TimesS[0];

    public double ExitS => TimesS[^1];

    public int PieceCount => TimesS.Length - 1;

    public Stretch Sailed => new(SailedM[0], SailedM[^1]);

    /// <summary>From end to end, with the given times at the slice boundaries.</summary>
    public static Passage Through(Waterway waterway, double[] timesS, bool[]? overtakingPieces = null) =>
        new(timesS, [.. timesS.Select((_, knot) => knot * waterway.SliceLengthM)], overtakingPieces);

    public bool IsOvertaking(int piece) => OvertakingPieces is not null && OvertakingPieces[piece];

    public bool IsStopped(int piece) => SailedM[piece] == SailedM[piece + 1];

    /// <summary>Before its entry the first piece, and after its exit the last.</summary>
    public int PieceAt(double timeS)
    {
        var found = Array.BinarySearch(TimesS, timeS);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, PieceCount - 1);
    }

    /// <summary>Before its entry and after its exit, the ship carries straight on.</summary>
    public double SailedAtM(double timeS)
    {
        var piece = PieceAt(timeS);
        return SailedM[piece]
            + ((SailedM[piece + 1] - SailedM[piece]) * (timeS - TimesS[piece]) / (TimesS[piece + 1] - TimesS[piece]));
    }

    /// <summary>When it gets to a place, which may lie beyond either end.</summary>
    public double ReachesS(double sailedM) => TimeAtS(sailedM, FirstKnotFrom(sailedM - Stretch.ToleranceM));

    /// <summary>The same, unless it stops there.</summary>
    public double LeavesS(double sailedM)
    {
        var knot = FirstKnotFrom(sailedM - Stretch.ToleranceM);
        var stopsThere = knot < PieceCount && IsStopped(knot) && SailedM[knot] <= sailedM + Stretch.ToleranceM;
        return TimeAtS(sailedM, stopsThere ? knot + 1 : knot);
    }

    /// <summary>Stops at the stretch's two ends are no part of it.</summary>
    public Period TimeIn(Stretch sailed) => new(LeavesS(sailed.FromM), ReachesS(sailed.ToM));

    public Passage Later(double delayS) => this with { TimesS = Array.ConvertAll(TimesS, timeS => timeS + delayS) };

    public IEnumerable<(double SailedM, Period Time)> Stops() => Enumerable.Range(0, PieceCount).Where(IsStopped)
        .Select(piece => (SailedM[piece], new Period(TimesS[piece], TimesS[piece + 1])));

    /// <summary>The parts between its stops.</summary>
    public IEnumerable<Passage> Runs()
    {
        for (var (first, end) = (0, 1); end <= PieceCount; end++)
        {
            if (end == PieceCount || IsStopped(end))
            {
                yield return new Passage(TimesS[first..(end + 1)], SailedM[first..(end + 1)], OvertakingPieces?[first..end]);
                first = ++end;
            }
        }
    }

    private int FirstKnotFrom(double sailedM)
    {
        var found = Array.BinarySearch(SailedM, sailedM);
        return Math.Min(found >= 0 ? found : ~found, PieceCount);
    }

    private double TimeAtS(double sailedM, int knotAfter)
    {
        var piece = Math.Max(knotAfter - 1, 0);
        return Math.Abs(SailedM[knotAfter] - sailedM) <= Stretch.ToleranceM
            ? TimesS[knotAfter]
            : TimesS[piece]
                + ((TimesS[piece + 1] - TimesS[piece]) * (sailedM - SailedM[piece]) / (SailedM[piece + 1] - SailedM[piece]));
    }
}
