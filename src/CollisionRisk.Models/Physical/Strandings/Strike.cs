using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical.Hazards;

namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>Some ships whose path meets a hazard.</summary>
/// <param name="ChainageM">Where along the waterway things went wrong.</param>
/// <param name="Contact">What they meet.</param>
/// <param name="Share">Of all ships, those on this path.</param>
/// <param name="Unsaved">Of those, the share that nothing stops in time.</param>
internal readonly record struct Strike(double ChainageM, Contact Contact, double Share, double Unsaved = 1)
{
    public Accident Accident => Contact.IsStructure ? Accident.Ramming : Accident.Grounding;
}

/// <summary>A table that can say where its ships strike. It works that out afresh, since only maps ask.</summary>
internal interface IStrikes
{
    IEnumerable<Strike> Strikes();
}
