namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// A rule that may hold one ship and admit the next of its class. It sorts them, so that neither waits behind the other.
/// </summary>
internal interface ISortingRule : IVtsRule
{
    /// <summary>The same for ships that the rule treats nearly alike.</summary>
    int BandOf(Ship ship);
}
