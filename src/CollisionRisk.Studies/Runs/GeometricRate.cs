using CollisionRisk.Domain;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Studies.Runs;

/// <summary>A scenario's collisions by the geometric model, from its own simulated tracks. All figures are per year.</summary>
/// <param name="Causation">Turns candidates into collisions.</param>
/// <param name="Days">Of tracks.</param>
/// <param name="Transits">In those tracks.</param>
/// <param name="Candidates">Those that involve a transit ship, as every collision of the accident model does.</param>
/// <param name="LocalCandidates">Those between two local boats, which are left out.</param>
/// <param name="Collisions">From <paramref name="Candidates"/>.</param>
internal sealed record GeometricRate(
    CausationProbabilities Causation, double Days, double Transits, double Candidates, double LocalCandidates, double Collisions)
{
    // Enough to pin the rate to about 3%.
    private const double WantedTransits = 5000;

    public double PerTransit => Collisions / Transits;

    /// <param name="scenario">Its first replication is used.</param>
    /// <param name="causation">Turns candidates into collisions.</param>
    /// <param name="windowS">By default, windows are used only where opposing ships are kept apart.</param>
    /// <param name="options">Threads, progress and cancellation.</param>
    public static GeometricRate Of(Scenario scenario, CausationProbabilities causation, double? windowS, RunOptions options)
    {
        var whole = scenario.Settings;
        var days = Math.Min(
            whole.Run.Days, Math.Max(7, Math.Ceiling(WantedTransits * Units.DaysPerYear / TransitsPerYear(whole))));
        var part = whole with { Run = whole.Run with { Days = days } };
        windowS ??= OpposingTraffic.In(new SimulatedTracks(scenario.Name, part), part.Waterway).IsKeptApart
            ? OpposingTraffic.WindowS
            : null;
        var geometry =
            new GeometricSettings { WindowS = windowS, Threads = options.Threads, Interruption = options.Cancellation };
        (double Candidates, double Collisions) Measure(ScenarioSettings settings, double done)
        {
            var tracks = new WatchedSource(
                new SimulatedTracks(scenario.Name, settings), windowS is null ? 2 : 1,
                share => options.OnProgress?.Invoke(done + (share / 2)), options.Cancellation);
            var result = CellModel.Run(tracks, settings.Waterway, geometry);
            return (result.PerYear(result.Sectors).Value, result.PerYear(result.Sectors, causation).Value);
        }

        var (all, local) = (Measure(part, 0), Measure(part with { Traffic = new TrafficSettings([], [], 1) }, 0.5));
        return all.Collisions > local.Collisions
            ? new GeometricRate(
                causation, days, TransitsPerYear(part), all.Candidates - local.Candidates, local.Candidates,
                all.Collisions - local.Collisions)
            : throw new InputException(scenario.Name, "no transit ship of its tracks is on course to collide, so geometry "
                + "gives no rate. Simulate more days, check transit.lane_by_gate and transit.lateral, or give your own counts "
                + "with --accidents.");
    }

    private static double TransitsPerYear(ScenarioSettings settings) =>
        new WaitFigures(
            Replication.OfTrafficOnly(settings, 0).Run(), Simulation.Results.ShipGroup.All, settings.Run.Years).VesselsPerYear;
}
