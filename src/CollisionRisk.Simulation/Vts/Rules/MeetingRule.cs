using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>Keeps classes that may not meet anywhere out of the waterway together, where every ship sails all of it.</summary>
internal sealed class MeetingRule(ScenarioSettings scenario, IEnumerable<MeetingBan> bans) : IStandingRule
{
    private readonly bool[][] _banned = [.. scenario.Classes.Select((_, a) => scenario.Classes
        .Select((_, b) => bans.Any(ban => ban.Separates(a, b))).ToArray())];

    private readonly Hold[][] _holds = [.. Directions.Both.Select(_ => Hold.Many(scenario.Classes.Count))];

    public string Cause => "meeting_ban";

    public bool AppliesTo(Ship ship) => _banned[ship.ClassIndex].Contains(true);

    public Hold HoldOn(Ship ship) => _holds[(int)ship.Direction][ship.ClassIndex];

    public void OnEntry(Ship ship, IVtsView view)
    {
        var (holds, banned) = (_holds[(int)ship.Direction.Opposite()], _banned[ship.ClassIndex]);
        for (var other = 0; other < holds.Length; other++)
        {
            if (banned[other])
            {
                holds[other].ExtendTo(ship.Passage!.ExitS);
            }
        }
    }

    public bool Bans(int a, int b) => _banned[a][b];
}
