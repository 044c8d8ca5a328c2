using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Studies.TrackRisk;

/// <summary>The collisions that really happened in the same waters over some years.</summary>
internal sealed record AccidentRecord(int Collisions, double Years)
{
    /// <summary>Null where there are no candidates to divide by.</summary>
    public Bounded? ImpliedCausation(double candidatesPerYear) =>
        candidatesPerYear > 0 ? CausationProbabilities.Implied(Collisions, Years, candidatesPerYear) : null;
}

/// <summary>
/// The figures of a sector and a type, either of which may stand for all. All are null where there was no traffic.
/// </summary>
internal sealed record CandidateFigures(
    int? Sector, EncounterType? Type, Bounded? Candidates, Bounded? Collisions, double? PedersenPerYear, double? HeadingPerYear);

/// <summary>The cell model's candidates, turned into collisions.</summary>
internal sealed record GeometricStudy(
    TrackScene Scene, GeometricResult Result, CausationProbabilities Causation, AccidentRecord? Accidents)
{
    // With fewer ships than this, a handful of tracks decide the result.
    private const int FewShips = 20;

    // Two counts differ much from this ratio on.
    private const double MuchRatio = 1.5;

    /// <summary>The count by the method that does not lead: long-run densities, or windows. Null if the user chose.</summary>
    public GeometricResult? Other { get; init; }

    /// <summary>Null if the user chose the method.</summary>
    public OpposingTraffic? Opposing { get; init; }

    public Bounded? OtherCandidates => Other?.PerYear(Other.Sectors);

    public bool CountsDifferMuch => (Total.Candidates?.Value, OtherCandidates?.Value) is ({ } lead, { } other)
        && Math.Max(lead, other) > MuchRatio * Math.Min(lead, other);

    public CandidateFigures Total => Figures(null, null);

    public Bounded? ImpliedCausation => Accidents?.ImpliedCausation(Total.Candidates?.Value ?? 0);

    /// <summary>Each sector's number. Without a waterway, one null for the whole area.</summary>
    public IEnumerable<int?> Sectors => Scene.Areas.Where(sector => sector is not null).DefaultIfEmpty();

    public IEnumerable<string> Warnings => Scene.Warnings(Result.Census).Concat(Result.Census.Ships switch
    {
        1 => [],
        _ when Total.PedersenPerYear == 0 && !CountsDifferMuch =>
            ["No two ships' paths touch here. A longer recording may show what this one does not."],
        < FewShips => ["The densities come from so few ships that the result depends on their chance paths."],
        _ => [],
    });

    public static GeometricStudy Run(
        TrackScene scene, GeometricSettings settings, CausationProbabilities causation, AccidentRecord? accidents = null)
    {
        var result = CellModel.Run(scene.Source, scene.Waterway, settings);
        scene.RequireTraffic(result.Census, settings.MinSpeedKn);
        return new GeometricStudy(scene, result, causation, accidents);
    }

    /// <summary>Counts in the long run and in windows, and leads with windows where opposing ships are kept apart.</summary>
    public static GeometricStudy RunBothWays(
        TrackScene scene, GeometricSettings settings, CausationProbabilities causation, AccidentRecord? accidents = null)
    {
        var longRun = Run(scene, settings with { WindowS = null }, causation, accidents);
        var windowed = CellModel.Run(scene.Source, scene.Waterway, settings with { WindowS = OpposingTraffic.WindowS });
        var opposing = OpposingTraffic.In(scene.Source, scene.Waterway, settings.MinSpeedKn);
        return opposing.IsKeptApart
            ? longRun with { Result = windowed, Other = longRun.Result, Opposing = opposing }
            : longRun with { Other = windowed, Opposing = opposing };
    }

    public CandidateFigures Figures(int? sector, EncounterType? type)
    {
        List<SectorCandidates> parts =
            [.. Result.Sectors.Where(part => (sector ?? part.Sector) == part.Sector && (type ?? part.Type) == part.Type)];
        return parts.Count == 0 ? new(sector, type, null, null, null, null) : new(
            sector,
            type,
            Result.PerYear(parts),
            Result.PerYear(parts, Causation),
            parts.Sum(part => part.PedersenPerYear),
            parts.Sum(part => part.HeadingPerYear));
    }
}
