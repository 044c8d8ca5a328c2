using CollisionRisk.Domain.Geometry;

namespace CollisionRisk.Domain.Waterways;

/// <summary>The line through the gates' midpoints. Chainage is the distance along it from the first gate.</summary>
internal sealed class Centreline
{
    private readonly PlaneVector[] _midpoints;
    private readonly PlaneVector[] _starboardHalves;
    private readonly double[] _chainageM;
    private readonly PlaneVector[] _courses;

    public Centreline(IReadOnlyList<Gate> gates)
    {
        var across = LocalPlane.Displacement(gates[0].From, gates[^1].To);
        Plane = new LocalPlane(new LocalPlane(gates[0].From).ToGeo(across / 2));
        _midpoints = [.. gates.Select(gate => (Plane.ToPlane(gate.From) + Plane.ToPlane(gate.To)) / 2)];
        _courses = [.. _midpoints.Zip(_midpoints.Skip(1), (from, to) => (to - from) / (to - from).Length)];
        _chainageM = new double[gates.Count];
        _starboardHalves = new PlaneVector[gates.Count];
        for (var i = 0; i < gates.Count; i++)
        {
            _chainageM[i] = i == 0 ? 0 : _chainageM[i - 1] + (_midpoints[i] - _midpoints[i - 1]).Length;
            var ahead = _midpoints[Math.Min(i + 1, gates.Count - 1)] - _midpoints[Math.Max(i - 1, 0)];
            var half = Plane.ToPlane(gates[i].To) - _midpoints[i];
            _starboardHalves[i] = half.Dot(ahead.Starboard) >= 0 ? half : half * -1;
        }
    }

    public LocalPlane Plane { get; }

    public double LengthM => _chainageM[^1];

    public IReadOnlyList<double> GateChainageM => _chainageM;

    public IReadOnlyList<PlaneVector> GateMidpoints => _midpoints;

    /// <summary>From each gate's midpoint to its end on the starboard side of a forward ship.</summary>
    public IReadOnlyList<PlaneVector> StarboardHalves => _starboardHalves;

    /// <param name="chainageM">Beyond either end, the line continues straight.</param>
    /// <param name="lateralShare">0 on the line, 1 at the gate ends to starboard of a forward ship, -1 at those to port.</param>
    public PlaneVector PointAt(double chainageM, double lateralShare = 0)
    {
        var sector = SectorAt(chainageM);
        var along = (chainageM - _chainageM[sector]) / (_chainageM[sector + 1] - _chainageM[sector]);
        var centre = _midpoints[sector] + ((_midpoints[sector + 1] - _midpoints[sector]) * along);
        var half = _starboardHalves[sector]
            + ((_starboardHalves[sector + 1] - _starboardHalves[sector]) * Math.Clamp(along, 0, 1));
        return centre + (half * lateralShare);
    }

    /// <summary>The index of the sector, where 0 lies between the first two gates.</summary>
    public int SectorAt(double chainageM)
    {
        var found = Array.BinarySearch(_chainageM, chainageM);
        return Math.Clamp(found >= 0 ? found : ~found - 1, 0, _chainageM.Length - 2);
    }

    /// <summary>A unit vector along a sector, the way that a forward ship sails.</summary>
    public PlaneVector CourseOf(int sector) => _courses[sector];

    /// <summary>How far through a sector a chainage lies, from 0 to 1.</summary>
    public double ShareOfSector(int sector, double chainageM) =>
        Math.Clamp((chainageM - _chainageM[sector]) / (_chainageM[sector + 1] - _chainageM[sector]), 0, 1);

    /// <summary>Half the width, square to the course. That is less than half of an oblique gate.</summary>
    public double HalfWidthM(int sector, double chainageM) => Math.Abs(double.Lerp(
        _courses[sector].Cross(_starboardHalves[sector]), _courses[sector].Cross(_starboardHalves[sector + 1]),
        ShareOfSector(sector, chainageM)));

    /// <summary>That of the nearest point of the line, or beyond its range for a point past either end.</summary>
    public double ChainageOf(PlaneVector point) =>
        Foot(point, Enumerable.Range(0, _courses.Length).MinBy(sector => Foot(point, sector).SquareM2)).ChainageM;

    /// <summary>The same for a moving point, which was last in or near a sector.</summary>
    public (int Sector, double ChainageM) Locate(PlaneVector point, int sector)
    {
        var nearest = Foot(point, sector);
        foreach (var step in (ReadOnlySpan<int>)[1, -1])
        {
            while (sector + step >= 0 && sector + step < _courses.Length
                && Foot(point, sector + step) is var next && next.SquareM2 < nearest.SquareM2)
            {
                (sector, nearest) = (sector + step, next);
            }
        }

        return (sector, nearest.ChainageM);
    }

    private (double ChainageM, double SquareM2) Foot(PlaneVector point, int sector)
    {
        var (alongM, lengthM) = ((point - _midpoints[sector]).Dot(_courses[sector]), _chainageM[sector + 1] - _chainageM[sector]);
        var withinM = Math.Clamp(alongM, 0, lengthM);
        var off = point - _midpoints[sector] - (_courses[sector] * withinM);
        var isPastAnEnd = alongM < 0 ? sector == 0 : sector == _courses.Length - 1;
        return (_chainageM[sector] + (isPastAnEnd ? alongM : withinM), off.Dot(off));
    }
}
