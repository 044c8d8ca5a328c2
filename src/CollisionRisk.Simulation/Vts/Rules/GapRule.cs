using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Vts.Rules;

/// <summary>Keeps the least time between entries from one end, or at one gate on the way.</summary>
internal sealed class GapRule : IStandingRule
{
    private readonly int _classCount;
    private readonly double[] _gapS;
    private readonly ByDirection<Variate>? _slackS;

    // By route and class. Routes with one entrance share theirs.
    private readonly Hold[][] _holds;

    public GapRule(ScenarioSettings scenario, Routes routes)
    {
        (_classCount, _slackS) = (scenario.Classes.Count, scenario.Vts.GapSlackS);
        var indexes = Enumerable.Range(0, _classCount).ToArray();
        _gapS =
        [
            .. from direction in Directions.Both from a in indexes from b in indexes select Between(scenario, direction, a, b),
        ];
        var byEntrance =
            routes.All.Select(route => route.Entrance).Distinct().ToDictionary(each => each, _ => Hold.Many(_classCount));
        _holds = Array.ConvertAll(routes.All, route => byEntrance[route.Entrance]);
    }

    public string Cause => "gap";

    public bool AppliesTo(Ship ship) => true;

    public Hold HoldOn(Ship ship) => _holds[ship.Route.Index][ship.ClassIndex];

    public void OnEntry(Ship ship, IVtsView view)
    {
        var (nowS, holds) = (view.NowS, _holds[ship.Route.Index]);

        // The draw is the ship's own, so that every policy sees the same one.
        var slackS = _slackS?[ship.Direction]
            .Quantile(new RandomStream(BitConverter.DoubleToUInt64Bits(ship.Vessel.ArrivalS)).Branch("slack").Next()) ?? 0;
        for (var follower = 0; follower < _classCount; follower++)
        {
            holds[follower].ExtendTo(nowS + slackS + GapS(ship.Direction, ship.ClassIndex, follower));
        }
    }

    public double GapS(Direction direction, int leader, int follower) =>
        _gapS[((((int)direction * _classCount) + leader) * _classCount) + follower];

    private static double Between(ScenarioSettings scenario, Direction direction, int a, int b) => scenario.Classes
        .Select((owner, index) =>
            a != index && !owner.GapSharedWith.Contains(a) ? 0
            : b == index ? owner.GapS[direction]
            : owner.GapSharedWith.Contains(b) ? Math.Min(owner.GapS[direction], scenario.Classes[b].SharedGapAtMostS)
            : 0)
        .Append(scenario.Vts.GapS[direction]).Max();
}
