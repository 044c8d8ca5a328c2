using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Geometric;

/// <summary>
/// Altan's (2017) collision candidates: density times density times diameter times relative speed, summed over cells.
/// </summary>
internal sealed class CellModel
{
    private const int MostGroups = 20_000_000;
    private const double OpenWaterCellM = 100;
    private const int CellsAcrossGate = 16;

    private static readonly Period Always = new(double.NegativeInfinity, double.PositiveInfinity);

    private readonly ITrackSource _source;
    private readonly GeometricSettings _settings;
    private readonly CellGrid _grid;
    private readonly ObservedDays _days;
    private readonly TrafficCensus _census;
    private readonly CandidateTally _tally;
    private readonly List<(CellId Cell, double Seconds)> _stays = [];

    private CellModel(ITrackSource source, Waterway? waterway, GeometricSettings settings)
    {
        var sectors = waterway is null ? null : new SectorMap(waterway);
        var cellM = settings.CellM ?? (waterway is null ? OpenWaterCellM : DefaultCellM(waterway));
        (_source, _settings) = (source, settings with { CellM = cellM });
        _grid = new CellGrid(sectors?.Plane ?? PlaneOf(source, settings), cellM, sectors);
        _days = new ObservedDays(source.ObservedPeriods);
        _census = new TrafficCensus(sectors);
        _tally = new CandidateTally(_grid, _days, sectors?.Count ?? 0);
    }

    private delegate void StayHandler(SizedShip ship, in Leg leg, CellId cell, long key, double seconds);

    /// <summary>Reads the source twice for long-run densities, and once for windows.</summary>
    /// <param name="source">Recorded or simulated tracks.</param>
    /// <param name="waterway">If given, only the water between its gates counts.</param>
    /// <param name="settings">The cells, and the window if any.</param>
    public static GeometricResult Run(ITrackSource source, Waterway? waterway, GeometricSettings settings)
    {
        var model = new CellModel(source, waterway, settings);
        if (settings.WindowS is { } windowS)
        {
            model.PairWithinWindows(windowS);
        }
        else
        {
            model.PairInTheLongRun();
        }

        return model._tally.ToResult(model._settings, model._census);
    }

    private static double DefaultCellM(Waterway waterway)
    {
        var medianM = 2 * waterway.Centreline.StarboardHalves.Select(half => half.Length).Order()
            .ElementAt(waterway.Gates.Count / 2);
        return Math.Clamp(5 * Math.Round(medianM / CellsAcrossGate / 5), 10, OpenWaterCellM);
    }

    private static LocalPlane PlaneOf(ITrackSource source, GeometricSettings settings)
    {
        var first = LegStream.Read(source, settings.MinSpeedKn).SelectMany(batch => batch.Ships)
            .FirstOrDefault()?.Legs[0].Start ?? default;
        return new LocalPlane(new GeoPoint(Math.Round(first.LatDeg, 1), Math.Round(first.LonDeg, 1)));
    }

    private IEnumerable<LegBatch> Batches() => LegStream.Read(_source, _settings.MinSpeedKn);

    private void PairInTheLongRun()
    {
        var builder = new DensityField.Builder(_grid);
        foreach (var batch in _census.Watch(Batches()))
        {
            ForEachStay(batch.Ships, Always, (ship, in leg, cell, key, seconds) =>
            {
                builder.Add(cell, key, ship, leg, seconds);
                RequireRoom(builder);
            });
        }

        var field = builder.Build();
        var totals = field.Pair(_settings.Parallelism, _settings.Diameter);
        var rates = totals.ToDictionary(
            total => total.Cell,
            total => (Array.ConvertAll(field.Cells[total.Cell], group => (int)group.Key), field.Cells[total.Cell], total.Rates));

        // The second reading sails each ship through the finished field.
        var selfMeetings = new SelfMeetings(_grid, field, _settings, _tally.Lengths);
        foreach (var batch in Batches())
        {
            ForEachStay(batch.Ships, Always, (ship, in leg, cell, key, seconds) =>
            {
                var (keys, groups, ofGroup) = rates[cell];
                var group = keys.AsSpan().BinarySearch((int)key);
                _tally.Attribute(cell, leg.StartS, ofGroup[group].Candidates * seconds);
                _tally.Lengths.Add(cell, ship.LengthM, ofGroup[group].Of(ship, groups[group]) * seconds, leg.SpeedMps * seconds);
                selfMeetings.Add(ship, cell, group, seconds);
            });
        }

        var own = selfMeetings.Total();
        foreach (var (cell, candidates, _) in totals)
        {
            _tally[cell] = (candidates - own[cell]) * (1 / _days.ObservedS);
        }
    }

