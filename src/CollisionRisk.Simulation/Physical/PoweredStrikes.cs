using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Hazards;
using CollisionRisk.Models.Physical.Strandings;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against ground or structure under power: on its course, and after a missed turn.</summary>
internal sealed class PoweredStrikes(ScenarioSettings scenario, PhysicalGeometry geometry, LightAndFog light, PhysicalTally tally)
{
    private readonly PhysicalModel _model = scenario.Physical;
    private readonly Cells _cells = geometry.Cells;
    private readonly double _groundCausation = scenario.Physical.Causation.Of(new Peril(Accident.Grounding, Mechanism.OnCourse));
    private readonly double _structureCausation = scenario.Physical.Causation.Of(new Peril(Accident.Ramming, Mechanism.OnCourse));
    private readonly bool _hasTide = scenario.Weather.Tide is not null;
    private readonly Dictionary<(int Lane, int Hazards, int BeamSteps), Tables> _tables = [];

    public void Add(Sailing ship)
    {
        var vessel = ship.Ship.Vessel;
        var hull = new Hull(
            _model.Clearance.DepthNeededM(vessel.DraughtM, Math.Min(vessel.SpeedMps, scenario.Transit.SpeedLimitMps)),
            _model.Clearance.HeightM(vessel.LengthM), vessel.BeamM / PoweredTables.BeamStepM,
            ship.Multiplier * (ship.Ship.TakesTug ? _model.Multipliers.Escort : 1));
        var tables = TablesFor(ship, hull, scenario.Weather.HighestWaterM);
        var laneMeets = AddOnCourse(ship, hull, tables);
        AddMissedTurns(ship, hull, tables);
        tally.Doubts.AddShip(ship.Ship, laneMeets, hull.DepthNeededM > geometry.Map.SafeBandFromM + scenario.Weather.HighestWaterM);
    }

    // Gives where the lane's own middle line meets a hazard, if it does.
    private Strike? AddOnCourse(Sailing ship, in Hull hull, Tables tables)
    {
        var (total, laneMeets, towardsWider) = (new StrikeTotal(), (Strike?)null, hull.TowardsWider);
        for (var cell = ship.First; cell < ship.End; cell++)
        {
            var timeS = ship[cell].MiddleS;
            tables = _hasTide ? TablesFor(ship, hull, scenario.WaterLevelM(timeS, _cells.MiddlesM[cell])) : tables;
            if (StrikeSums.Between(tables.Narrow[cell], tables.Wide[cell], towardsWider) is var shares
                && shares.ForGround + shares.ForStructures > 0)
            {
                var sums = Caused(shares, hull, timeS);
                tally.AddAlong(Mechanism.OnCourse, _cells.Slices[cell], sums, tables.Narrower.OnCourse);
                total.Add(sums, 1 / ship[cell].PaceSPerM);
                laneMeets = cell == tables.LaneMeetsIn ? tables.Narrower.OnCourse.LaneMeets : laneMeets;
            }
        }

        total.Involve(tally, Mechanism.OnCourse, ship.Ship);
        return laneMeets;
    }

    private void AddMissedTurns(Sailing ship, in Hull hull, Tables tables)
    {
        var (total, towardsWider) = (new StrikeTotal(), hull.TowardsWider);
        for (var turn = 0; turn < tables.Approaches.Length; turn++)
        {
            if (tables.Approaches[turn] is var at && ship.Passes(at))
            {
                var (timeS, speedMps) = (ship.TimeAtS(at), 1 / ship[at.Cell].PaceSPerM);
                tables = _hasTide ? TablesFor(ship, hull, scenario.WaterLevelM(timeS, at.ChainageM)) : tables;
                var (table, runM) = (tables.Narrower.Turns[turn], speedMps * _model.CheckIntervalS);
                var sums = Caused(StrikeSums.Between(table.Of(runM), tables.Wider.Turns[turn].Of(runM), towardsWider), hull, timeS);
                tally.AddAlong(Mechanism.MissedTurn, _cells.Slices[at.Cell], sums, table);
                total.Add(sums, speedMps);
            }
        }

        tally.Doubts.AddTurnPaths(tables.Turning, tables.Leaving);
        total.Involve(tally, Mechanism.MissedTurn, ship.Ship);
    }

    private StrikeSums Caused(StrikeSums shares, in Hull hull, double timeS)
    {
        var multiplier = hull.Multiplier * light.MultiplierAt(timeS);
        return shares.Unsaved(multiplier * _groundCausation, multiplier * _structureCausation);
    }

    private Tables TablesFor(Sailing ship, in Hull hull, double levelM)
    {
        var hazards = geometry.Map.For(hull.DepthNeededM - levelM, hull.HeightM + levelM);
        var key = (ship.Lane.Index, hazards.Number, (int)hull.BeamSteps);
        return _tables.TryGetValue(key, out var tables) ? tables : _tables[key] = new Tables(ship.Lane, hazards, key.Item3, _cells);
    }

    private readonly record struct Hull(double DepthNeededM, double HeightM, double BeamSteps, double Multiplier)
    {
        public double TowardsWider => BeamSteps - Math.Floor(BeamSteps);
    }

    // The tables for the beams on either side of a ship's, cut into cells.
    private sealed class Tables
    {
        public Tables(LaneGeometry lane, HazardsFor hazards, int beamSteps, Cells cells)
        {
            (Narrower, Wider) = (lane.Powered.For(hazards, beamSteps), lane.Powered.For(hazards, beamSteps + 1));
            (Narrow, Wide) = (Narrower.OnCourse.Along.Between(cells.CutsM), Wider.OnCourse.Along.Between(cells.CutsM));
            LaneMeetsIn = Narrower.OnCourse.LaneMeets is { } met ? cells.MarkAt(met.ChainageM).Cell : -1;
            (Turning, Leaving) =
                (Narrower.Turns.Sum(turn => turn.ShareOfBend), Narrower.Turns.Sum(turn => turn.ShareOfBend * turn.LeavingShare));

            // A ship misses a turn at the speed with which it comes to it.
            Approaches = Array.ConvertAll(Narrower.Turns, turn => cells.MarkAt(turn.ChainageM - lane.Line.Sign));
        }

        public Powered Narrower { get; }

        public Powered Wider { get; }

        public StrikeSums[] Narrow { get; }

        public StrikeSums[] Wide { get; }

        public int LaneMeetsIn { get; }

        public double Turning { get; }

        public double Leaving { get; }

        public Mark[] Approaches { get; }
    }
}
