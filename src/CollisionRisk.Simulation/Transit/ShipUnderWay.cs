using System.Runtime.CompilerServices;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Simulation.Transit;

/// <summary>A ship in the waterway, with what the risk model asks of it worked out once.</summary>
internal sealed class ShipUnderWay
{
    private readonly bool[]? _overtakingSteps;
    private readonly int _firstSlice;
    private readonly int _slicesPerStep;

    public ShipUnderWay(Ship ship, Waterway waterway)
    {
        (Ship, Direction, ClassIndex) = (ship, ship.Direction, ship.ClassIndex);
        (TimesS, _overtakingSteps, NextBoundaryS) = (ship.Passage!.TimesS, ship.Passage.OvertakingSteps, ship.Passage.EntryS);
        Slice = _firstSlice = waterway.SliceAtStep(Direction, 0);
        _slicesPerStep = waterway.SliceAtStep(Direction, 1) - _firstSlice;
        var (classLevel, hull) = (Levels.ClassOf(ship.Vessel), Levels.HullOf(ship.Vessel));
        AsOther = Situation.OfOther(classLevel, hull);
        AsOwn = Situation.OfOwn(classLevel, hull)
            | Situation.Of(Factor.NoTug, ship.TakesTug ? 0 : 1) | Situation.Of(Factor.NoPilot, ship.TakesPilot ? 0 : 1)
            | Situation.Of(Factor.Reliability, Levels.ReliabilityOf(ship.Vessel));
    }

    public Ship Ship { get; }

    public Direction Direction { get; }

    public int ClassIndex { get; }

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

    public bool IsOvertaking { get; private set; }

    public double NextBoundaryS { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveTo(int step)
    {
        (Step, Slice, NextBoundaryS) = (step, _firstSlice + (step * _slicesPerStep), TimesS[step + 1]);
        IsOvertaking = _overtakingSteps is not null && _overtakingSteps[step];
    }
}
