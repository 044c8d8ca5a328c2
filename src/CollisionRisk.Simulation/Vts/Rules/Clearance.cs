using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>For each route, a hold until the opposing ships that were added have left its stretch.</summary>
internal sealed class Clearance(Routes routes, Waterway waterway)
{
    private readonly Hold[] _holds = Hold.Many(routes.All.Length);

    public Hold For(Ship ship) => _holds[ship.Route.Index];

    /// <summary>For a ship that sails from end to end.</summary>
    public Hold For(Direction direction) => _holds[(int)direction];

    public void Add(Ship entered)
    {
        for (var index = (int)entered.Direction.Opposite(); index < _holds.Length; index += Directions.Both.Length)
        {
            if (routes.AreAllThrough)
            {
                _holds[index].ExtendTo(entered.Passage!.ExitS);
            }
            else if (routes.All[index].Chainage.SharedWith(entered.Route.Chainage) is { IsEmpty: false } shared)
            {
                _holds[index].ExtendTo(entered.Passage!.ReachesS(shared.Along(entered.Direction, waterway).ToM));
            }
        }
    }
}
