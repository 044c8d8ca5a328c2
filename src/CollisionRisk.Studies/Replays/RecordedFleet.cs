using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Studies.Fitting;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Studies.Replays;

/// <summary>A recorded ship as the simulator takes it. One whose entry fell in an outage is only traffic to the others.</summary>
internal sealed record SailedShip(Vessel Vessel, Passage Passage, bool IsMeasured);

/// <summary>Turns a recording's transits into ships, with what AIS does not show drawn afresh for each replication.</summary>
internal sealed class RecordedFleet
{
    private readonly long _seed;
    private readonly (SailedShip Seen, Func<RandomStream, Vessel> Unseen)[] _ships;

    /// <param name="input">The recording.</param>
    /// <param name="scenario">With its own dates, and any recorded weather.</param>
    public RecordedFleet(RecordedTraffic input, ScenarioSettings scenario)
    {
        var (recording, followingM) = (input.Recording, scenario.Transit.FollowingDistanceM);
        var company = new Company(recording.Transits, scenario.Waterway.SliceLengthM);
        var (overtaking, freeMps) = (company.OvertakingSteps(followingM), company.FreeSpeedsMps(recording.Transits, followingM));
        var guesser = new ShipGuesser(scenario);
        _seed = scenario.Run.Seed;
        _ships = [.. recording.Transits.Select(transit => (
            new SailedShip(
                Seen(transit, freeMps[transit], scenario),
                Passage.Through(scenario.Waterway, transit.TimesS, overtaking.GetValueOrDefault(transit)),
                recording.WasObserved(transit.EntryS)),
            guesser.Like(transit)))];
    }

    public int MeasuredCount => _ships.Count(ship => ship.Seen.IsMeasured);

    /// <summary>In order of entry, which is each ship's arrival.</summary>
    public SailedShip[] Draw(int replication)
    {
        var random = RandomStream.For(_seed, replication).Branch("recorded ships");
        return [.. _ships.Select((ship, i) =>
        {
            var like = ship.Unseen(random.Branch(i));
            return ship.Seen with
            {
                Vessel = ship.Seen.Vessel with
                {
                    IsLoaded = like.IsLoaded, RequestsPilot = like.RequestsPilot, RequestsTug = like.RequestsTug,
                    AgeYears = like.AgeYears, Flag = like.Flag,
                    Type = (ship.Seen.Vessel.Type, like.Type) is (VesselType.Tanker, VesselType.GasCarrier)
                        ? VesselType.GasCarrier
                        : ship.Seen.Vessel.Type,
                },
            };
        })];
    }

    private static Vessel Seen(SeenTransit transit, double[] freeMps, ScenarioSettings scenario)
    {
        var (waterway, weather, direction) = (scenario.Waterway, scenario.Weather, transit.Direction);
        var forwardMps = weather.RecordedCurrent is { } readings
            ? readings.TakeWhile(reading => reading.TimeS <= transit.MiddleS).DefaultIfEmpty(readings[0]).Last().ForwardMps
            : weather.Current.MeanForwardMps;
        double OwnMps(double groundMps, int slice) =>
            (groundMps - (forwardMps * weather.Current.BySlice[slice] * (1 - (2 * (int)direction))))
            / scenario.Transit.SpeedBySlice[direction][slice];
        var speedsMps = freeMps.Select((groundMps, step) => OwnMps(groundMps, waterway.SliceAtStep(direction, step)))
            .Where(double.IsFinite);
        var offsets = transit.Gates.Select((crossing, gate) => (crossing?.OffsetM * (1 - (2 * (int)direction))
            / waterway.Centreline.StarboardHalves[gate].Length) - scenario.Transit.Lanes.ByGate[direction][gate]);
        return new Vessel
        {
            ArrivalS = transit.EntryS,
            Direction = direction,
            Mmsi = transit.Ship.Mmsi,
            Type = transit.Type,
            IsDangerous = transit.IsDangerous,
            LengthM = transit.Ship.LengthM,
            BeamM = transit.Ship.BeamM,
            DraughtM = transit.Ship.Particulars.DraughtM ?? 0,
            SpeedMps = Math.Max(speedsMps.DefaultIfEmpty(OwnMps(transit.UsualSpeedMps, 0)).Mean(), Units.MetresPerSecondPerKnot),
            LateralShare = offsets.Average() ?? 0,
        };
    }
}
