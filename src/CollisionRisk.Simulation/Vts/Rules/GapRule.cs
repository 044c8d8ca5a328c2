using CollisionRisk.Domain.Waterways;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>Keeps the least time between entries from one end.</summary>
internal sealed class GapRule : IStandingRule
{
    private readonly int _classCount;
    private readonly double[] _gapS;
    private readonly Hold[] _holds;

    public GapRule(ScenarioSettings scenario)
    {
        _classCount = scenario.Classes.Count;
        var indexes = Enumerable.Range(0, _classCount).ToArray();
        _gapS =
        [
            .. from direction in Directions.Both from a in indexes from b in indexes select Between(scenario, direction, a, b),
        ];
        _holds = Hold.Many(2 * _classCount);
    }

    public string Cause => "gap";

    public bool AppliesTo(Ship ship) => true;

    public Hold HoldOn(Ship ship) => _holds[((int)ship.Direction * _classCount) + ship.ClassIndex];

    public void OnEntry(Ship ship, IVtsView view)
    {
        var (nowS, first) = (view.NowS, (int)ship.Direction * _classCount);
        for (var follower = 0; follower < _classCount; follower++)
        {
            _holds[first + follower].ExtendTo(nowS + GapS(ship.Direction, ship.ClassIndex, follower));
        }
    }

    public double GapS(Direction direction, int leader, int follower) =>
        _gapS[((((int)direction * _classCount) + leader) * _classCount) + follower];

    private static double Between(ScenarioSettings scenario, Direction direction, int a, int b) => scenario.Classes
        .Where((owner, index) =>
            (a == index || owner.GapSharedWith.Contains(a)) && (b == index || owner.GapSharedWith.Contains(b)))
        .Select(owner => owner.GapS[direction]).Append(scenario.Vts.GapS[direction]).Max();
}
