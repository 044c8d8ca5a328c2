using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Models.Traffic;

/// <summary>Which way a ship goes through a sector: within 45 degrees of its axis either way, or else across it.</summary>
internal enum Flow
{
    Forward,
    Reverse,
    Across,
}

/// <summary>One ship's unbroken time under way in one sector, with its means over that time.</summary>
internal sealed class SectorVisit(SizedShip ship, int sector, double startS)
{
    private static readonly double AlongCosine = Math.Sqrt(0.5);

    private (double Forward, double Reverse, double Across) _secondsByFlow;
    private PlaneVector _velocitySum;
    private double _sailedM;
    private double _offsetSum;
    private double _driftSum;
    private double _driftS;

    public SizedShip Ship => ship;

    public int Sector => sector;

    public double StartS => startS;

    public double EndS { get; private set; }

    public bool IsTransit { get; set; }

    public double UnderWayS => _secondsByFlow.Forward + _secondsByFlow.Reverse + _secondsByFlow.Across;

    /// <summary>The one in which it spent most time.</summary>
    public Flow Flow => _secondsByFlow.Across > Math.Max(_secondsByFlow.Forward, _secondsByFlow.Reverse) ? Flow.Across
        : _secondsByFlow.Forward >= _secondsByFlow.Reverse ? Flow.Forward
        : Flow.Reverse;

    public double SpeedKn => _sailedM / UnderWayS / Units.MetresPerSecondPerKnot;

    public double CourseDeg => _velocitySum.BearingDeg;

    /// <inheritdoc cref="SectorMap.OffsetM"/>
    public double OffsetM => _offsetSum / UnderWayS;

    /// <inheritdoc cref="Leg.DriftDeg"/>
    public double? DriftDeg => _driftS > 0 ? _driftSum / _driftS : null;

    public void Add(in Leg leg, Period part, PlaneVector place, SectorMap map)
    {
        var (along, seconds) = (leg.Course.Dot(map.Ahead(sector)), part.DurationS);
        _secondsByFlow.Forward += along >= AlongCosine ? seconds : 0;
        _secondsByFlow.Reverse += along <= -AlongCosine ? seconds : 0;
        _secondsByFlow.Across += Math.Abs(along) < AlongCosine ? seconds : 0;
        _velocitySum += leg.Velocity * seconds;
        _sailedM += leg.SpeedMps * seconds;
        _offsetSum += map.OffsetM(sector, place) * seconds;
        if (leg.DriftDeg is { } driftDeg)
        {
            _driftSum += driftDeg * seconds;
            _driftS += seconds;
        }

        EndS = part.EndS;
    }
}
