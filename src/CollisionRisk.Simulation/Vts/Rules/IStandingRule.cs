namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>A rule that need not be asked again and again, because it gives a queue a hold to look at.</summary>
internal interface IStandingRule : IVtsRule
{
    /// <summary>
    /// The hold on all ships of this one's queue until the next <see cref="VtsView.GiveNotice"/>. Null where the answer depends
    /// on the ship or the moment, and <see cref="IVtsRule.HoldsUntilS"/> must be asked.
    /// </summary>
    Hold? HoldOn(Ship ship);

    double IVtsRule.HoldsUntilS(Ship ship, IVtsView view) => HoldOn(ship)!.UntilS;
}
