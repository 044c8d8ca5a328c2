using CollisionRisk.Models.Geometric;

namespace CollisionRisk.Simulation.Physical;

/// <summary>
/// A ship's passage as the physical model reads it: when it is at each end of each cell. A stop lies between two cells.
/// </summary>
internal sealed class Sailing
{
    private readonly Crossed[] _cells;

    /// <param name="ship">It has entered.</param>
    /// <param name="cells">Of the waterway.</param>
    /// <param name="lane">Its lane.</param>
    /// <param name="multiplier">On its causation, for all but light and visibility.</param>
    /// <param name="isMeasured">One that is not is only traffic to those that are.</param>
    /// <param name="room">For as many cells as the waterway has. A ship that has left hands it on.</param>
    public Sailing(Ship ship, Cells cells, LaneGeometry lane, double multiplier, bool isMeasured, Crossed[] room)
    {
        var (passage, isForward, lengthM) = (ship.Passage!, lane.Line.Sign > 0, cells.CutsM[^1]);
        double Turned(double metres) => isForward ? metres : lengthM - metres;
        (Ship, Lane, Sign, Multiplier, IsMeasured, ExitS) = (ship, lane, lane.Line.Sign, multiplier, isMeasured, passage.ExitS);
        var (joins, leaves) = (cells.CutNearest(Turned(passage.SailedM[0])), cells.CutNearest(Turned(passage.SailedM[^1])));
        (First, End) = isForward ? (joins, leaves) : (leaves, joins);
        _cells = room;
        for (var (step, piece) = (0, 0); step < End - First; step++)
        {
            var cell = isForward ? First + step : End - 1 - step;
            var middleM = Turned(cells.MiddlesM[cell]);
            while (piece < passage.PieceCount - 1 && passage.SailedM[piece + 1] <= middleM)
            {
                piece++;
            }

            var paceSPerM =
                (passage.TimesS[piece + 1] - passage.TimesS[piece]) / (passage.SailedM[piece + 1] - passage.SailedM[piece]);
            var (middleS, halfS) = (passage.TimesS[piece] + ((middleM - passage.SailedM[piece]) * paceSPerM),
                Sign * paceSPerM * cells.LengthsM[cell] / 2);
            _cells[cell] = new Crossed(middleS - halfS, middleS + halfS, paceSPerM, passage.IsOvertaking(piece));
        }
    }

    public Ship Ship { get; }

    public LaneGeometry Lane { get; }

    /// <summary>1 where chainage rises as it sails, else -1.</summary>
    public int Sign { get; }

    public double Multiplier { get; }

    public bool IsMeasured { get; }

    public double ExitS { get; }

    /// <summary>Its cells run from this one...</summary>
    public int First { get; }

    /// <summary>...up to, but not including, this.</summary>
    public int End { get; }

    public Crossed[] Room => _cells;

    public ref readonly Crossed this[int cell] => ref _cells[cell];

    public bool Passes(in Mark mark) => mark.Cell >= First && mark.Cell < End;

    public double TimeAtS(in Mark mark) => double.Lerp(this[mark.Cell].AtLowS, this[mark.Cell].AtHighS, mark.Share);

    public MovingHull HullIn(int cell) => new(Ship.Vessel.LengthM, Ship.Vessel.BeamM, this[cell].PaceSPerM);

    /// <summary>Its way through one cell, with the times at the ends of lower and higher chainage.</summary>
    internal readonly record struct Crossed(double AtLowS, double AtHighS, double PaceSPerM, bool IsOvertaking)
    {
        public double MiddleS => (AtLowS + AtHighS) / 2;
    }
}
