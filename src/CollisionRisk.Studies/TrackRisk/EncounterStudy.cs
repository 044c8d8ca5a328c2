using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Encounters;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>One method's encounters in a group; each of its four labels may be "all". Figures are null without traffic.</summary>
internal sealed record EncounterFrequency(
    string Method, string Area, string VesselType, string Type, string Period,
    int? Encounters, Bounded? PerYear, Bounded? CollisionsPerYear);

/// <summary>Encounters counted, compared between methods, and turned into collisions.</summary>
internal sealed class EncounterStudy
{
    private const double BehindAllMeasuredM = 1e6;

    private readonly List<EncounterNote> _notes = [];
    private readonly CausationProbabilities? _causation;

    /// <param name="scene">The traffic and its areas.</param>
    /// <param name="settings">The methods.</param>
    /// <param name="causation">
    /// If given, it applies to every method. Otherwise Weng and Xue's applies, to their method alone.
    /// </param>
    /// <param name="worstCount">How many of the closest encounters to replay.</param>
    /// <param name="write">Given each encounter as it is found, since the study keeps only a note of it.</param>
    public EncounterStudy(
        TrackScene scene, EncounterSettings settings, CausationProbabilities? causation, int worstCount, Action<Encounter> write)
    {
        (Scene, Settings, _causation, Census) = (scene, settings, causation, new TrafficCensus(scene.Sectors));
        var closest = new Worst<Encounter>(worstCount);
        MultiShip = MultiShipEncounter.Among(EncounterSearch.Find(scene.Source, settings, Census).Select(encounter =>
        {
            write(encounter);
            _notes.Add(EncounterNote.Of(encounter));
            if (encounter.Method == LeadMethod)
            {
                closest.Offer(encounter, -encounter.MinDistanceM - (encounter.IsClosestInSilence ? BehindAllMeasuredM : 0));
                ClosestInSilence += encounter.IsClosestInSilence ? 1 : 0;
            }

            return encounter;
        }));
        scene.RequireTraffic(Census, settings.MinSpeedKn);
        Closest = EncounterReplay.Of(scene.Source, closest.InOrder, settings.HorizonS);
        Frequencies = [.. settings.Methods.SelectMany(Count)];
        Agreement = settings.Methods.Count > 1 ? MethodAgreement.Among(settings.Methods, _notes) : [];
    }

    public TrackScene Scene { get; }

    public EncounterSettings Settings { get; }

    public TrafficCensus Census { get; }

    /// <summary>The method whose encounters the maps and pictures show.</summary>
    public string LeadMethod =>
        Settings.Methods.Contains(VelocityObstacle.MethodName) ? VelocityObstacle.MethodName : Settings.Methods[0];

    public IEnumerable<GeoPoint> LeadPlaces => _notes.Where(note => note.Method == LeadMethod).Select(note => note.Place);

    public IReadOnlyList<MultiShipEncounter> MultiShip { get; }

    /// <summary>Those whose least distance was measured come first.</summary>
    public IReadOnlyList<EncounterReplay> Closest { get; }

    /// <summary>How many of the lead method's encounters have a least distance that is only interpolated.</summary>
    public int ClosestInSilence { get; private set; }

    /// <summary>
    /// For each method: its total, then by type, period and vessel type, then each area with its types and periods.
    /// </summary>
    public IReadOnlyList<EncounterFrequency> Frequencies { get; }

    public IReadOnlyList<MethodAgreement> Agreement { get; }

    public IEnumerable<string> Warnings => Scene.Warnings(Census);

    public EncounterFrequency TotalOf(string method) => Frequencies.First(frequency => frequency.Method == method);

    public CausationProbabilities? CausationOf(string method) =>
        _causation ?? (method == EncounterSettings.DomainOverlapMethod ? CausationProbabilities.WengXue : null);

    private IEnumerable<EncounterFrequency> Count(string method)
    {
        var notes = _notes.FindAll(note => note.Method == method);
        var total = new EncounterFrequency(method, Labels.All, Labels.All, Labels.All, Labels.All, null, null, null);
        var byVesselType =
            from category in Enum.GetValues<ShipCategory>()
            let involved = notes.FindAll(note => note.A.Category == category || note.B.Category == category)
            where involved.Count > 0
            select Filled(total with { VesselType = category.Label() }, involved);
        var bySector = notes.ToLookup(note => Scene.Sectors?.SectorOf(note.Place));
        var byArea =
            from sector in Scene.Areas
            where sector is not null || bySector.Contains(null)
            let hasTraffic = bySector.Contains(sector) || Census.HasTrafficIn(sector ?? 0)
            from frequency in Split(total with { Area = Labels.Area(sector) }, [.. bySector[sector]])
            select hasTraffic ? frequency : frequency with { Encounters = null, PerYear = null, CollisionsPerYear = null };
        return Split(total, notes).Concat(byVesselType).Concat(byArea);
    }

    private IEnumerable<EncounterFrequency> Split(EncounterFrequency group, List<EncounterNote> notes) =>
    [
        Filled(group, notes),
        .. EncounterTypes.All.Select(
            type => Filled(group with { Type = type.Label() }, notes.FindAll(note => note.Type == type))),
        Filled(group with { Period = Labels.DayOrNight(true) }, notes.FindAll(note => note.IsDay)),
        Filled(group with { Period = Labels.DayOrNight(false) }, notes.FindAll(note => !note.IsDay)),
    ];

    private EncounterFrequency Filled(EncounterFrequency group, List<EncounterNote> notes) => group with
    {
        Encounters = notes.Count,
        PerYear = Scene.Days.CountPerYear(notes.Select(note => note.Period.StartS)),
        CollisionsPerYear = CausationOf(group.Method) is { } causation
            ? Scene.Days.SumPerYear(
                notes.ConvertAll(note => (note.Period.StartS, causation.Of(note.Type, nightShare: note.IsDay ? 0 : 1))),
                causation.Greatest)
            : null,
    };
}
