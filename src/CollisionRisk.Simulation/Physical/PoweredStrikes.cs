using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Hazards;
using CollisionRisk.Models.Physical.Strandings;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against ground or structure under power: on its course, and after a missed turn.</summary>
internal sealed class PoweredStrikes(ScenarioSettings scenario, HazardMap map, Conditions conditions, LightAndFog light, PhysicalTally tally)
{
    private readonly PhysicalModel _model = scenario.Physical;
    private readonly double _groundCausation = scenario.Physical.Causation.Of(new Peril(Accident.Grounding, Mechanism.OnCourse));
    private readonly double _structureCausation = scenario.Physical.Causation.Of(new Peril(Accident.Ramming, Mechanism.OnCourse));
    private readonly bool _hasTide = scenario.Weather.Tide is not null;

    public void Add(Sailing ship, ReadOnlySpan<Stride> strides)
    {
        var vessel = ship.Ship.Vessel;
        var depthNeededM = _model.Clearance.DepthNeededM(vessel.DraughtM, Math.Min(vessel.SpeedMps, scenario.Transit.SpeedLimitMps));
        var multiplier = ship.Multiplier * (ship.Ship.TakesTug ? _model.Multipliers.Escort : 1);
        var (narrower, towardsWider) = ((int)(vessel.BeamM / PoweredTables.BeamStepM), vessel.BeamM / PoweredTables.BeamStepM % 1);
        (Powered Narrow, Powered Wide) TablesAt(double timeS, double chainageM)
        {
            var levelM = _hasTide ? conditions.WaterLevelM(timeS, chainageM) : 0;
            var own = map.For(depthNeededM - levelM, _model.Clearance.HeightM(vessel.LengthM) + levelM);
            return (ship.Lane.Powered.For(own, narrower), ship.Lane.Powered.For(own, narrower + (towardsWider > 0 ? 1 : 0)));
        }

        var (narrow, wide) = TablesAt(ship.Passage.EntryS, ship.ChainageAtKnotM(0));
        var (onCourse, laneMeets) = (new StrikeTotal(), (Strike?)null);
        foreach (ref readonly var stride in strides)
        {
            (narrow, wide) = _hasTide ? TablesAt(stride.MiddleS, stride.MiddleM) : (narrow, wide);
            var shares = StrikeSums.Between(
                narrow.OnCourse.Along.Between(stride.LowM, stride.HighM), wide.OnCourse.Along.Between(stride.LowM, stride.HighM),
                towardsWider);
            if (shares.ForGround + shares.ForStructures > 0)
            {
                var sums = Caused(shares, multiplier, stride.MiddleS);
                tally.AddAlong(Mechanism.OnCourse, stride.Slice, sums, narrow.OnCourse);
                onCourse.Add(sums, stride.SpeedMps);
                laneMeets ??= narrow.OnCourse.LaneMeets is { } met && met.ChainageM >= stride.LowM && met.ChainageM <= stride.HighM ? met : null;
            }
        }

        var missedTurns = new StrikeTotal();
        for (var turn = 0; turn < narrow.Turns.Length; turn++)
        {
            var chainageM = narrow.Turns[turn].ChainageM;

            // Its speed is that with which it comes to the turn.
            if (ship.At(chainageM - ship.Sign) is var (timeS, hull))
            {
                (narrow, wide) = _hasTide ? TablesAt(timeS, chainageM) : (narrow, wide);
                var (table, runM) = (narrow.Turns[turn], hull.SpeedMps * _model.CheckIntervalS);
                var sums = Caused(StrikeSums.Between(table.Of(runM), wide.Turns[turn].Of(runM), towardsWider), multiplier, timeS);
                tally.AddAlong(Mechanism.MissedTurn, scenario.Waterway.SliceAt(chainageM), sums, table);
                tally.Doubts.AddTurnPaths(table.ShareOfBend, table.LeavingShare);
                missedTurns.Add(sums, hull.SpeedMps);
            }
        }

        tally.Doubts.AddShip(ship.Ship, laneMeets, depthNeededM > map.SafeBandFromM + (scenario.Weather.Tide?.Curve.HighestM ?? 0));
        onCourse.Involve(tally, Mechanism.OnCourse, ship.Ship);
        missedTurns.Involve(tally, Mechanism.MissedTurn, ship.Ship);
    }

    private StrikeSums Caused(StrikeSums shares, double multiplier, double timeS)
    {
        multiplier *= light.MultiplierAt(timeS);
        return shares.Unsaved(multiplier * _groundCausation, multiplier * _structureCausation);
    }
}
