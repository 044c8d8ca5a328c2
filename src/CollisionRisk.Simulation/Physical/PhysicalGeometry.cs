using System.Collections.Concurrent;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Collisions;
using CollisionRisk.Models.Physical.Hazards;
using CollisionRisk.Models.Physical.Strandings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Physical;

/// <summary>What is worked out once for the ships that share a lane.</summary>
/// <param name="Index">Tells it from the scenario's other lanes.</param>
/// <param name="Line">Where they sail.</param>
/// <param name="Boats">The routes of local boats that they cut or run beside.</param>
/// <param name="Powered">What they can strike under power.</param>
/// <param name="Drifting">And after a blackout.</param>
internal sealed record LaneGeometry(int Index, LaneLine Line, RouteContacts[] Boats, PoweredTables Powered, DriftTables Drifting);

/// <summary>
/// A scenario's geometry for the physical model, which all its replications share on any thread. Scenarios with the same chart and
/// lanes share the costly part.
/// </summary>
internal sealed class PhysicalGeometry
{
    private static readonly Recent<(SeaChart?, object?, Banks, NumbersKey), Charted> Maps = new(3);
    private static readonly Recent<NumbersKey, OffsetSpread> Spreads = new(64);
    private static readonly Recent<(OffsetSpread, OffsetSpread, int), OffsetSpread> Sums = new(256);

    private readonly ScenarioSettings _scenario;
    private readonly Charted _charted;
    private readonly ConcurrentDictionary<(ShipLanes, Direction, GateSpan), Lazy<LaneGeometry>> _lanes = new();
    private int _laneCount;

    public PhysicalGeometry(ScenarioSettings scenario)
    {
        var waterway = scenario.Waterway;
        var gates = NumbersKey.Of(
            waterway.Gates.SelectMany(gate => new[] { gate.From.LatDeg, gate.From.LonDeg, gate.To.LatDeg, gate.To.LonDeg }));
        _scenario = scenario;
        _charted = Maps.Get(
            (waterway.Chart, waterway.Banks == Banks.Shoreline ? waterway.Shoreline : null, waterway.Banks, gates),
            () => new Charted(new HazardMap(waterway), new(32), new(32)));
        Cells = new Cells(scenario);
        CurrentBySlice = [.. scenario.Weather.Tide?.Stream?.BySlice ?? scenario.Weather.Current.BySlice];
    }

    public HazardMap Map => _charted.Map;

    public Cells Cells { get; }

    /// <summary>How the current changes along a drifting ship's path: as the tidal stream does, where there is one.</summary>
    public double[] CurrentBySlice { get; }

    /// <summary>False where nothing says what a ship could strike. The answer is then unknown, and not zero.</summary>
    public bool Assesses(Accident accident) => accident switch
    {
        Accident.Collision => true,
        Accident.Grounding => Map.HasGround,
        Accident.Ramming => Map.HasStructures,
        _ => false,
    };

    public LaneGeometry LaneOf(ShipLanes lanes, Direction direction, GateSpan? between) => _lanes.GetOrAdd(
        (lanes, direction, between ?? new GateSpan(0, _scenario.Waterway.Gates.Count - 1)),
        static (key, self) => new(() => self.Prepare(key.Item1, key.Item2, key.Item3)), this).Value;

    public LanePair PairOf(LaneGeometry first, LaneGeometry second) =>
        new(first.Line, second.Line, Apart(first.Line, second.Line), Cells);

    // An opposing ship's offset is to its own starboard, which is the first ship's port.
    private static OffsetSpread Apart(LaneLine first, LaneLine second) => Sums.Get(
        (first.Spread, second.Spread, first.Sign * second.Sign),
        () => first.Sign == second.Sign ? second.Spread.Plus(first.Spread, -1) : second.Spread.Plus(first.Spread, 1).Mirrored());

    private static OffsetSpread SpreadOf(Variate lateral, double wanderSd) => Spreads.Get(
        NumbersKey.Of(
            [wanderSd, lateral.Quantile(1e-9), .. Enumerable.Range(0, 200).Select(rank => lateral.Quantile((rank + 0.5) / 200)),
            lateral.Quantile(1 - 1e-9)]),
        () => OffsetSpread.Of(lateral, wanderSd));

    private LaneGeometry Prepare(ShipLanes lanes, Direction direction, GateSpan between)
    {
        var centreline = _scenario.Waterway.Centreline;
        var line = new LaneLine(
            centreline, direction, lanes.ByGate[direction], SpreadOf(lanes.Lateral[direction], _scenario.Transit.Wander.Sd),
            between.First, between.Last);
        RouteContacts[] boats =
        [
            .. from route in _scenario.LocalTraffic.Routes
               let geometry =
                   new BoatRoute(line, [.. route.Points.Select(centreline.Plane.ToPlane)], route.KeepRightM, route.ScatterM)
               where geometry.Cuts.Count + geometry.Shared.Count > 0
               select new RouteContacts(
                   route, [.. geometry.Cuts.Select(cut => (Cells.MarkAt(cut.ChainageM), cut))],
                   [.. geometry.Shared.Select(water => (Cells.MarkAt(water.ChainageM), water))]),
        ];
        var key = NumbersKey.Of([line.Sign, line.FirstGate, line.LastGate, .. line.ShareByGate]);
        return new LaneGeometry(
            Interlocked.Increment(ref _laneCount), line, boats,
            _charted.Powered.Get((line.Spread, key), () => new PoweredTables(line)),
            DriftTablesOf(line, key));
    }

    private DriftTables DriftTablesOf(LaneLine line, NumbersKey lineKey)
    {
        var (waterway, model, bySlice) = (_scenario.Waterway, _scenario.Physical, CurrentBySlice);
        var (drifting, tugs) = (model.Drifting, model.StandbyTugs);
        var numbers = NumbersKey.Of(
        [
            (int)waterway.SliceOrder, bySlice.Length, .. bySlice, drifting.LeewayMps, drifting.LeewayShareOfWind, tugs.CallOutS,
            tugs.MakingFastS, tugs.SpeedMps, tugs.Success, .. tugs.Stations.SelectMany(at => new[] { at.LatDeg, at.LonDeg }),
        ]);
        return _charted.Drifting.Get(
            (line.Spread, lineKey, drifting.Repair, drifting.Anchoring, numbers),
            () => new DriftTables(line, model, chainageM => bySlice[waterway.SliceAt(chainageM)]));
    }

    private sealed record Charted(
        HazardMap Map,
        Recent<(OffsetSpread, NumbersKey), PoweredTables> Powered,
        Recent<(OffsetSpread, NumbersKey, Repair, Anchoring, NumbersKey), DriftTables> Drifting);
}
