using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Strandings;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Some expected accidents, and who is in them.</summary>
/// <param name="Peril">What happens.</param>
/// <param name="Accidents">The expectation, far below 1.</param>
/// <param name="SpeedMps">Over the ground: the mean of two ships', and 0 for one that drifts.</param>
/// <param name="Ship">A transit ship.</param>
/// <param name="Other">In a collision of two, the second.</param>
/// <param name="Boat">In a collision with a local boat, that.</param>
internal readonly record struct Casualty(
    Peril Peril, double Accidents, double SpeedMps, Ship Ship, Ship? Other = null, Party? Boat = null);

/// <summary>
/// The physical model's sums over one replication. Each event is booked once, to the slice where things go wrong.
/// </summary>
internal sealed class PhysicalTally(ScenarioSettings scenario, bool logsPlaces)
{
    private const int CollisionMechanisms = (int)Mechanism.OnCourse;

    private readonly int _sliceCount = scenario.Waterway.SliceCount;
    private readonly (double Candidates, double Accidents)[] _collisions =
        new (double, double)[CollisionMechanisms * scenario.Waterway.SliceCount];

    private readonly StrikeSums[] _strikes = new StrikeSums[3 * scenario.Waterway.SliceCount];

    /// <summary>Of the collisions, those with local boats.</summary>
    public double WithBoats { get; private set; }

    public CauseTally Causes { get; } = new();

    public ChartDoubts Doubts { get; } = new();

    public PlaceLog? Places { get; } = logsPlaces ? new PlaceLog(scenario.Waterway) : null;

    public void AddAt(Mechanism mechanism, int slice, double chainageM, double candidates, double accidents)
    {
        ref var sums = ref _collisions[((int)mechanism * _sliceCount) + slice];
        sums = (sums.Candidates + candidates, sums.Accidents + accidents);
        Places?.AddAt(mechanism, chainageM, accidents);
    }

    public void AddAlong(Mechanism mechanism, int slice, StrikeSums sums, IStrikes table)
    {
        _strikes[(((int)mechanism - CollisionMechanisms) * _sliceCount) + slice] += sums;
        Places?.AddFrom(mechanism, table, sums.Aground + sums.Ramming);
    }

    /// <summary>Every accident that is added also passes through here, once.</summary>
    public void Involve(in Casualty casualty)
    {
        var (peril, accidents, speedMps, ship, other, boat) = casualty;
        static int Pilots(Ship? each) => each is { TakesPilot: true } ? 1 : 0;
        static int PassengerShips(Ship? each) => each?.Vessel.Type == VesselType.Passenger ? 1 : 0;
        var hulls = Causes.Of(new Circumstances(
            peril, Pilots(ship) + Pilots(other), PassengerShips(ship) + PassengerShips(other),
            ship.TakesTug && peril.Accident != Accident.Collision, boat is { } local ? local.Group == HullGroup.Ferry : null));
        hulls.Add(ship.Party, accidents, speedMps);
        if (boat is not null)
        {
            WithBoats += accidents;
            hulls.Add(boat.Value, accidents, speedMps);
        }
        else if (other is not null)
        {
            hulls.Add(other.Party, accidents, speedMps);
        }
    }

    public (double Candidates, double Accidents) In(int slice, Peril peril)
    {
        if (peril.Accident == Accident.Collision)
        {
            return _collisions[((int)peril.Mechanism * _sliceCount) + slice];
        }

        // Running sums leave rounding of either sign where nothing happens.
        var sums = _strikes[(((int)peril.Mechanism - CollisionMechanisms) * _sliceCount) + slice];
        return peril.Accident == Accident.Grounding
            ? (Math.Max(0, sums.ForGround), Math.Max(0, sums.Aground))
            : (Math.Max(0, sums.ForStructures), Math.Max(0, sums.Ramming));
    }
}
