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

    /// <summary>
    /// Adds each first-tier accident of a ship under way, whose collision would be with <paramref name="other"/>.
    /// </summary>
    public void Add(Party ship, Party other, double speedMps, Vector256<double> accidents)
    {
        Of(Accident.Collision).Add(other, accidents[(int)Accident.Collision], speedMps);
        Of(Accident.Collision).Add(ship, accidents[(int)Accident.Collision], speedMps);
        Of(Accident.Grounding).Add(ship, accidents[(int)Accident.Grounding], speedMps);
        Of(Accident.Ramming).Add(ship, accidents[(int)Accident.Ramming], speedMps);
        Of(Accident.Fire).Add(ship, accidents[(int)Accident.Fire], speedMps);
    }

    public Involvement Add(Involvement other, Func<Accident, double> weight)
    {
        for (var i = 0; i < _tallies.Length; i++)
        {
            _tallies[i].Add(other._tallies[i], weight((Accident)(i / 2)));
        }

        return this;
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