    private void PairWithinWindows(double windowS)
    {
        var (builder, held, owners) = (new DensityField.Builder(_grid), new List<ShipLegs>(), new Dictionary<long, int>());
        var doneS = double.NegativeInfinity;
        foreach (var batch in _census.Watch(Batches()))
        {
            Advance(batch.Period.StartS);
            held.AddRange(batch.Ships);
        }

        Advance(double.PositiveInfinity);
        Settle();

        // Takes in the held legs up to a time, and pairs each window that is then complete.
        void Advance(double untilS)
        {
            while (held.Count > 0 && Math.Max(doneS, held.Min(ship => ship.Legs[0].StartS)) is var fromS && fromS < untilS)
            {
                var window = WindowAt(fromS, windowS);
                if (doneS <= window.StartS)
                {
                    Settle();
                }

                doneS = Math.Min(window.EndS, untilS);
                ForEachStay(held, new Period(fromS, doneS), (ship, in leg, cell, key, seconds) =>
                {
                    owners.TryAdd(ship.Mmsi, owners.Count + 1);
                    builder.Add(cell, CourseGroup.Owned(key, owners[ship.Mmsi]), ship, leg, seconds);
                    RequireRoom(builder);
                });
                held.RemoveAll(ship => ship.Legs[^1].EndS <= doneS);
            }
        }

        void Settle()
        {
            if (builder.Groups > 0)
            {
                PairWindow(builder.Build(), WindowAt(Math.BitDecrement(doneS), windowS));
                owners.Clear();
            }
        }
    }

    // Windows are whole seconds long, so the remainder is exact.
    private static Period WindowAt(double timeS, double windowS)
    {
        var startS = timeS - (timeS % windowS) - (timeS % windowS < 0 ? windowS : 0);
        return new Period(startS, startS + windowS);
    }

    private void PairWindow(DensityField field, Period window)
    {
        Period[] observed = [.. _days.Periods.Where(period => period.OverlapS(window) > 0)];
        var observedS = observed.Sum(period => period.OverlapS(window));
        var middleS = Math.Max(window.StartS, observed[0].StartS) + (observed[0].OverlapS(window) / 2);
        foreach (var (cell, candidates, rates) in field.Pair(_settings.Parallelism, _settings.Diameter))
        {
            _tally[cell] += candidates * (1 / observedS);
            _tally.Attribute(cell, middleS, candidates[_settings.Diameter] * (1 / observedS));
            var groups = field.Cells[cell];
            for (var i = 0; i < groups.Length; i++)
            {
                var seconds = groups[i].Seconds;
                _tally.Lengths.Add(
                    cell, groups[i].LengthM, rates[i].Candidates.Sum * seconds / observedS, groups[i].SpeedMps * seconds);
            }
        }
    }

    /// <summary>
    /// Visits the time that the ships spent in each cell within a period, leaving out any that was not observed.
    /// </summary>
    private void ForEachStay(IReadOnlyList<ShipLegs> ships, Period within, StayHandler handle)
    {
        if (ships.Count == 0)
        {
            return;
        }

        var spanned = new Period(ships.Min(ship => ship.Legs[0].StartS), ships.Max(ship => ship.Legs[^1].EndS));
        foreach (var observed in _days.Periods.Where(period => period.OverlapS(spanned) > 0))
        {
            var (fromS, untilS) = (Math.Max(observed.StartS, within.StartS), Math.Min(observed.EndS, within.EndS));
            foreach (var (_, ship, legs) in ships)
            {
                foreach (ref readonly var leg in legs.AsSpan())
                {
                    if (leg.EndS > fromS && leg.StartS < untilS)
                    {
                        _grid.Cut(leg, Math.Max(leg.StartS, fromS), Math.Min(leg.EndS, untilS), _stays);
                        var key = _stays.Count > 0 ? CourseGroup.KeyOf(leg) : 0;
                        foreach (var (cell, seconds) in _stays)
                        {
                            handle(ship, leg, cell, key, seconds);
                        }
                    }
                }
            }
        }
    }

    private void RequireRoom(DensityField.Builder builder)
    {
        if (builder.Groups > MostGroups)
        {
            throw new InputException(_source.Name, FormattableString.Invariant(
                $"cells of {_grid.CellM} m hold over {MostGroups:N0} groups of ships. Use a larger --cell, or a smaller area."));
        }
    }
}
