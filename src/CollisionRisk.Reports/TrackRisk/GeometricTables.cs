using CollisionRisk.Files;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Reports.TrackRisk;

/// <summary>The tables and GeoJSON of <c>ais geometric</c>.</summary>
internal static class GeometricTables
{
    public static void Write(OutputFolder output, GeometricStudy study)
    {
        output.WriteTable(
            new TableSchema<CandidateFigures>("sectors")
                .Integer("sector", row => row.Sector)
                .Text("type", row => row.Type?.Label())
                .WithInterval("candidates_per_year", row => row.Candidates)
                .Number("pedersen_candidates_per_year", row => row.PedersenPerYear)
                .Number("heading_candidates_per_year", row => row.HeadingPerYear)
                .WithInterval("collisions_per_year", row => row.Collisions),
            study.Sectors.SelectMany(sector => EncounterTypes.All.Select(type => study.Figures(sector, type))));
        output.WriteTable(
            new TableSchema<LengthFigures>("by-length")
                .Integer("sector", row => row.Sector)
                .Integer("from_m", row => row.FromM)
                .Integer("under_m", row => row.UnderM)
                .Number("candidates_per_year", row => row.PerYear)
                .Number("share", row => row.Share)
                .Number("sailed_nm_per_year", row => row.MilesPerYear)
                .Number("relative_per_mile", row => row.RelativePerMile),
            CandidateSplits.ByLength(study.Result));
        output.WriteTable(
            new TableSchema<SeasonFigures>("by-season")
                .Integer("sector", row => row.Sector)
                .Text("months", row => row.Months)
                .Number("observed_days", row => row.ObservedDays)
                .Number("candidates_per_year", row => row.PerYear),
            CandidateSplits.BySeason(study.Result));

        var (grid, diameter) = (study.Result.Grid, study.Result.Settings.Diameter);
        output.WriteTable(
            new TableSchema<CellCandidates>("cells")
                .Number("lat", row => grid.PointIn(row.Cell, 0.5, 0.5).LatDeg)
                .Number("lon", row => grid.PointIn(row.Cell, 0.5, 0.5).LonDeg)
                .Integer("sector", row => row.Sector)
                .Number("candidates_per_year", row => row.PerYear[diameter].Sum)
                .Number("head_on_per_year", row => row.PerYear[diameter].HeadOn)
                .Number("crossing_per_year", row => row.PerYear[diameter].Crossing)
                .Number("overtaking_per_year", row => row.PerYear[diameter].Overtaking)
                .Number("pedersen_candidates_per_year", row => row.PerYear.Pedersen.Sum)
                .Number("heading_candidates_per_year", row => row.PerYear.Heading.Sum),
            study.Result.Cells);

        using var features = new FeatureWriter(output, "cells");
        foreach (var (cell, sector, perYear) in study.Result.Cells)
        {
            features.AddPolygon(grid.Corners(cell), new
            {
                sector,
                CandidatesPerYear = perYear[diameter].Sum,
                HeadOnPerYear = perYear[diameter].HeadOn,
                CrossingPerYear = perYear[diameter].Crossing,
                OvertakingPerYear = perYear[diameter].Overtaking,
            });
        }

        features.Finish();
    }

    public static object Headline(GeometricStudy study) => new
    {
        CandidatesPerYear = study.Total.Candidates,
        CollisionsPerYear = study.Total.Collisions,
        LongRunCandidatesPerYear = study.Result.Settings.WindowS is null ? study.Total.Candidates : study.OtherCandidates,
        WindowedCandidatesPerYear = study.Result.Settings.WindowS is null ? study.OtherCandidates : study.Total.Candidates,
        IsOneWay = study.Opposing?.IsKeptApart,
        ByType = EncounterTypes.All.ToDictionary(type => type.Label(), type => study.Figures(null, type).Candidates),
        study.ImpliedCausation,
        study.Causation,
        Settings = new
        {
            study.Result.Settings.CellM,
            study.Result.Settings.WindowS,
            study.Result.Settings.Diameter,
            study.Result.Settings.MinSpeedKn,
        },
        Coverage = TrackPage.Coverage(study.Scene, study.Result.Census, study.Warnings),
    };
}
