using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Recordings;

/// <summary>
/// A ship that sailed the waterway between two gates, timed at each slice boundary. Where it was not heard, it is taken to have
/// kept its pace. A step is a slice, counted from its direction's end of the waterway.
/// </summary>
internal sealed class SeenTransit
{
    // Below this share of its usual speed over a slice, a ship has stopped or manoeuvred there.
    private const double StoppingShare = 0.5;

    private readonly double[] _heardM;
    private readonly double[] _heardS;

    public SeenTransit(GateRun run, GateSpan span, Stations stations)
    {
        var waterway = stations.Waterway;
        (Ship, Direction, IsWhole, Span) = (run.Ship, run.Direction, run.IsTransit, span);
        (IsThrough, Sailed) =
            (span == new GateSpan(0, waterway.Gates.Count - 1), span.ChainageOn(waterway).Along(Direction, waterway));
        (_heardM, _heardS) = ([.. run.Crossings.Select(stations.SailedM)], [.. run.Crossings.Select(crossing => crossing.TimeS)]);
        UsualSpeedMps = Math.Max(run.Crossings.Select(crossing => crossing.SpeedKn).Median(), LegStream.DefaultMinSpeedKn)
            * Units.MetresPerSecondPerKnot;
        (EntryS, MiddleS, ExitS) = (TimeAtS(Sailed.FromM), TimeAtS((Sailed.FromM + Sailed.ToM) / 2), TimeAtS(Sailed.ToM));

        var byStation = run.Crossings.ToDictionary(crossing => crossing.Gate - 1);
        var boundaries = Direction == Direction.Forward ? stations.OfBoundary : [.. Enumerable.Reverse(stations.OfBoundary)];
        TimesS = [.. boundaries.Select((_, step) => TimeAtS(step * waterway.SliceLengthM))];
        IsTimed = Array.ConvertAll(boundaries, byStation.ContainsKey);
        Gates = Array.ConvertAll(stations.OfGate, byStation.GetValueOrDefault);
        CoursesDeg = Array.ConvertAll(stations.OfSectorMiddle, at => byStation.GetValueOrDefault(at)?.CourseDeg ?? double.NaN);
        double[] speedsMps = [.. TimesS.Zip(TimesS.Skip(1), (fromS, toS) => waterway.SliceLengthM / (toS - fromS))];
        HasStopped = speedsMps.Min() < StoppingShare * UsualSpeedMps;
        SpeedsMps = [.. speedsMps.Select((speedMps, step) =>
            IsTimed[step] && IsTimed[step + 1] && speedMps >= StoppingShare * UsualSpeedMps ? speedMps : double.NaN)];
    }

    public SizedShip Ship { get; }

    public Direction Direction { get; }

    /// <summary>Where it joined and left.</summary>
    public GateSpan Span { get; }

    /// <summary>The same in metres from its direction's end.</summary>
    public Stretch Sailed { get; }

    /// <summary>Whether it is taken to have sailed from end to end.</summary>
    public bool IsThrough { get; }

    /// <summary>Whether it was seen to cross both end gates.</summary>
    public bool IsWhole { get; }

    public bool HasStopped { get; }

    /// <summary>At every slice boundary of the waterway, as if it had sailed on beyond its own stretch.</summary>
    public double[] TimesS { get; }

    /// <summary>Whether each of those times was measured.</summary>
    public bool[] IsTimed { get; }

    /// <summary>Over the ground, by step. Not a number where the ship was not timed, or stopped.</summary>
    public double[] SpeedsMps { get; }

    /// <summary>The median of the speeds that it reported.</summary>
    public double UsualSpeedMps { get; }

    /// <summary>From the first gate to the last; null where it was not seen.</summary>
    public GateCrossing?[] Gates { get; }

    /// <summary>In the middle of each sector, since ships turn at gates. Not a number where it was not seen.</summary>
    public double[] CoursesDeg { get; }

    public double EntryS { get; }

    /// <summary>When it was halfway along its own stretch.</summary>
    public double MiddleS { get; }

    public double ExitS { get; }

    /// <summary>Whether it was heard at the gate where it joined.</summary>
    public bool IsEntryTimed => Gates[Direction == Direction.Forward ? Span.First : Span.Last] is not null;

    public bool EntersAtEnd => Sailed.FromM < Stretch.ToleranceM;

    public ShipKind Kind => ShipKind.Of(Ship);

    public VesselType Type => Kind.Type;

    public bool IsDangerous => Ship.Particulars.ShipType is (>= 71 and <= 74) or (>= 80 and <= 89);

    /// <summary>At a distance from its direction's end of the waterway.</summary>
    public double TimeAtS(double sailedM)
    {
        var next = Array.FindIndex(_heardM, heardM => heardM >= sailedM);
        return next < 0 ? _heardS[^1] + ((sailedM - _heardM[^1]) / UsualSpeedMps)
            : next == 0 ? _heardS[0] - ((_heardM[0] - sailedM) / UsualSpeedMps)
            : double.Lerp(_heardS[next - 1], _heardS[next], (sailedM - _heardM[next - 1]) / (_heardM[next] - _heardM[next - 1]));
    }

    /// <summary>How many slices it had sailed at a time. Beyond either end it keeps its pace.</summary>
    public double StepsAt(double timeS)
    {
        var found = Array.BinarySearch(TimesS, timeS);
        var step = Math.Clamp(found >= 0 ? found : ~found - 1, 0, TimesS.Length - 2);
        return step + ((timeS - TimesS[step]) / (TimesS[step + 1] - TimesS[step]));
    }

    /// <summary>
    /// Whether the two were hull to hull at three or more gates and wherever else both were heard, as a tug and its barge are.
    /// </summary>
    public bool MovesAsOneWith(SeenTransit other) =>
        Direction == other.Direction
            && Gates.Zip(other.Gates).Where(pair => pair is (not null, not null)).ToList() is { Count: > 2 } both
        && both.TrueForAll(pair =>
            Math.Abs(pair.First!.TimeS - pair.Second!.TimeS) * UsualSpeedMps < (Ship.LengthM + other.Ship.LengthM) / 2
            && Math.Abs(pair.First.OffsetM - pair.Second.OffsetM) < Ship.BeamM + other.Ship.BeamM);
}
