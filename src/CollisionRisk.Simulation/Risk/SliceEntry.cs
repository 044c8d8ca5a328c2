using System.Runtime.Intrinsics;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Simulation.Risk;

/// <summary>What the risk model found when a ship entered a slice.</summary>
/// <param name="Ship">The one that entered.</param>
/// <param name="TimeS">In Unix seconds.</param>
/// <param name="Slice">Counted from 0.</param>
/// <param name="Situation">The entering ship's.</param>
/// <param name="Tables">The model that was used.</param>
/// <param name="OwnRisk">Its probabilities times their expected impacts.</param>
/// <param name="SliceRisk">The same, summed over all ships in the slice.</param>
/// <param name="ShipsInSlice">The entering one included.</param>
/// <param name="Share">How much of the slice the ship sails, and so how much the entry counts for.</param>
internal readonly record struct SliceEntry(
    Ship Ship, double TimeS, int Slice, Situation Situation, AccidentTables Tables, double OwnRisk, double SliceRisk,
    int ShipsInSlice, double Share = 1)
{
    /// <summary>The entering ship's first-tier accidents, at the per-transit level.</summary>
    public Vector256<double> Probabilities => Tables.Evaluate(Situation);
}
