using CollisionRisk.Domain;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Vts;

namespace CollisionRisk.Simulation.Results;

/// <summary>Queue lengths sampled each hour, and kept in a bounded number of bins however long the run.</summary>
internal sealed class QueueLog
{
    private const int MostBins = 400;
    private const double EndShare = 0.1;

    private readonly Period _measured;
    private readonly int[] _lengths;
    private readonly int[] _samples;
    private readonly double[][] _sums;
    private readonly int[] _leastAtStart;
    private readonly int[] _leastAtEnd;

    public QueueLog(ScenarioSettings scenario)
    {
        _measured = scenario.Run.Measured;
        var hours = Math.Ceiling(_measured.DurationS / Units.SecondsPerHour / MostBins);
        BinS = (hours > 12 ? Math.Ceiling(hours / 24) * 24 : hours) * Units.SecondsPerHour;
        _lengths = new int[2 * scenario.Classes.Count];
        _samples = new int[(int)Math.Ceiling(_measured.DurationS / BinS)];
        _sums = [.. _lengths.Select(_ => new double[_samples.Length])];
        _leastAtStart = [.. _lengths.Select(_ => int.MaxValue)];
        _leastAtEnd = [.. _leastAtStart];
        LeastAfterwards = [.. _leastAtStart];
    }

    public double BinS { get; }

    /// <summary>
    /// By cell, how much the shortest queue rose from the first tenth of the run to the last. A stable queue keeps returning to
    /// the same floor however long it gets in between; an overloaded one does not.
    /// </summary>
    public int[] FloorRise =>
        [.. _leastAtEnd.Zip(_leastAtStart, (end, start) => Math.Max(end, start) == int.MaxValue ? 0 : end - start)];

    /// <summary>By cell, the shortest queue after the run's end, for whoever looks beyond it to fill in.</summary>
    public int[] LeastAfterwards { get; }

    /// <summary>By cell and then by bin.</summary>
    public double[][] MeanLengths => [.. _sums.Select(sums => sums.Zip(_samples, (sum, count) => sum / count).ToArray())];

    /// <summary>Fills in the number waiting in each cell.</summary>
    public static int[] LengthsIn(Anchorage anchorage, int[] lengths)
    {
        Array.Clear(lengths);
        foreach (var queue in anchorage.Occupied)
        {
            lengths[ShipGroup.CellOf(queue.ClassIndex, queue.Direction)] += queue.Count;
        }

        return lengths;
    }

    public void Sample(double nowS, Anchorage anchorage)
    {
        if (!_measured.Contains(nowS))
        {
            return;
        }

        LengthsIn(anchorage, _lengths);
        var (bin, share) = ((int)((nowS - _measured.StartS) / BinS), (nowS - _measured.StartS) / _measured.DurationS);

        // Queues swell and drain each day, so a floor is only seen over a whole one.
        var endShare = Math.Max(EndShare, Units.SecondsPerDay / _measured.DurationS);
        _samples[bin]++;
        for (var cell = 0; cell < _lengths.Length; cell++)
        {
            _sums[cell][bin] += _lengths[cell];
            _leastAtStart[cell] = share <= endShare ? Math.Min(_leastAtStart[cell], _lengths[cell]) : _leastAtStart[cell];
            _leastAtEnd[cell] = share >= 1 - endShare ? Math.Min(_leastAtEnd[cell], _lengths[cell]) : _leastAtEnd[cell];
        }
    }
}
