using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Recordings;

/// <summary>The lines at which ships are timed: every gate, slice boundary and middle of a sector, in forward order.</summary>
internal sealed class Stations
{
    private const double SameLineM = 0.5;

    public Stations(Waterway waterway)
    {
        Waterway = waterway;
        var line = waterway.Centreline;
        double[] boundariesM = [.. Enumerable.Range(0, waterway.SliceCount + 1).Select(step => step * waterway.SliceLengthM)];
        double[] middlesM = [.. line.GateChainageM.Zip(line.GateChainageM.Skip(1), (fromM, toM) => (fromM + toM) / 2)];
        List<double> stationsM = [.. line.GateChainageM];
        foreach (var atM in boundariesM.Concat(middlesM).Where(atM => !stationsM.Exists(stationM => Same(stationM, atM))))
        {
            stationsM.Add(atM);
        }

        ChainageM = [.. stationsM.Order()];
        int IndexOf(double atM) => Array.FindIndex(ChainageM, stationM => Same(stationM, atM));
        OfSectorMiddle = Array.ConvertAll(middlesM, IndexOf);
        OfGate = [.. line.GateChainageM.Select(gateM => Array.IndexOf(ChainageM, gateM))];
        OfBoundary = Array.ConvertAll(boundariesM, IndexOf);
        Lines = new Centreline([.. ChainageM.Select(atM =>
            new Gate(line.Plane.ToGeo(line.PointAt(atM, -1)), line.Plane.ToGeo(line.PointAt(atM, 1))))]);
    }

    public Waterway Waterway { get; }

    public double[] ChainageM { get; }

    /// <summary>The index of each gate's station.</summary>
    public int[] OfGate { get; }

    /// <summary>The index of each slice boundary's station, from the first gate on.</summary>
    public int[] OfBoundary { get; }

    public int[] OfSectorMiddle { get; }

    /// <summary>The stations as gates, in which to find crossings.</summary>
    public Centreline Lines { get; }

    /// <summary>A station's distance from the end that the crossing ship's direction starts at.</summary>
    public double SailedM(GateCrossing crossing) => Waterway.ChainageM(crossing.Direction, ChainageM[crossing.Gate - 1]);

    /// <summary>The gates, from 0, among the stations of a run.</summary>
    public IEnumerable<int> GatesOf(GateRun run) =>
        run.Crossings.Select(crossing => Array.IndexOf(OfGate, crossing.Gate - 1)).Where(gate => gate >= 0);

    private static bool Same(double oneM, double otherM) => Math.Abs(oneM - otherM) < SameLineM;
}
