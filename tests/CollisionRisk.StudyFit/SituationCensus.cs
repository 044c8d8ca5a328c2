using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.LocalTraffic;
using CollisionRisk.Simulation.Risk;

namespace CollisionRisk.StudyFit;

/// <summary>
/// How often each situation arises in a scenario, by slice and hour. Neither scales nor local traffic change the schedule, so
/// one census gives the risk under any of them, in a small part of the time that a run takes. Impacts are those of the scenario's
/// present calibration, which other scales hardly move.
/// </summary>
internal sealed class SituationCensus : IObserver
{
    private static readonly Hull Ferry = new(Hazard.Passenger, IsLong: false);
    private static readonly Hull Craft = new(Hazard.Other, IsLong: false);

    private readonly Dictionary<(long Levels, int Slice), Cell> _cells = [];
    private readonly List<(Situation Situation, bool IsEntering)> _pending = [];
    private readonly ConsequenceTables _consequences;
    private readonly WallClock _clock;
    private readonly double[] _entries;

    public SituationCensus(Scenario scenario, int replications)
    {
        var settings = scenario.Settings with { LocalTraffic = new(0, []) };
        var withoutLocals = new PreparedScenario(settings, scenario.Calibration!.Constants) { HasPhysical = false };
        (_clock, _consequences) = (new WallClock(settings.Waterway.TimeZone), withoutLocals.Consequences);
        _entries = new double[settings.Waterway.SliceCount];
        for (var index = 0; index < replications; index++)
        {
            new Replication(withoutLocals, index, this).Run();
        }
    }

    private delegate void Visitor(int slice, double count, Vector256<double> impact, in Situation situation);

    public void OnAssessment(Situation situation, bool isEntering) => _pending.Add((situation, isEntering));

    public void OnSliceEntry(in SliceEntry entry)
    {
        _entries[entry.Slice]++;
        var hour = _clock.Hour(entry.TimeS);
        foreach (var (situation, isEntering) in _pending)
        {
            // No published regression uses reliability.
            var (levels, setting) = (default(Situation), situation.Setting);
            for (var factor = 0; factor < Situation.FactorCount; factor++)
            {
                levels[factor] = factor == (int)Factor.Reliability ? 0 : situation[factor];
            }

            Vector256<double> ImpactWith(Hull other) => _consequences.ExpectedImpact(
                ConsequenceTables.SettingOf(setting % Hull.Count, other.Index, setting / (Hull.Count * Hull.Count)));
            var cell = CollectionsMarshal.GetValueRefOrAddDefault(_cells, (levels.Bits, entry.Slice), out _) ??= new Cell();
            cell.Count++;
            cell.ByHour[hour]++;
            cell.EnteringByHour[hour] += isEntering ? 1 : 0;
            cell.Impact += _consequences.ExpectedImpact(setting);
            cell.ImpactWithFerry += ImpactWith(Ferry);
            cell.ImpactWithCraft += ImpactWith(Craft);
        }

        _pending.Clear();
    }

    /// <summary>Each cause's mean probability over the slice entries.</summary>
    public Dictionary<Cause, double> MeanProbabilities(AccidentTables accidents, LocalDensity local)
    {
        var exposure = new Exposure(accidents.Instigators, settingCount: 1);
        var byInstigator = new Vector256<double>[accidents.Instigators.Length];
        Visit(local, cell => cell.EnteringByHour, (int _, double count, Vector256<double> _, in Situation situation) =>
        {
            accidents.Evaluate(situation, byInstigator);
            exposure.Add(0, byInstigator, count);
        });
        return accidents.Causes.ToDictionary(cause => cause, cause => exposure.Of(cause) / exposure.Entries);
    }

    public double[] SliceRisk(AccidentTables accidents, LocalDensity local)
    {
        var risks = new double[_entries.Length];
        var byInstigator = new Vector256<double>[accidents.Instigators.Length];
        Visit(local, cell => cell.ByHour, (int slice, double count, Vector256<double> impact, in Situation situation) =>
            risks[slice] += count / _entries[slice] * Lanes.Dot(accidents.Evaluate(situation, byInstigator), impact));
        return risks;
    }

    // Each situation under each state of the local traffic, with the number of times that it is expected.
    private void Visit(LocalDensity local, Func<Cell, float[]> countsOf, Visitor visit)
    {
        var chances = (
            from slice in Enumerable.Range(0, _entries.Length)
            from hour in Enumerable.Range(0, LocalDensity.Hours)
            let at = local.At(slice, hour)
            select Vector256.Create(at.None, at.UpToLow - at.None, at.UpToMiddle - at.UpToLow, 1 - at.UpToMiddle)).ToArray();
        foreach (var ((levels, slice), cell) in _cells)
        {
            var (counts, expected) = (countsOf(cell), Vector256<double>.Zero);
            for (var hour = 0; hour < counts.Length; hour++)
            {
                expected += chances[(slice * LocalDensity.Hours) + hour] * counts[hour];
            }

            var (situation, impact) = (new Situation(levels), cell.Impact / cell.Count);
            visit(slice, expected[0], impact, situation);
            if (situation[(int)Factor.Proximity] == (int)Proximity.Clear)
            {
                // The commoner kind of local boat stands for both.
                var isFerry = local.At(slice, hour: 12).FerryShare >= 0.5;
                situation[(int)Factor.OtherClass] = isFerry ? Levels.LocalFerryClass : Levels.LocalCraftClass;
                impact = (isFerry ? cell.ImpactWithFerry : cell.ImpactWithCraft) / cell.Count;
            }

            for (var level = 0; level < 3; level++)
            {
                situation[(int)Factor.LocalTraffic] = level;
                visit(slice, expected[level + 1], impact, situation);
            }
        }
    }

    // One situation in one slice. Impacts are summed over its ships, whose hulls differ.
    private sealed class Cell
    {
        public float[] ByHour { get; } = new float[LocalDensity.Hours];

        public float[] EnteringByHour { get; } = new float[LocalDensity.Hours];

        public int Count { get; set; }

        public Vector256<double> Impact { get; set; }

        public Vector256<double> ImpactWithFerry { get; set; }

        public Vector256<double> ImpactWithCraft { get; set; }
    }
}
