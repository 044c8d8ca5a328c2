using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Arrivals;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Tracks;

namespace CollisionRisk.Studies.Validation;

/// <summary>A scenario's traffic on the dates of a recording, heard only while that recording's receivers worked.</summary>
internal sealed class SimulatedRecording(
    ScenarioSettings scenario, IReadOnlyList<Period> observed, int replication, CancellationToken stop)
    : ITrackSource
{
    // Stretches further apart than this are simulated separately, each after its own warm-up.
    private const double LongestBreakS = 2 * Units.SecondsPerDay;
    private const long IdsPerStretch = 1L << 44;

    public string Name => "the simulated tracks";

    public bool IsSimulated => true;

    public IReadOnlyList<Period> ObservedPeriods => observed;

    /// <summary>The ships that come in the time observed, whether or not they are let in.</summary>
    public double CountArrivals() => observed.Select((period, index) =>
    {
        var run = scenario.Run with { StartS = period.StartS, Days = period.DurationS / Units.SecondsPerDay, WarmUpS = 0 };
        return ArrivalSequence.Of(scenario with { Run = run }, RandomStream.For(run.Seed, replication).Branch(index))
            .TakeWhile(ship => ship.Vessel.ArrivalS < period.EndS).Count();
    }).Sum();

    public IEnumerable<TrackWindow> ReadWindows()
    {
        for (var (first, last) = (0, 0); first < observed.Count; first = ++last)
        {
            while (last + 1 < observed.Count && observed[last + 1].StartS - observed[last].EndS < LongestBreakS)
            {
                last++;
            }

            // Local boats set out only in the measured period, so it starts early enough for some to be under way.
            var (startS, offset) = (observed[first].StartS - Units.SecondsPerHour, first * IdsPerStretch);
            var run = scenario.Run with
            {
                StartS = startS,
                Days = (observed[last].EndS - startS) / Units.SecondsPerDay,
                Seed = unchecked(scenario.Run.Seed + offset),
            };
            foreach (var window in new PartOfSource(new SimulatedTracks(Name, scenario with { Run = run }, replication), observed)
                .ReadWindows())
            {
                stop.ThrowIfCancellationRequested();
                yield return window with
                {
                    Tracks = [.. window.Tracks.Select(track =>
                        new Track(track.Id + offset, track.Vessel with { Mmsi = track.Vessel.Mmsi + offset }, track.Points))],
                };
            }
        }
    }
}
