using System.Runtime.InteropServices;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

/// <summary>The candidates of one second in a group, and how many more for each metre above its mean size.</summary>
internal readonly record struct GroupRate(TypeTotals Candidates, float PerLengthM, float PerBeamM)
{
    public double Of(SizedShip ship, in CourseGroup group) =>
        Candidates.Sum + (PerLengthM * (ship.LengthM - group.LengthM)) + (PerBeamM * (ship.BeamM - group.BeamM));
}

/// <summary>The time that each group of ships spent in each cell, and the rate at which the groups meet.</summary>
internal sealed class DensityField
{
    private readonly CellGrid _grid;
    private readonly double _widestBeamM;

    /// <param name="grid">The cells.</param>
    /// <param name="cells">The groups of each cell, in order of their keys.</param>
    public DensityField(CellGrid grid, Dictionary<CellId, CourseGroup[]> cells)
    {
        (_grid, Cells) = (grid, cells);
        _widestBeamM = cells.Values.Select(groups => groups.Max(group => group.BeamM)).DefaultIfEmpty().Max();
    }

    public Dictionary<CellId, CourseGroup[]> Cells { get; }

    /// <summary>
    /// The candidates in each cell, were the field's traffic spread at random over one second; divide by the real span.
    /// </summary>
    /// <param name="parallelism">The result does not depend on the number of threads.</param>
    /// <param name="diameter">That of the rates, which are in the order of the cell's groups.</param>
    public (CellId Cell, Candidates Candidates, GroupRate[] Rates)[] Pair(ParallelOptions parallelism, DiameterKind diameter)
    {
        (CellId Cell, Candidates Candidates, GroupRate[] Rates)[] totals =
            [.. Cells.Select(cell => (cell.Key, default(Candidates), new GroupRate[cell.Value.Length]))];
        Parallel.For(0, totals.Length, parallelism, i =>
        {
            var cell = totals[i].Cell;
            var (groups, areaM2) = (Cells[cell], _grid.AreaM2(cell));
            for (var group = 0; group < groups.Length; group++)
            {
                // Each pair is seen from both its sides, and counts half from each.
                var (half, bySize) = (0.5 / areaM2, default((double Length, double Beam)));
                var rate = MeetingRate(cell, groups[group], ref bySize) * half;
                totals[i].Rates[group] =
                    new GroupRate(rate[diameter], (float)(bySize.Length * half), (float)(bySize.Beam * half));
                totals[i].Candidates += rate * groups[group].Seconds;
            }
        });
        return totals;
    }

    // The other group's density is averaged over a band across the own course, as wide as the two beams. With cells wider than
    // that, this is the thesis's product within one cell. With smaller ones it keeps narrow lanes from growing without limit.
    private Candidates MeetingRate(CellId cell, in CourseGroup own, ref (double Length, double Beam) bySize)
    {
        var reachM = (own.BeamM + _widestBeamM) / 2;
        var sums = default(Candidates);
        var walk = new CellWalk(new PlaneVector(0.5, 0.5), own.Direction.Starboard / _grid.CellM);
        for (var nearM = 0.0; nearM < reachM; walk.Step())
        {
            var (columns, rows) = walk.Cell;
            sums += (columns, rows) == (0, 0)
                ? Meet(own, cell, nearM, walk.Leaves, sides: 2, ref bySize)
                : Meet(own, new CellId(cell.Column + columns, cell.Row + rows), nearM, walk.Leaves, sides: 1, ref bySize)
                    + Meet(own, new CellId(cell.Column - columns, cell.Row - rows), nearM, walk.Leaves, sides: 1, ref bySize);
            nearM = walk.Leaves;
        }

        return sums;
    }

    /// <summary>With the groups of a cell through which the band runs between two distances from the own ship.</summary>
    private Candidates Meet(
        in CourseGroup own, CellId cell, double nearM, double farM, int sides, ref (double Length, double Beam) bySize)
    {
        var (byLength, byBeam) = (0.0, 0.0);
        Span<double> pedersen = stackalloc double[3];
        Span<double> heading = stackalloc double[3];
        foreach (ref readonly var other in Cells.GetValueOrDefault(cell).AsSpan())
        {
            var bandM = own.BeamM + other.BeamM;
            var coveredM = double.MinNative(farM, bandM / 2) - nearM;
            if (coveredM > 0 && (own.Owner == 0 || own.Owner != other.Owner))
            {
                var seconds = other.Seconds * coveredM / bandM;
                var relative = other.Velocity - own.Velocity;
                var type = (int)EncounterTypes.Between(own.Direction, other.Direction);
                pedersen[type] += seconds * (own.PedersenSweep(relative) + other.PedersenSweep(relative));
                heading[type] += seconds * (own.HeadingSweep(relative) + other.HeadingSweep(relative));
                byLength += seconds * Math.Abs(own.Direction.Cross(relative));
                byBeam += seconds * Math.Abs(own.Direction.Dot(relative));
            }
        }

        bySize = (bySize.Length + (byLength * sides), bySize.Beam + (byBeam * sides));
        return new Candidates(Totals(pedersen), Totals(heading)) * sides;
    }

    private static TypeTotals Totals(ReadOnlySpan<double> byType) =>
        new(byType[(int)EncounterType.HeadOn], byType[(int)EncounterType.Crossing], byType[(int)EncounterType.Overtaking]);

    internal sealed class Builder(CellGrid grid)
    {
        private readonly Dictionary<CellId, Dictionary<long, CourseGroupMeans>> _means = [];

        public int Groups { get; private set; }

        public void Add(CellId cell, long key, SizedShip ship, in Leg leg, double seconds)
        {
            var groups = CollectionsMarshal.GetValueRefOrAddDefault(_means, cell, out _) ??= [];
            CollectionsMarshal.GetValueRefOrAddDefault(groups, key, out var existed).Add(ship, leg, seconds);
            Groups += existed ? 0 : 1;
        }

        /// <summary>Leaves the builder empty, freeing each cell as it goes.</summary>
        public DensityField Build()
        {
            var cells = new Dictionary<CellId, CourseGroup[]>(_means.Count);
            foreach (var (cell, means) in _means)
            {
                var groups = new CourseGroup[means.Count];
                var count = 0;
                foreach (var (key, ofGroup) in means)
                {
                    groups[count++] = ofGroup.ToGroup(key);
                }

                Array.Sort(groups, static (one, other) => one.Key.CompareTo(other.Key));
                cells[cell] = groups;
                _means.Remove(cell);
            }

            Groups = 0;
            return new DensityField(grid, cells);
        }
    }
}
