using System.Runtime.CompilerServices;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Risk;

/// <summary>Evaluates the accident model for every ship in a slice each time one enters it.</summary>
internal sealed class RiskMonitor(
    PreparedScenario scenario, Fairway fairway, Conditions conditions, RandomStream random, IObserver? observer)
{
    private static readonly Situation NoShip = Situation.OfOtherHull(new Hull(Hazard.Other, IsLong: false));

    private readonly RandomStream _localRandom = random.Branch("local traffic");
    private readonly Surroundings _surroundings = new(scenario, conditions);
    private readonly LocalDensity _localDensity = scenario.LocalDensity;
    private readonly double _observedUntilS = observer?.SliceEntriesUntilS ?? double.NegativeInfinity;

    public RiskTally Tally { get; } = new(scenario);

    public void OnSliceEntry(ShipUnderWay entering, double nowS)
    {
        _surroundings.AdvanceTo(nowS);
        var (slice, hour) = (entering.Slice, _surroundings.Hour);
        var local = _localDensity.Draw(slice, hour, nowS, _localRandom);
        var situation = SituationOf(entering, local, nowS);
        var othersRisk = fairway.NextBeside(entering, 0) is { } first ? RiskOfOthers(first, entering, local, nowS) : 0;
        ref var found = ref Tally.Memo.Find(situation);
        found.Entries++;
        var sliceRisk = found.Risk + othersRisk;
        Tally.Add(slice, hour, entering.ClassIndex, sliceRisk, found.Risk, found.Probability);
        if (nowS < _observedUntilS || sliceRisk > Tally.WorstThreshold)
        {
            Report(entering, nowS, situation, found.Risk, sliceRisk);
        }
    }

    private void Report(ShipUnderWay entering, double nowS, Situation situation, double ownRisk, double sliceRisk)
    {
        var entry = new SliceEntry(
            entering.Ship, nowS, entering.Slice, situation, scenario.Accidents, ownRisk, sliceRisk, fairway.CountIn(entering.Slice));
        Tally.Consider(entry);
        if (nowS < _observedUntilS)
        {
            observer!.OnAssessment(situation, situation.Setting, isEntering: true);
            observer.OnSliceEntry(entry);
        }
    }

    private double RiskOfOthers(ShipUnderWay first, ShipUnderWay entering, LocalVessels local, double nowS)
    {
        var risk = 0.0;
        for (var ship = first; ship is not null; ship = fairway.NextBeside(entering, ship.Index + 1))
        {
            var situation = SituationOf(ship, local, nowS);
            risk += Tally.Memo.Find(situation).Risk;
            if (nowS < _observedUntilS)
            {
                observer!.OnAssessment(situation, situation.Setting, isEntering: false);
            }
        }

        return risk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Situation SituationOf(ShipUnderWay ship, LocalVessels local, double nowS)
    {
        var (proximity, other) = (Proximity.Clear, NoShip);
        if (fairway.Nearest(ship, nowS, out var distanceM) is { } nearest)
        {
            other = nearest.AsOther;
            proximity = Levels.ProximityOf(
                distanceM, nearest.Direction != ship.Direction, nearest.IsOvertaking | ship.IsOvertaking,
                ship.VelocityMps - nearest.VelocityMps);
        }

        // The second vessel is the nearest ship, unless that is far off and local boats are about.
        other = Situation.Pick((proximity == Proximity.Clear) & local.AreAny, local.Nearest, other);
        return ship.AsOwn | other | Situation.Of(Factor.Proximity, (int)proximity) | Situation.Of(Factor.LocalTraffic, local.Level)
            | _surroundings.Of(ship.Slice, ship.Direction);
    }
}
