namespace CollisionRisk.Simulation.Settings;

/// <summary>One curve of the water's level, which each place along the waterway follows after a lag of its own.</summary>
/// <param name="Curve">Where the lag is zero.</param>
/// <param name="LagByGateS">How much later high water comes at each gate.</param>
/// <param name="Stream">Null where the water only rises and falls.</param>
internal sealed record Tide(TideCurve Curve, IReadOnlyList<double> LagByGateS, TidalStream? Stream);

/// <summary>It follows the level's departure from its mean, some time ahead.</summary>
/// <param name="ForwardMps">On the flood of the highest tide, where the slice's factor is 1. Negative if it runs in
/// reverse.</param>
/// <param name="LeadS">How long before high water the flood runs fastest.</param>
/// <param name="BySlice">A factor for each slice.</param>
internal sealed record TidalStream(double ForwardMps, double LeadS, IReadOnlyList<double> BySlice);

/// <summary>The level above chart datum at one place.</summary>
internal abstract class TideCurve
{
    /// <summary>Of the moon's main constituent, M2.</summary>
    public const double SemidiurnalS = 44_714.16;

    public abstract double LowestM { get; }

    public abstract double HighestM { get; }

    public abstract double MeanM { get; }

    /// <summary>From one high water to the next.</summary>
    public abstract double PeriodS { get; }

    public abstract double LevelM(double timeS);
}

/// <summary>A cosine that peaks at <c>HighWaterS</c>.</summary>
internal readonly record struct Constituent(double AmplitudeM, double PeriodS, double HighWaterS);

/// <summary>A sum of constituents. Unless a mean is given, the lowest water that they can make lies at chart datum.</summary>
internal sealed class HarmonicTide(Constituent[] constituents, double? meanM = null) : TideCurve
{
    private readonly double _amplitudeM = constituents.Sum(each => each.AmplitudeM);

    public override double LowestM => MeanM - _amplitudeM;

    public override double HighestM => MeanM + _amplitudeM;

    public override double MeanM => meanM ?? _amplitudeM;

    public override double PeriodS { get; } = constituents.MaxBy(each => each.AmplitudeM).PeriodS;

    public override double LevelM(double timeS)
    {
        var levelM = MeanM;
        foreach (var (amplitudeM, periodS, highWaterS) in constituents)
        {
            levelM += amplitudeM * double.CosPi(2 * (timeS - highWaterS) / periodS);
        }

        return levelM;
    }
}

/// <summary>
/// Readings in order of time, over at least a lunar day. Straight lines join them, or half cosines where they are the high and
/// low waters of a tide table. Before the first and after the last, the nearest lunar day repeats.
/// </summary>
internal sealed class RecordedTide : TideCurve
{
    public const double LunarDayS = 2 * SemidiurnalS;

    private readonly double[] _timesS;
    private readonly double[] _levelsM;
    private readonly bool _isHighsAndLows;

    public RecordedTide(double[] timesS, double[] levelsM)
    {
        // A tide with one high water on some days has a few readings that do not turn.
        var turns = Enumerable.Range(1, levelsM.Length - 2)
            .Count(i => (levelsM[i] - levelsM[i - 1]) * (levelsM[i + 1] - levelsM[i]) < 0);
        (_timesS, _levelsM, _isHighsAndLows) = (timesS, levelsM, turns > 0.9 * (levelsM.Length - 2));
        (LowestM, HighestM) = (levelsM.Min(), levelsM.Max());
        MeanM = Enumerable.Range(1, levelsM.Length - 1).Sum(i => (levelsM[i - 1] + levelsM[i]) / 2 * (timesS[i] - timesS[i - 1]))
            / Covered.DurationS;
    }

    public Domain.Period Covered => new(_timesS[0], _timesS[^1]);

    public override double LowestM { get; }

    public override double HighestM { get; }

    public override double MeanM { get; }

    public override double PeriodS => SemidiurnalS;

    public override double LevelM(double timeS)
    {
        timeS += LunarDayS * (Math.Ceiling(Math.Max(0, _timesS[0] - timeS) / LunarDayS)
            - Math.Ceiling(Math.Max(0, timeS - _timesS[^1]) / LunarDayS));
        var found = Array.BinarySearch(_timesS, timeS);
        var before = Math.Clamp(found >= 0 ? found : ~found - 1, 0, _timesS.Length - 2);
        var along = (timeS - _timesS[before]) / (_timesS[before + 1] - _timesS[before]);
        return double.Lerp(_levelsM[before], _levelsM[before + 1], _isHighsAndLows ? (1 - double.CosPi(along)) / 2 : along);
    }
}
