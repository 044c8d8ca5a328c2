using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Transit;

namespace CollisionRisk.Simulation.Risk;

/// <summary>
/// Evaluates the accident model on what the lookout noted. Taking many entries in one short loop lets the processor overlap them.
/// </summary>
internal sealed class RiskMonitor
{
    private readonly AccidentTables _accidents;
    private readonly LocalDensity _localDensity;
    private readonly RandomStream _localRandom;
    private readonly RiskTally _tally;
    private readonly SituationMemo _memo;
    private readonly IObserver? _observer;
    private readonly double _observedUntilS;
    private readonly Party _ferry;
    private readonly Party _craft;
    private Situation[] _situations = [];
    private double[] _risksOfOthers = [];

    public RiskMonitor(PreparedScenario scenario, RandomStream random, IObserver? observer, bool keepsSituations)
    {
        (_accidents, _localDensity, _localRandom) = (scenario.Accidents, scenario.LocalDensity, random.Branch("local traffic"));
        _tally = new RiskTally(scenario) { Situations = keepsSituations ? [] : null };
        _memo = new SituationMemo(scenario, _tally.Exposure, _tally.Situations);
        (_observer, _observedUntilS) = (observer, observer?.SliceEntriesUntilS ?? double.NegativeInfinity);
        (_ferry, _craft) =
            (scenario.Settings.LocalTraffic.MeanBoat(isFerry: true), scenario.Settings.LocalTraffic.MeanBoat(isFerry: false));
    }

    public void Assess(Lookout lookout)
    {
        var entries = CollectionsMarshal.AsSpan(lookout.Entries);
        var others = CollectionsMarshal.AsSpan(lookout.Others);
        if (_situations.Length < entries.Length + others.Length)
        {
            _situations = new Situation[2 * (entries.Length + others.Length)];
            _risksOfOthers = new double[_situations.Length];
        }

        var situations = _situations.AsSpan(0, entries.Length + others.Length);
        for (var i = 0; i < entries.Length; i++)
        {
            situations[i] = SituationOf(entries[i].Sighting);
        }

        for (var i = 0; i < others.Length; i++)
        {
            situations[entries.Length + i] = SituationOf(others[i].Sighting);
        }

        _memo.Preload(situations);
        var risksOfOthers = _risksOfOthers.AsSpan(0, entries.Length);
        risksOfOthers.Clear();
        for (var i = 0; i < others.Length; i++)
        {
            risksOfOthers[others[i].Entry] += _memo.Find(situations[entries.Length + i]).Risk;
        }

        for (var i = 0; i < entries.Length; i++)
        {
            ref readonly var entry = ref entries[i];
            var sighting = entry.Sighting;
            ref var found = ref _memo.Find(situations[i]);
            found.Entries += entry.Share;
            var sliceRisk = found.Risk + risksOfOthers[i];
            var probability = Lanes.Dot(found.Probabilities, Vector256<double>.One);
            _tally.Add(sighting.Slice, sighting.Hour, entry.Ship.ClassIndex, entry.Share, sliceRisk, found.Risk, probability);
            KeepWorst(entry.Ship, sighting.TimeS, sighting.Slice, sliceRisk);
            var other = situations[i][(int)Factor.OtherClass] switch
            {
                Levels.LocalFerryClass => _ferry,
                Levels.LocalCraftClass => _craft,
                _ => entry.Nearest,
            };
            _tally.ByVessel.Add(entry.Ship.Party, other, entry.SpeedMps, entry.Share * found.Probabilities);
            if (sighting.TimeS < _observedUntilS || sliceRisk > _tally.WorstThreshold)
            {
                Report(lookout, i, found.Risk, sliceRisk);
            }
        }
    }

    public RiskTally Finish()
    {
        _memo.Close();
        return _tally;
    }

    private void KeepWorst(ShipUnderWay underWay, double timeS, int slice, double sliceRisk)
    {
        var ship = underWay.Ship;
        if (sliceRisk > ship.Worst.Risk)
        {
            ship.Worst = (sliceRisk, slice);
        }

        // Its last slice, unless it is only going to stop.
        if (timeS >= underWay.TimesS[^2] && underWay.TimesS[^1] >= ship.Passage!.ExitS)
        {
            _tally.VesselMaxima.Add(ship.ClassIndex, ship.Worst.Risk, ship.Worst.Slice);
            ship.Worst = Ship.NoRiskYet;
        }
    }

    private void Report(Lookout lookout, int index, double ownRisk, double sliceRisk)
    {
        var (sighting, ship, share, _, _) = lookout.Entries[index];
        var (situation, others) = (SituationOf(sighting), lookout.OthersAt(index).Length);
        var entry = new SliceEntry(
            ship.Ship, sighting.TimeS, sighting.Slice, situation, _accidents, ownRisk, sliceRisk, 1 + others, share);
        _tally.Consider(entry);
        if (sighting.TimeS < _observedUntilS)
        {
            foreach (var other in lookout.OthersAt(index))
            {
                _observer!.OnAssessment(SituationOf(other.Sighting), isEntering: false);
            }

            _observer!.OnAssessment(situation, isEntering: true);
            _observer.OnSliceEntry(entry);
        }
    }

    // The second vessel is the nearest ship, unless that is far off and local boats are about.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Situation SituationOf(in Sighting sighting)
    {
        var local = _localDensity.Draw(sighting.Slice, sighting.Hour, sighting.TimeS, _localRandom);
        var isClear = sighting.Own[(int)Factor.Proximity] == (int)Proximity.Clear;
        return sighting.Own | Situation.Of(Factor.LocalTraffic, local.Level)
            | Situation.Pick(isClear & local.AreAny, local.Nearest, sighting.Nearest);
    }
}
