using System.Runtime.Intrinsics;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Models.Losses;

/// <summary>Expected first-tier accidents by the vessels in them. A collision is counted once for each of its two.</summary>
internal sealed class Involvement
{
    private readonly HullTally[] _tallies = [.. Enumerable.Range(0, 2 * Tiers.FirstCount).Select(_ => new HullTally())];

    public HullTally Of(Accident accident, bool isDrifting = false) => _tallies[(2 * (int)accident) + (isDrifting ? 1 : 0)];

    public double Count(Accident accident) =>
        (Of(accident).Total + Of(accident, isDrifting: true).Total) / (accident == Accident.Collision ? 2 : 1);

    public Involvement Add(Involvement other, Func<Accident, double> weight)
    {
        for (var i = 0; i < _tallies.Length; i++)
        {
            _tallies[i].Add(other._tallies[i], weight((Accident)(i / 2)));
        }

        return this;
    }
}

/// <summary>
/// The same for the study's model, which gives all four first-tier accidents at once at every slice entry. Keeping them together by
/// vessel makes an entry touch two places in memory, not five.
/// </summary>
internal sealed class FirstTierSums
{
    private readonly OfGroup[] _byGroup = new OfGroup[HullGroup.Count];

    /// <summary>Adds the accidents of a ship under way, whose collision would be with <paramref name="other"/>.</summary>
    public void Add(Party ship, Party other, double speedMps, Vector256<double> accidents)
    {
        ref var own = ref _byGroup[ship.Group.Index];
        own.Amount += accidents;
        own.ByLength += accidents * ship.LengthM;
        own.BySpeed += accidents * speedMps;
        own.BySquaredSpeed += accidents * (speedMps * speedMps);
        _byGroup[other.Group.Index].AsOther += HullTally.MomentsOf(other, accidents[(int)Accident.Collision], speedMps);
    }

    public Involvement ToInvolvement()
    {
        var involvement = new Involvement();
        foreach (var (group, sums) in _byGroup.Index())
        {
            involvement.Of(Accident.Collision).Add(new HullGroup(group), sums.AsOther);
            foreach (var at in Tiers.First.Select(accident => (int)accident))
            {
                involvement.Of((Accident)at).Add(
                    new HullGroup(group),
                    Vector256.Create(sums.Amount[at], sums.ByLength[at], sums.BySpeed[at], sums.BySquaredSpeed[at]));
            }
        }

        return involvement;
    }

    private struct OfGroup
    {
        public Vector256<double> Amount, ByLength, BySpeed, BySquaredSpeed, AsOther;
    }
}

/// <summary>The time and the services that ships used, by hull group.</summary>
internal sealed class Usage
{
    public HullTally Passages { get; } = new();

    public HullTally WaitingH { get; } = new();

    public HullTally UnderWayH { get; } = new();

    public HullTally Piloted { get; } = new();

    public HullTally Escorted { get; } = new();

    public void Add(Party ship, double waitingH, double underWayH, bool hasPilot, bool hasTug)
    {
        Passages.Add(ship, 1);
        WaitingH.Add(ship, waitingH);
        UnderWayH.Add(ship, underWayH);
        Piloted.Add(ship, hasPilot ? 1 : 0);
        Escorted.Add(ship, hasTug ? 1 : 0);
    }

    public Usage Add(Usage other, double weight)
    {
        Passages.Add(other.Passages, weight);
        WaitingH.Add(other.WaitingH, weight);
        UnderWayH.Add(other.UnderWayH, weight);
        Piloted.Add(other.Piloted, weight);
        Escorted.Add(other.Escorted, weight);
        return this;
    }
}
