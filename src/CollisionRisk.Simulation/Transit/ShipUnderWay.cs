using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;

namespace CollisionRisk.Simulation.Transit;

/// <summary>A ship in the waterway, with what the risk model asks of it worked out once.</summary>
internal sealed class ShipUnderWay
{
    private readonly bool[]? _overtakingSteps;
    private readonly int _firstSlice;
    private readonly int _slicesPerStep;
    private readonly double _startInSlices;
    private readonly double _endInSlices;
    private readonly int _slicesBehind;

    /// <param name="ship">The ship.</param>
    /// <param name="run">Its passage, or a part of that, with no stop.</param>
    /// <param name="waterway">The waterway.</param>
    public ShipUnderWay(Ship ship, Passage run, Waterway waterway)
    {
        (Ship, Party, Direction, ClassIndex, NextBoundaryS) = (ship, ship.Party, ship.Direction, ship.ClassIndex, run.EntryS);
        (_startInSlices, _endInSlices) = (InSlices(run.SailedM[0], waterway), InSlices(run.SailedM[^1], waterway));
        _slicesBehind = (int)_startInSlices;
        var slices = (int)Math.Ceiling(_endInSlices) - _slicesBehind;
        (TimesS, _overtakingSteps) = slices == run.PieceCount ? (run.TimesS, run.OvertakingPieces)
            : BySlice(run, slices, waterway);
        Slice = _firstSlice = waterway.SliceAtStep(Direction, _slicesBehind);
        _slicesPerStep = waterway.SliceAtStep(Direction, _slicesBehind + 1) - _firstSlice;
        var (classLevel, hull) = (Levels.ClassOf(ship.Vessel), Levels.HullOf(ship.Vessel));
        AsOther = Situation.OfOther(classLevel, hull);
        AsOwn = Situation.OfOwn(classLevel, hull)
            | Situation.Of(Factor.NoTug, ship.TakesTug ? 0 : 1) | Situation.Of(Factor.NoPilot, ship.TakesPilot ? 0 : 1)
            | Situation.Of(Factor.Reliability, Levels.ReliabilityOf(ship.Vessel));
    }

    public Ship Ship { get; }

    public Party Party { get; }

    public Direction Direction { get; }

    public int ClassIndex { get; }

    /// <summary>When it enters each slice on its way, and when it leaves the last.</summary>
    public double[] TimesS { get; }

    /// <summary>The part of its own situation that does not change on the way.</summary>
    public Situation AsOwn { get; }

    /// <summary>Its part in the situation of a ship to which it is the nearest.</summary>
    public Situation AsOther { get; }

    /// <summary>Its place in the <see cref="Fairway"/>, which changes as others leave.</summary>
    public int Index { get; set; }

    public bool IsMeasured { get; set; }

    /// <summary>Positive in the forward direction.</summary>
    public double VelocityMps { get; set; }

    /// <summary>-1 at its entrance.</summary>
    public int Step { get; private set; } = -1;

    public int Slice { get; private set; }

    /// <summary>Where it entered that slice, in slices from its direction's end.</summary>
    public double FromInSlices { get; private set; }

    /// <summary>How much of that slice it sails: less than 1 where it joins or leaves there.</summary>
    public double Share { get; private set; }

    public bool IsOvertaking { get; private set; }

    public double NextBoundaryS { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(int step)
    {
        (Step, Slice, NextBoundaryS) = (step, _firstSlice + (step * _slicesPerStep), TimesS[step + 1]);
        IsOvertaking = _overtakingSteps is not null && _overtakingSteps[step];
        FromInSlices = double.MaxNative(_slicesBehind + step, _startInSlices);
        Share = double.MinNative(_slicesBehind + step + 1, _endInSlices) - FromInSlices;
    }

    private static double InSlices(double sailedM, Waterway waterway)
    {
        var slices = sailedM / waterway.SliceLengthM;
        return Math.Abs(slices - Math.Round(slices)) * waterway.SliceLengthM <= Stretch.ToleranceM ? Math.Round(slices) : slices;
    }

    private (double[] TimesS, bool[]? Overtaking) BySlice(Passage run, int slices, Waterway waterway)
    {
        double[] timesS =
        [
            run.EntryS, .. Enumerable.Range(_slicesBehind + 1, slices - 1)
                .Select(boundary => run.ReachesS(boundary * waterway.SliceLengthM)),
            run.ExitS,
        ];
        return (timesS, run.OvertakingPieces is null ? null : [.. timesS.Zip(timesS.Skip(1), (fromS, toS) =>
            run.OvertakingPieces.AsSpan(run.PieceAt(fromS)..(run.PieceAt(Math.BitDecrement(toS)) + 1)).Contains(true))]);
    }
}
