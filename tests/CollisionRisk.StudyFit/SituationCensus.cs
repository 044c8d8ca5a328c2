using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.StudyFit;

/// <summary>
/// How often each situation arises in a scenario, by slice and hour. Neither scales nor local traffic change the schedule, so
/// one census gives the risk under any of them, in a small part of the time that a run takes.
/// </summary>
internal sealed class SituationCensus : IObserver
{
    private readonly Dictionary<(long Levels, int Setting, int Slice, bool IsEntering), float[]> _byHour = [];
    private readonly List<(long Levels, int Setting, bool IsEntering)> _pending = [];
    private readonly WallClock _clock;
    private readonly double[] _entries;

    public SituationCensus(ScenarioSettings scenario, int replications)
    {
        (_clock, _entries) = (new WallClock(scenario.Waterway.TimeZone), new double[scenario.Waterway.SliceCount]);
        var withoutLocals = new PreparedScenario(scenario with { LocalTraffic = new(0, []) }, Calibration.Unit(scenario.Risk));
        for (var index = 0; index < replications; index++)
        {
            new Replication(withoutLocals, index, this).Run();
        }
    }

    private delegate void Visitor(int slice, bool isEntering, int setting, double count, in Situation situation);

    public void OnAssessment(Situation situation, bool isEntering)
    {
        // No published regression uses reliability.
        var counted = situation;
        counted[(int)Factor.Reliability] = 0;
        _pending.Add((counted.Bits, situation.Setting, isEntering));
    }

    public void OnSliceEntry(in SliceEntry entry)
    {
        _entries[entry.Slice]++;
        foreach (var (levels, setting, isEntering) in _pending)
        {
            ref var counts =
                ref CollectionsMarshal.GetValueRefOrAddDefault(_byHour, (levels, setting, entry.Slice, isEntering), out _);
            (counts ??= new float[LocalDensity.Hours])[_clock.Hour(entry.TimeS)]++;
        }

        _pending.Clear();
    }

    public Exposure Exposure(PreparedScenario scenario)
    {
        var exposure = scenario.NewExposure();
        var byInstigator = new Vector256<double>[scenario.Accidents.Instigators.Length];
        Visit(scenario.LocalDensity, (int _, bool isEntering, int setting, double count, in Situation situation) =>
        {
            if (isEntering)
            {
                scenario.Accidents.Evaluate(situation, byInstigator);
                exposure.Add(setting, byInstigator, count);
            }
        });
        return exposure;
    }

    public double[] SliceRisk(PreparedScenario scenario, LocalDensity local)
    {
        var risks = new double[_entries.Length];
        var byInstigator = new Vector256<double>[scenario.Accidents.Instigators.Length];
        Visit(local, (int slice, bool _, int setting, double count, in Situation situation) => risks[slice] +=
            count / _entries[slice]
                * Lanes.Dot(scenario.Accidents.Evaluate(situation, byInstigator), scenario.Consequences.ExpectedImpact(setting)));
        return risks;
    }

    // Each situation under each state of the local traffic, with the number of times that it is expected.
    private void Visit(LocalDensity local, Visitor visit)
    {
        var chances = (
            from slice in Enumerable.Range(0, _entries.Length)
            from hour in Enumerable.Range(0, LocalDensity.Hours)
            let at = local.At(slice, hour)
            select Vector256.Create(at.None, at.UpToLow - at.None, at.UpToMiddle - at.UpToLow, 1 - at.UpToMiddle)).ToArray();
        foreach (var ((levels, setting, slice, isEntering), counts) in _byHour)
        {
            var expected = Vector256<double>.Zero;
            for (var hour = 0; hour < counts.Length; hour++)
            {
                expected += chances[(slice * LocalDensity.Hours) + hour] * counts[hour];
            }

            var situation = new Situation(levels);
            visit(slice, isEntering, setting, expected[0], situation);
            var withLocals = setting;
            if (situation[(int)Factor.Proximity] == (int)Proximity.Clear)
            {
                // The commoner kind of local boat stands for both.
                var isFerry = local.At(slice, hour: 12).FerryShare >= 0.5;
                situation[(int)Factor.OtherClass] = isFerry ? Levels.LocalFerryClass : Levels.LocalCraftClass;
                var hull = new Hull(isFerry ? Hazard.Passenger : Hazard.Other, IsLong: false);
                withLocals = ConsequenceTables.SettingOf(setting % Hull.Count, hull.Index, setting / (Hull.Count * Hull.Count));
            }

            for (var level = 0; level < 3; level++)
            {
                situation[(int)Factor.LocalTraffic] = level;
                visit(slice, isEntering, withLocals, expected[level + 1], situation);
            }
        }
    }
}
