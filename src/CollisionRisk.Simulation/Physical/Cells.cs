using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>A place along the waterway, with its cell looked up once.</summary>
/// <param name="ChainageM">Where it is.</param>
/// <param name="Cell">The cell that holds it.</param>
/// <param name="Share">How far through that cell it lies, by rising chainage.</param>
internal readonly record struct Mark(double ChainageM, int Cell, double Share);

/// <summary>
/// The waterway cut wherever a ship's speed can change: at slice boundaries, and where ships join or leave. Every passage is read
/// as
/// its times at these cuts, so whatever depends on place alone is worked out once for each cell.
/// </summary>
internal sealed class Cells
{
    // Light, tide and current are taken as steady over this distance.
    private const double LongestM = 2000;
    private const double LeastM = 0.01;

    public Cells(ScenarioSettings scenario)
    {
        var (waterway, traffic) = (scenario.Waterway, scenario.Traffic);
        var count = waterway.SliceCount * (int)Math.Ceiling(waterway.SliceLengthM / LongestM);

        // With no traffic of its own, a scenario replays ships that may join anywhere.
        var gates = traffic.Streams.Count + traffic.Recorded.Count == 0
            ? Enumerable.Range(0, waterway.Gates.Count)
            : traffic.Streams.Select(stream => stream.BetweenGates).Concat(traffic.Recorded.Select(vessel => vessel.BetweenGates))
                .OfType<GateSpan>().SelectMany(span => new[] { span.First, span.Last });
        double[] cutsM =
        [
            .. Enumerable.Range(0, count + 1).Select(cut => waterway.LengthM * cut / count)
                .Concat(gates.Select(gate => waterway.Centreline.GateChainageM[gate])).Order(),
        ];
        CutsM = [.. cutsM.Where((cutM, index) => index == 0 || cutM - cutsM[index - 1] > LeastM)];
        LengthsM = [.. CutsM.Zip(CutsM.Skip(1), (fromM, toM) => toM - fromM)];
        MiddlesM = [.. CutsM.Zip(LengthsM, (fromM, lengthM) => fromM + (lengthM / 2))];
        Slices = Array.ConvertAll(MiddlesM, waterway.SliceAt);
        FirstSectors = Array.ConvertAll(CutsM, waterway.Centreline.SectorAt);
    }

    /// <summary>Rising, from one end to the other.</summary>
    public double[] CutsM { get; }

    public double[] LengthsM { get; }

    public double[] MiddlesM { get; }

    public int[] Slices { get; }

    /// <summary>The sector in which each cell begins.</summary>
    public int[] FirstSectors { get; }

    public int Count => LengthsM.Length;

    public Mark MarkAt(double chainageM)
    {
        var found = Array.BinarySearch(CutsM, chainageM);
        var cell = Math.Clamp(found >= 0 ? found : ~found - 1, 0, Count - 1);
        return new Mark(chainageM, cell, (chainageM - CutsM[cell]) / LengthsM[cell]);
    }

    public int CutNearest(double chainageM)
    {
        var mark = MarkAt(chainageM);
        return mark.Share < 0.5 ? mark.Cell : mark.Cell + 1;
    }
}
