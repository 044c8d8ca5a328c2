using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Physical.Strandings;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Ship against ground or structure after a blackout, in the current and wind of that hour.</summary>
internal sealed class DriftingStrikes(ScenarioSettings scenario, PhysicalGeometry geometry, Conditions conditions, PhysicalTally tally)
{
    // Where the wind's speed varies, tables are kept for leeways that differ by this ratio.
    private const double LeewayRatio = 1.4;
    private const double LeastLeewayMps = 0.02;

    // A slice with less of the current than this says nothing about the rest of the waterway.
    private const double LeastCurrentFactor = 0.05;

    private readonly DriftModel _model = scenario.Physical.Drifting;
    private readonly bool _hasTide = scenario.Weather.Tide is not null;
    private readonly bool _isStill =
        scenario.Weather is { Current: { MeanForwardMps: 0, SdMps: 0 }, RecordedCurrent: null, Tide: null or { Stream: null } };

    private readonly bool _windVaries =
        scenario.Weather.Wind?.Sectors.Any(sector => sector.SpeedMps.Quantile(0.01) != sector.SpeedMps.Quantile(0.99)) == true;

    private (Wind Wind, Leeway Leeway) _latest = (new(double.NaN, 0), default);

    public void Add(Sailing ship, ReadOnlySpan<Stride> strides)
    {
        var (vessel, lane, clearance) = (ship.Ship.Vessel, ship.Lane.Drifting, scenario.Physical.Clearance);
        var (blackoutsPerS, escort) = (_model.BlackoutsPerS(vessel), ship.Ship.TakesTug ? _model.Escort : 1);
        DriftingHull HullAt(double levelM) => lane.HullOf(
            geometry.Map.For(clearance.DepthNeededM(vessel.DraughtM, 0) - levelM, clearance.HeightM(vessel.LengthM) + levelM),
            vessel.LengthM, vessel.BeamM, vessel.DraughtM);

        var (hull, total) = (HullAt(0), new StrikeTotal());
        Tables? tables = null;
        foreach (ref readonly var stride in strides)
        {
            hull = _hasTide ? HullAt(conditions.WaterLevelM(stride.MiddleS, stride.MiddleM)) : hull;
            var (leeway, steps) = (LeewayAt(stride.MiddleS), CurrentMps(stride) / DriftTables.CurrentStepMps);
            var weaker = (int)Math.Floor(steps);
            if (tables is not { } known || known.Steps != weaker || known.Leeway != leeway || known.Hull != hull)
            {
                tables = known = new Tables(
                    hull, leeway, weaker, lane.For(hull, leeway, weaker),
                    _isStill ? null : lane.For(hull, leeway, weaker + 1));
            }

            var metres = known.Weaker.Along.Between(stride.LowM, stride.HighM);
            metres = known.Stronger is null
                ? metres
                : StrikeSums.Between(metres, known.Stronger.Along.Between(stride.LowM, stride.HighM), steps - weaker);
            var sums = (metres * (blackoutsPerS / stride.SpeedMps)).Unsaved(escort, escort);
            tally.AddAlong(Mechanism.Drifting, stride.Slice, sums, known.Weaker);
            tally.Doubts.AddDriftPaths(stride.HighM - stride.LowM, known.Weaker.LeavingShare);
            total.Add(sums, 0);
        }

        total.Involve(tally, Mechanism.Drifting, ship.Ship);
    }

    // Tables take the current where the slice's factor is 1.
    private double CurrentMps(in Stride stride)
    {
        var (current, factor) = (conditions.Current, geometry.CurrentBySlice[stride.Slice]);
        return !current.HasTidalStream ? current.ForwardMps(stride.MiddleS)
            : Math.Abs(factor) < LeastCurrentFactor ? 0
            : current.FollowingMps(Direction.Forward, stride.Slice, stride.MiddleS) / factor;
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

    private readonly record struct Tables(DriftingHull Hull, Leeway Leeway, int Steps, Drift Weaker, Drift? Stronger);
}
