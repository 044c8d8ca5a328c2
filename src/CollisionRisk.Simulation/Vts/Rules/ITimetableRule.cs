namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>
/// A rule whose holds no other ship can lift. While it holds a ship, that ship's passage need not be planned, which is costly.
/// </summary>
internal interface ITimetableRule : IVtsRule;
