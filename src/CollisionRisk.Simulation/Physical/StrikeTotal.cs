using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Strandings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>One ship's groundings and rammings by one mechanism, with the speed at which it would strike.</summary>
/// <param name="atRest">Those in which it has no speed of its own.</param>
internal struct StrikeTotal(StrikeSums atRest)
{
    private StrikeSums _sums = atRest;
    private StrikeSums _bySquaredSpeed;

    public void Add(StrikeSums sums, double speedMps) =>
        (_sums, _bySquaredSpeed) = (_sums + sums, _bySquaredSpeed + (sums * (speedMps * speedMps)));

    public readonly void Involve(PhysicalTally tally, Mechanism mechanism, Ship ship)
    {
        if (_sums.Aground > 0)
        {
            tally.Involve(new Casualty(
                new Peril(Accident.Grounding, mechanism), _sums.Aground, Math.Sqrt(_bySquaredSpeed.Aground / _sums.Aground), ship));
        }

        if (_sums.Ramming > 0)
        {
            tally.Involve(new Casualty(
                new Peril(Accident.Ramming, mechanism), _sums.Ramming, Math.Sqrt(_bySquaredSpeed.Ramming / _sums.Ramming), ship));
        }
    }
}
