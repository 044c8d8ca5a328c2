using CollisionRisk.Files;
using CollisionRisk.Models.Traffic;
using CollisionRisk.Studies.Validation;

namespace CollisionRisk.Reports.Recordings;

/// <summary>The tables of <c>ais validate</c>.</summary>
internal static class ValidationTables
{
    public static void Write(OutputFolder output, ValidationOutcome outcome)
    {
        output.WriteTable(
            new TableSchema<JudgedMeasure>("validation")
                .Text("measure", row => row.Measure.Name)
                .Number("recorded", row => row.Recorded)
                .Number("simulated_mean", row => row.Mean)
                .Number("simulated_low", row => row.Low)
                .Number("simulated_high", row => row.High)
                .Flag("in_range", row => row.IsInRange)
                .Text("verdict", row => row.Verdict.Label())
                .Number("width", row => row.Width)
                .Number("width_factor", row => row.WidthFactor)
                .Number("interval_score", row => row.IntervalScore)
                .Number("log_interval_score", row => row.LogIntervalScore),
            outcome.Study.Judged);
        output.WriteTable(
            new TableSchema<SectorCollisions>("sector-collisions")
                .Integer("sector", row => row.Sector)
                .Number("accident_model_per_year", row => row.AccidentModel)
                .Number("geometric_model_per_year", row => row.Geometric)
                .Number("candidates_per_year", row => row.Candidates)
                .Number("implied_causation", row => row.ImpliedCausation)
                .Flag("in_published_range", row => row.IsInPublishedRange),
            outcome.Collisions.Where(row => row.Sector is not null));
    }

    public static object Headline(ValidationOutcome outcome)
    {
        var (study, all) = (outcome.Study, outcome.Collisions[^1]);
        return new
        {
            Scenario = study.Scenario.Name,
            study.Input.Recording.ObservedDays,
            study.Periods,
            study.Compared,
            InRange = study.Compared - study.Misses.Count,
            study.ShareInRange,
            study.MedianWidthFactor,
            study.MeanLogIntervalScore,
            study.ChanceOfAsManyMisses,
            Misses = study.Misses.Select(miss => miss.Measure.Name),
            study.IsTooShort,
            study.CarriesItsTraffic,
            study.DayToDay,
            DaysAlsoFittedOn = study.FittedDays.Count,
            HeldOut = outcome.HoldOut?.Judged.Select(day => day.Date),
            ImpliedCausation = all.IsInPublishedRange is null ? (double?)null : all.ImpliedCausation,
        };
    }
}
