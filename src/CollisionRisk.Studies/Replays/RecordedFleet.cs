using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Recordings;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Weather;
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
        var company = new Company(recording.Transits, scenario.Waterway);
        var (overtaking, freeMps) = (company.OvertakingSteps(followingM), company.FreeSpeedsMps(recording.Transits, followingM));
        var (guesser, currents) = (new ShipGuesser(scenario), new CurrentSeries(scenario, default));
        _seed = scenario.Run.Seed;
        _ships = [.. recording.Transits.Select(transit => (
            new SailedShip(
                Seen(transit, freeMps[transit], scenario, currents),
                PassageOf(transit, scenario.Waterway, overtaking.GetValueOrDefault(transit)),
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

    private static Passage PassageOf(SeenTransit transit, Waterway waterway, bool[]? overtaking)
    {
        var (fromM, toM) = transit.Sailed;
        double[] knotsM = [fromM, .. Enumerable.Range(1, waterway.SliceCount - 1).Select(step => step * waterway.SliceLengthM)
            .Where(boundaryM => boundaryM > fromM + 1 && boundaryM < toM - 1), toM];
        return new Passage(
            Array.ConvertAll(knotsM, transit.TimeAtS),
            knotsM,
            overtaking is null
                ? null
                : [.. knotsM[..^1].Select(knotM => overtaking[(int)((knotM + 1) / waterway.SliceLengthM)])]);
    }

    private static Vessel Seen(SeenTransit transit, double[] freeMps, ScenarioSettings scenario, CurrentSeries currents)
    {
        var (waterway, weather, direction) = (scenario.Waterway, scenario.Weather, transit.Direction);
        var forwardMps = weather.RecordedCurrent is { } readings
            ? readings.TakeWhile(reading => reading.TimeS <= transit.MiddleS).DefaultIfEmpty(readings[0]).Last().ForwardMps
            : weather.Current.MeanForwardMps;
        double OwnMps(double groundMps, int step)
        {
            var slice = waterway.SliceAtStep(direction, step);
            var tidalMps = currents.HasTidalStream
                ? currents.TidalMps(slice, (transit.TimesS[step] + transit.TimesS[step + 1]) / 2)
                : 0;
            return (groundMps - (((forwardMps * weather.Current.BySlice[slice]) + tidalMps) * direction.Sign()))
                / scenario.Transit.SpeedBySlice[direction][slice];
        }

        double OffsetFrom(ShipLanes lanes) => transit.Gates.Select((crossing, gate) =>
            (crossing?.OffsetM * direction.Sign() / waterway.Centreline.StarboardHalves[gate].Length)
                - lanes.ByGate[direction][gate])
            .Average() ?? 0;

        // Its stream gives it its lanes, and its place in rules that name streams.
        var stream = scenario.Traffic.Streams.Where(each => each.DirectionShares[direction] > 0).OrderBy(each => (
            each.Type != transit.Type,
            Math.Round(Math.Abs(OffsetFrom(each.Lanes ?? scenario.Transit.Lanes)), 2),
            each.BetweenGates != (transit.IsThrough ? null : transit.Span),
            Math.Abs(each.LengthM.Quantile(0.5) - transit.Ship.LengthM))).FirstOrDefault();
        var speedsMps = freeMps.Select(OwnMps).Where(double.IsFinite);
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
            LateralShare = OffsetFrom(stream?.Lanes ?? scenario.Transit.Lanes),
            Stream = stream?.Name,
            BetweenGates = transit.IsThrough ? null : transit.Span,
        };
    }
}
