using System.Globalization;
using CollisionRisk.Ais;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Studies.Fitting;
using CollisionRisk.Tests.Support.Nmea;

namespace CollisionRisk.Tests.Recordings;

/// <summary>Simulates a known scenario, logs it as a faulty receiver would, imports the log, and fits a scenario to it.</summary>
internal sealed class RecoveryTrial
{
    public RecoveryTrial(Scenario truth, string folder, bool hearsStation = true)
    {
        Truth = truth.Settings;
        var options = new ImportOptions(WriteLogs(Truth, folder)[..(hearsStation ? 2 : 1)]);
        using var tracks = OpenedTracks.OfRawAis(options, _ => { }, CancellationToken.None);
        Fit = new ScenarioFit(
            new RecordedTraffic(CoveredSource.Judged(tracks), Truth.Waterway, truth.Name), (YamlMap)truth.Tree.Root["waterway"]!);
    }

    public ScenarioSettings Truth { get; }

    public ScenarioFit Fit { get; }

    /// <summary>The fitted scenario, over the same dates.</summary>
    public ScenarioSettings Fitted => Fit.Scenario.Settings with { Run = Truth.Run };

    /// <summary>
    /// Besides the faults of <see cref="NoisyReceiver"/>, the receiver is out for two hours every other day, and one ship in ten
    /// falls silent for a quarter of an hour in every hour. A base station is heard whenever the receiver works.
    /// </summary>
    public static string[] WriteLogs(ScenarioSettings scenario, string folder)
    {
        var (random, run) = (new Random(1), scenario.Run.Measured);
        double[] outagesS = [.. Enumerable.Range(0, (int)scenario.Run.Days / 2)
            .Select(pair => run.StartS + (((48 * pair) + 1 + (44 * random.NextDouble())) * Units.SecondsPerHour))];
        Period[] working = [.. outagesS.Select(startS => startS + (2 * Units.SecondsPerHour)).Prepend(run.StartS)
            .Zip(outagesS.Append(run.EndS), (startS, endS) => new Period(startS, endS))];
        string[] logs = [Path.Combine(folder, "ships.log"), Path.Combine(folder, "station.log")];
        new NoisyReceiver().Write(new Faltering(new PartOfSource(new SimulatedTracks("truth", scenario), working)), logs[0]);
        File.WriteAllLines(logs[1], working.SelectMany(period => Enumerable.Range(0, (int)(period.DurationS / 120))
            .Select(i => Units.ToUtc(Math.Ceiling(period.StartS) + (120 * i)))
            .Select(utc => utc.ToString("yyyy-MM-dd HH:mm:ss, ", CultureInfo.InvariantCulture)
                + NmeaEncoder.Sentences(NmeaEncoder.BaseStation(utc))[0])));
        return logs;
    }

    public static double PerYear(ScenarioSettings scenario, Direction direction) =>
        scenario.Traffic.Streams.Sum(stream => stream.PerYear * stream.DirectionShares[direction]);

    /// <summary>Averaged along the waterway, and positive in its first direction.</summary>
    public static double CurrentKn(ScenarioSettings scenario) =>
        scenario.Weather.Current.MeanForwardMps * scenario.Weather.Current.BySlice.Average() / Units.MetresPerSecondPerKnot;

    /// <summary>
    /// The speed over the ground of each ship that enters, from the simulator's own passages and not from tracks.
    /// </summary>
    public static ILookup<Direction, double> SpeedsKn(ScenarioSettings scenario, params IEnumerable<int> replications)
    {
        var entries = new Entries();
        replications.ToList().ForEach(index => Replication.OfTrafficOnly(scenario, index, entries).Run());
        return entries.Ships.ToLookup(
            ship => ship.Direction,
            ship => scenario.Waterway.LengthM / (ship.Passage!.ExitS - ship.Passage.EntryS) / Units.MetresPerSecondPerKnot);
    }

    public static Estimate CandidatesPerYear(ScenarioSettings scenario, params IEnumerable<int> replications) =>
        Estimate.Of(replications
        .Select(index =>
            CellModel.Run(new SimulatedTracks("tracks", scenario, index), scenario.Waterway, new GeometricSettings()))
        .Select(result => result.PerYear(result.Sectors).Value));

    private sealed class Entries : IObserver
    {
        public List<Ship> Ships { get; } = [];

        public void OnEntry(Ship ship, bool isMeasured) => Ships.AddRange(isMeasured ? [ship] : []);
    }

    private sealed class Faltering(ITrackSource tracks) : ITrackSource
    {
        public string Name => tracks.Name;

        public bool IsSimulated => true;

        public IReadOnlyList<Period> ObservedPeriods => tracks.ObservedPeriods;

        public IEnumerable<TrackWindow> ReadWindows() => tracks.ReadWindows().Select(window => window with
        {
            Tracks = [.. window.Tracks.Select(track => track.Vessel.Mmsi % 10 > 0
                ? track
                : track with { Points =
                    Array.FindAll(track.Points, point => (point.TimeS + (37 * track.Vessel.Mmsi)) % 3600 > 900) })],
        });
    }
}
