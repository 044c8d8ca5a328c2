using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>
/// Finds encounters an hour at a time, holding only the legs around that hour and the encounters still going on.
/// </summary>
internal sealed class EncounterSearch
{
    private readonly IReadOnlyList<EncounterCriterion> _criteria;
    private readonly EncounterSettings _settings;
    private readonly bool _isSimulated;
    private readonly double _lookAroundS;
    private readonly SortedDictionary<long, Voyage> _voyages = [];
    private readonly Dictionary<(int Criterion, long A, long B), List<Encounter>> _open = [];
    private double _searchedUntilS = double.NegativeInfinity;

    private EncounterSearch(IReadOnlyList<EncounterCriterion> criteria, EncounterSettings settings, bool isSimulated)
    {
        (_criteria, _settings, _isSimulated) = (criteria, settings, isSimulated);
        _lookAroundS = Math.Max(Coupling.LookAroundS, criteria.Max(criterion => criterion.LookAroundS));
    }

    /// <summary>
    /// Lazily, each encounter soon after it ends. The order is the same on every run, but is not that of their starts.
    /// </summary>
    /// <param name="source">Read once.</param>
    /// <param name="settings">The methods, their thresholds, and the ships that count.</param>
    /// <param name="census">If given, it has counted the ships under way once the result has been read to its end.</param>
    public static IEnumerable<Encounter> Find(ITrackSource source, EncounterSettings settings, TrafficCensus? census = null) =>
        Find(source, [.. settings.Methods.Select(settings.CriterionOf)], settings, census);

    /// <summary>The same with other criteria than the settings name.</summary>
    public static IEnumerable<Encounter> Find(
        ITrackSource source, IReadOnlyList<EncounterCriterion> criteria, EncounterSettings settings, TrafficCensus? census = null)
    {
        foreach (var encounter in WithCoupled(source, criteria, settings, census))
        {
            if (encounter.IsCoupled)
            {
                census?.CoupledPairs.Add((encounter.A.Mmsi, encounter.B.Mmsi));
            }
            else
            {
                yield return encounter;
            }
        }
    }

    /// <summary>By start, then by ships and method.</summary>
    public static IOrderedEnumerable<Encounter> InOrder(IEnumerable<Encounter> encounters) =>
        encounters.OrderBy(found => (found.StartS, found.A.Mmsi, found.B.Mmsi))
            .ThenBy(found => found.Method, StringComparer.Ordinal);

    private static IEnumerable<Encounter> WithCoupled(
        ITrackSource source, IReadOnlyList<EncounterCriterion> criteria, EncounterSettings settings, TrafficCensus? census)
    {
        var search = new EncounterSearch(criteria, settings, source.IsSimulated);
        var batches = LegStream.Read(source, settings.MinSpeedKn).Select(batch =>
        {
            var ships = batch.Ships.ToLookup(ship => settings.IncludeServiceCraft || !ship.Ship.IsServiceCraft);
            census?.ServiceCraftLeftOut.UnionWith(ships[false].Select(ship => ship.Ship.Mmsi));
            return batch with { Ships = [.. ships[true]] };
        });
        foreach (var batch in census?.Watch(batches) ?? batches)
        {
            foreach (var encounter in search.Advance(batch.Period.StartS))
            {
                yield return encounter;
            }

            search.Hold(batch);
        }

        foreach (var encounter in search.Advance(double.PositiveInfinity))
        {
            yield return encounter;
        }

        foreach (var encounter in InOrder(search.TakeEnded(double.PositiveInfinity)))
        {
            yield return encounter;
        }
    }

    private void Hold(LegBatch batch)
    {
        foreach (var (trackId, ship, legs) in batch.Ships)
        {
            _voyages.TryAdd(trackId, new Voyage(ship));
            _voyages[trackId].Ship = ship;
            _voyages[trackId].Append(legs);
        }
    }

    /// <summary>Searches every hour that can be, given all legs that start before a time.</summary>
    private IEnumerable<Encounter> Advance(double heldUntilS)
    {
        while (_voyages.Count > 0)
        {
            var firstS = _voyages.Values.Min(voyage => voyage.Legs[0].StartS);
            var startS = Math.Max(_searchedUntilS, Math.Floor(firstS / LegStream.BatchS) * LegStream.BatchS);
            var hour = new Period(startS, startS + LegStream.BatchS);
            if (hour.EndS + _lookAroundS > heldUntilS)
            {
                yield break;
            }

            Search(hour);
            _searchedUntilS = hour.EndS;
            foreach (var (trackId, voyage) in _voyages.ToList())
            {
                voyage.ForgetUntil(hour.EndS - _lookAroundS);
                if (voyage.Legs.IsEmpty)
                {
                    _voyages.Remove(trackId);
                }
            }

            foreach (var encounter in InOrder(TakeEnded(hour.EndS - _lookAroundS)))
            {
                yield return encounter;
            }
        }
    }

    private void Search(Period hour)
    {
        Voyage[] voyages = [.. _voyages.Values.OrderBy(voyage => voyage.Ship.Mmsi)];
        foreach (var (index, criterion) in _criteria.Index())
        {
            var runs = NearPairs.In(voyages, hour, criterion);
            var spells = new List<Encounter>[runs.Count];
            Parallel.For(0, runs.Count, new ParallelOptions { MaxDegreeOfParallelism = _settings.Threads }, i =>
            {
                var (a, b) = (voyages[runs[i].First], voyages[runs[i].Second]);
                spells[i] = a.Ship.Mmsi == b.Ship.Mmsi ? [] :
                [
                    .. criterion.Spells(a, b, runs[i].Period).Select(spell => spell with
                    {
                        IsCoupled = Coupling.Holds(a, b, spell.Closest),

                        // Simulated ships really sail straight from each point to the next.
                        IsClosestInSilence = !_isSimulated && (a.IsUnheardAt(spell.Closest.TimeS, spell.MinDistanceM)
                            || b.IsUnheardAt(spell.Closest.TimeS, spell.MinDistanceM)),
                    }),
                ];
            });
            foreach (var spell in spells.SelectMany(found => found))
            {
                Link(index, spell);
            }
        }
    }

    private void Link(int criterion, Encounter spell)
    {
        var key = (criterion, spell.A.Mmsi, spell.B.Mmsi);
        _open.TryAdd(key, []);
        var (open, linkS) = (_open[key], _criteria[criterion].LinkS);
        for (var i = open.Count - 1; i >= 0; i--)
        {
            if (spell.StartS - open[i].EndS < linkS && open[i].StartS - spell.EndS < linkS)
            {
                spell = open[i].Join(spell);
                open.RemoveAt(i);
            }
        }

        open.Add(spell);
    }

    private List<Encounter> TakeEnded(double nextStartS)
    {
        var ended = new List<Encounter>();
        foreach (var (key, open) in _open)
        {
            var beforeS = nextStartS - _criteria[key.Criterion].LinkS;
            ended.AddRange(open.Where(encounter => encounter.EndS <= beforeS));
            if (open.RemoveAll(encounter => encounter.EndS <= beforeS) > 0 && open.Count == 0)
            {
                _open.Remove(key);
            }
        }

        return ended;
    }
}
