using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Strandings;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against ground or structure after a blackout, in the current and wind of that hour.</summary>
internal sealed class DriftingStrikes(
    ScenarioSettings scenario, PhysicalGeometry geometry, Conditions conditions, PhysicalTally tally)
{
    // Where the wind's speed varies, tables are kept for leeways that differ by this ratio.
    private const double LeewayRatio = 1.4;
    private const double LeastLeewayMps = 0.02;

    // A slice with less of the current than this says nothing about the rest of the waterway.
    private const double LeastCurrentFactor = 0.05;

    private readonly DriftModel _model = scenario.Physical.Drifting;
    private readonly bool _hasTide = scenario.Weather.Tide is not null;
    private readonly Cells _cells = geometry.Cells;
    private readonly Dictionary<(int Lane, DriftingHull Hull, Leeway Leeway), Tables> _tables = [];
    private readonly bool _windVaries =
        scenario.Weather.Wind?.Sectors.Any(sector => sector.SpeedMps.Quantile(0.01) != sector.SpeedMps.Quantile(0.99)) == true;

    private (Wind Wind, Leeway Leeway) _latest = (new(double.NaN, 0), default);

    public void Add(Sailing ship)
    {
        var (blackoutsPerS, escort) = (_model.BlackoutsPerS(ship.Ship.Vessel), ship.Ship.TakesTug ? _model.Escort : 1);
        var (total, leaving) = (default(StrikeSums), 0.0);
        Tables? tables = null;
        for (var cell = ship.First; cell < ship.End; cell++)
        {
            var timeS = ship[cell].MiddleS;
            tables = tables is null || _hasTide || (conditions.Wind is not null && LeewayAt(timeS) != tables.Leeway)
                ? TablesFor(ship, timeS, _cells.MiddlesM[cell])
                : tables;
            var steps = CurrentMps(_cells.Slices[cell], timeS) * (1 / DriftTables.CurrentStepMps);
            var weaker = Math.Floor(steps);
            var (table, byCell) = tables.In((int)weaker);
            var metres = steps == weaker ? byCell[cell]
                : StrikeSums.Between(byCell[cell], tables.In((int)weaker + 1).ByCell[cell], steps - weaker);
            var sums = (metres * (blackoutsPerS * ship[cell].PaceSPerM)).Unsaved(escort, escort);
            tally.AddAlong(Mechanism.Drifting, _cells.Slices[cell], sums, table);
            leaving += table.LeavingShare;
            total += sums;
        }

        tally.Doubts.AddDriftPaths(ship.End - ship.First, leaving);
        new StrikeTotal(total).Involve(tally, Mechanism.Drifting, ship.Ship);
    }

    private Tables TablesFor(Sailing ship, double timeS, double chainageM)
    {
        var (vessel, clearance, lane) = (ship.Ship.Vessel, scenario.Physical.Clearance, ship.Lane);
        var levelM = _hasTide ? scenario.WaterLevelM(timeS, chainageM) : 0;
        var depthNeededM = geometry.Map.Bands.Roughly(clearance.DepthNeededM(vessel.DraughtM, 0) - levelM);
        var hazards = geometry.Map.For(depthNeededM, clearance.HeightM(vessel.LengthM) + levelM);
        var key = (lane.Index, Hull: lane.Drifting.HullOf(hazards, vessel.LengthM, vessel.BeamM, vessel.DraughtM),
            Leeway: LeewayAt(timeS));
        return _tables.TryGetValue(key, out var tables) ? tables
            : _tables[key] = new Tables(lane.Drifting, key.Hull, key.Leeway, _cells);
    }

    // Tables take the current where the slice's factor is 1.
    private double CurrentMps(int slice, double timeS)
    {
        var (current, factor) = (conditions.Current, geometry.CurrentBySlice[slice]);
        return !current.HasTidalStream ? current.ForwardMps(timeS)
            : Math.Abs(factor) < LeastCurrentFactor ? 0
            : current.FollowingMps(Direction.Forward, slice, timeS) / factor;
    }

    private Leeway LeewayAt(double timeS)
    {
        if (conditions.Wind?.At(timeS) is not { } wind)
        {
            return new Leeway(null, _model.LeewayMps);
        }

        if (wind != _latest.Wind)
        {
            var mps = wind.SpeedMps * _model.LeewayShareOfWind;
            mps = _windVaries ? Math.Pow(LeewayRatio, Math.Round(Math.Log(Math.Max(mps, LeastLeewayMps), LeewayRatio))) : mps;
            _latest = (wind, new Leeway((wind.FromDeg + 180) % 360, mps));
        }

        return _latest.Leeway;
    }

    // One hull's tables in one wind, for each current, cut into cells.
    private sealed class Tables(DriftTables lane, DriftingHull hull, Leeway leeway, Cells cells)
    {
        // Beyond 30 knots either way, which no scenario reaches but by chance.
        private const int MostSteps = 64;

        private readonly (Drift Table, StrikeSums[] ByCell)[] _byCurrent = new (Drift, StrikeSums[])[(2 * MostSteps) + 1];

        public Leeway Leeway => leeway;

        public (Drift Table, StrikeSums[] ByCell) In(int currentSteps)
        {
            currentSteps = Math.Clamp(currentSteps, -MostSteps, MostSteps);
            ref var known = ref _byCurrent[currentSteps + MostSteps];
            return known.Table is not null ? known : known = Make(currentSteps);
        }

        private (Drift, StrikeSums[]) Make(int currentSteps)
        {
            var table = lane.For(hull, leeway, currentSteps);
            return (table, table.Along.Between(cells.CutsM));
        }
    }
}
