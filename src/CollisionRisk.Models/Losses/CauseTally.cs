using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;

namespace CollisionRisk.Models.Losses;

/// <summary>
/// What the physical model's chance of an accident depends on, beyond geometry, light and a ship's age and flag.
/// </summary>
/// <param name="Peril">What happens.</param>
/// <param name="Pilots">How many of its one or two ships have a pilot.</param>
/// <param name="PassengerShips">How many of them are passenger ships.</param>
/// <param name="HasTug">Whether the first is escorted.</param>
/// <param name="IsFerry">In a collision with a local boat, whether that is a ferry; else null.</param>
internal readonly record struct Circumstances(Peril Peril, int Pilots, int PassengerShips, bool HasTug, bool? IsFerry)
{
    public static readonly int Count = Peril.All.Length * 3 * 3 * 2 * 3;

    public int Index =>
        (((((((Peril.Index * 3) + Pilots) * 3) + PassengerShips) * 2) + (HasTug ? 1 : 0)) * 3)
            + (IsFerry is { } ferry ? ferry ? 2 : 1 : 0);

    /// <summary>The product of the figures to which such accidents are proportional.</summary>
    public double Proneness(PhysicalModel model)
    {
        var (multipliers, drifting) = (model.Multipliers, model.Drifting);
        if (Peril.Mechanism == Mechanism.Drifting)
        {
            var blackouts = PassengerShips > 0 ? drifting.PassengerBlackoutsPerYear : drifting.BlackoutsPerYear;
            return blackouts * (HasTug ? drifting.Escort : 1);
        }

        var ships = Math.Pow(multipliers.Pilot, Pilots) * Math.Pow(multipliers.PassengerShip, PassengerShips)
            * IsFerry switch { true => multipliers.Ferry, false => multipliers.Craft, null => 1 };
        return model.Causation.Of(Peril) * multipliers.Vts * (Peril.Accident == Accident.Collision
            ? Math.Sqrt(ships) * (Peril.Mechanism == Mechanism.Bend ? model.MissedTurnShare : 1)
            : ships * (HasTug ? multipliers.Escort : 1));
    }
}

/// <summary>
/// The physical model's accidents, kept apart by <see cref="Circumstances"/> so that other figures can reweight them.
/// </summary>
internal sealed class CauseTally
{
    private readonly HullTally?[] _byIndex = new HullTally?[Circumstances.Count];
    private readonly List<(Circumstances Circumstances, HullTally Tally)> _used = [];

    public HullTally Of(Circumstances circumstances) => _byIndex[circumstances.Index] ?? Open(circumstances);

    public CauseTally Add(CauseTally other, double weight)
    {
        other._used.ForEach(row => Of(row.Circumstances).Add(row.Tally, weight));
        return this;
    }

    /// <summary>
    /// The accidents that a run under <paramref name="simulated"/> would have found under <paramref name="wanted"/>.
    /// </summary>
    public Involvement Reweighted(PhysicalModel simulated, PhysicalModel wanted)
    {
        var accidents = new Involvement();
        foreach (var (circumstances, tally) in _used)
        {
            var before = circumstances.Proneness(simulated);
            accidents.Of(circumstances.Peril.Accident, circumstances.Peril.Mechanism == Mechanism.Drifting)
                .Add(tally, before > 0 ? circumstances.Proneness(wanted) / before : 0);
        }

        return accidents;
    }

    private HullTally Open(Circumstances circumstances)
    {
        _used.Add((circumstances, _byIndex[circumstances.Index] = new HullTally()));
        return _used[^1].Tally;
    }
}
