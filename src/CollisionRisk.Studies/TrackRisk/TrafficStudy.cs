using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>The crossings of one gate in one direction.</summary>
internal sealed record GateTraffic(
    int Gate, Direction Direction, IReadOnlyList<GateCrossing> Crossings, int Transits, Bounded PerYear, double WidthM)
{
    public const int LateralBins = 20;

    public Spread OffsetM => Spread.Of(Crossings.Select(crossing => (double?)crossing.OffsetM));

    public Spread SpeedKn => Spread.Of(Crossings.Select(crossing => (double?)crossing.SpeedKn));

    /// <summary>Crossings in equal parts of the gate, from port to starboard of a forward ship.</summary>
    public IEnumerable<(double FromM, double ToM, int Crossings)> Lateral
    {
        get
        {
            var counts = Crossings.CountBy(
                crossing => Math.Clamp((int)(((crossing.OffsetM / WidthM) + 0.5) * LateralBins), 0, LateralBins - 1))
                .ToDictionary();
            return Enumerable.Range(0, LateralBins).Select(bin => (EdgeM(bin), EdgeM(bin + 1), counts.GetValueOrDefault(bin)));
        }
    }

    private double EdgeM(int bin) => (((double)bin / LateralBins) - 0.5) * WidthM;
}

/// <summary>The traffic of a waterway by gate and by sector, with the speeds of each area fitted.</summary>
internal sealed record TrafficStudy(
    TrackScene Scene,
    Waterway Waterway,
    double MinSpeedKn,
    TrafficSurvey Survey,
    IReadOnlyList<GateTraffic> Gates,
    IReadOnlyList<SectorTraffic> Sectors,
    IReadOnlyList<(string Area, List<SpeedFit> Fits)> SpeedFits)
{
    public IEnumerable<GateRun> Transits => Survey.Passages.Where(passage => passage.IsTransit);

    public Bounded TransitsPerYear => Scene.Days.CountPerYear(Transits.Select(passage => passage.Period.StartS));

    public IEnumerable<string> Warnings
    {
        get
        {
            int?[] unused =
            [
                .. Gates.GroupBy(gate => gate.Gate).Where(both => both.All(gate => gate.Crossings.Count == 0))
                    .Select(both => (int?)both.Key),
            ];
            string[] own = unused.Length == 0 ? [] :
            [
                $"No ship crosses {TrackScene.Numbered("gate", unused)}, where the recording has no traffic. "
                + "Check the coordinates against the picture from 'collision-risk check', and the reach of the receivers.",
            ];
            return own.Concat(Scene.Warnings(Survey.Census));
        }
    }

    public static TrafficStudy Run(TrackScene scene, double minSpeedKn = LegStream.DefaultMinSpeedKn)
    {
        var waterway = scene.Waterway ?? throw new ArgumentException("Traffic is counted at a waterway's gates.", nameof(scene));
        var survey = TrafficSurvey.Of(scene.Source, waterway, minSpeedKn);
        scene.RequireTraffic(survey.Census, minSpeedKn, crossesGates: survey.Crossings.Count > 0);

        var byGate = survey.Passages
            .SelectMany(passage => passage.Crossings.Select(crossing => (Crossing: crossing, passage.IsTransit)))
            .ToLookup(one => (one.Crossing.Gate, one.Crossing.Direction));
        var gates =
            from gate in Enumerable.Range(1, waterway.Gates.Count)
            from direction in Directions.Both
            let passed = byGate[(gate, direction)]
            select new GateTraffic(
                gate,
                direction,
                [.. passed.Select(one => one.Crossing)],
                passed.Count(one => one.IsTransit),
                scene.Days.CountPerYear(passed.Select(one => one.Crossing.TimeS)),
                2 * waterway.Centreline.StarboardHalves[gate - 1].Length);

        var sectors = SectorTraffic.Of(survey);
        var speedFits = sectors.Where(traffic => traffic.Flow is null)
            .Select(traffic => (Area: Labels.Area(traffic.Sector), traffic.Visits))
            .Prepend((Area: Labels.All, survey.Visits))
            .Select(area => (area.Area, SpeedFit.Ranked(area.Visits.Select(visit => visit.SpeedKn))));
        return new TrafficStudy(scene, waterway, minSpeedKn, survey, [.. gates], sectors, [.. speedFits]);
    }

    public string NameOf(Flow? flow) => flow switch
    {
        null => Labels.All,
        Flow.Forward => Waterway.DirectionNames.Forward,
        Flow.Reverse => Waterway.DirectionNames.Reverse,
        _ => Flow.Across.Label(),
    };
}
