using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;
using static System.FormattableString;
using static CollisionRisk.Scenarios.Sections.CommonFields;
using DateTimeZone = NodaTime.DateTimeZone;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>weather.tide</c> section.</summary>
internal static class TideFields
{
    public const string TablePath = "weather.tide.table";

    private const string Time = "time|timestamp|datetime|date_time|time_utc|timestamp_utc|datetime_utc|date";
    private const string Height = "height_m|level_m|water_level_m|tide_m";
    private const double MostRangeM = 20;
    private const double LongestGapS = 15 * Units.SecondsPerHour;

    private static Field<double> Cycle => Fields.Measure(Quantity.Duration, Units.SecondsPerHour, 2 * Units.SecondsPerYear);

    private static Field<double> Shift => Fields.Measure(Quantity.Duration, -Units.SecondsPerDay, Units.SecondsPerDay);

    /// <summary>Its lists by gate and by slice are filled out by <see cref="FitTo"/>.</summary>
    public static Field<Tide> Tide(Names names) => Section.Of(section => new Draft(
            section.Optional(
                "range", Fields.Measure(Quantity.Length, 0, MostRangeM).OrNull(), null,
                "From low water to high, for a simple tide."),
            section.Optional("period", Cycle.OrNull(), null, "From one high water to the next; 12.42 h if unset."),
            section.Optional("high_water", names.Instant.OrNull(), null, "The time of any one, such as 2026-01-01 00:00."),
            section.Optional(
                "constituents", Fields.List(Constituent(names), 1, 40).OrNone([]), [],
                "Or cosines to add up, in place of those three."),
            section.Optional(
                "mean_level", Fields.Measure(Quantity.Length, -MostRangeM, MostRangeM).OrNull(), null,
                "Above chart datum; if unset, the lowest water lies at the datum."),
            section.Optional(
                "table", Fields.File.Select(source => ReadTable(source, names.TimeZone)).OrNone(null!), null!,
                "Or a table of 'time' and 'height_m' above chart datum: readings, or the high and low waters."),
            section.Optional(
                "lag", Fields.OneOrMore(Shift), [0],
                "How much later high water is at the last gate than at the first, or at each gate."),
            section.Optional("stream", Stream(names).OrNone(null!), null!, "The current that the tide makes.")))
        .Where(ProblemWith)
        .Select(draft =>
        {
            TideCurve curve = draft.Table ?? (TideCurve)new HarmonicTide(
                draft.RangeM is { } rangeM
                    ? [new(rangeM / 2, draft.PeriodS ?? TideCurve.SemidiurnalS, draft.HighWaterS!.Value)]
                    : [.. draft.Constituents],
                draft.MeanM);
            return new Tide(curve, draft.LagS, draft.Stream is { } stream
                ? new TidalStream(stream.ForwardMps, stream.LeadS ?? curve.PeriodS / 4, stream.BySlice)
                : null);
        })
        .Where(tide => tide.Stream is not null && tide.Curve.HighestM == tide.Curve.LowestM
            ? "the stream follows the level, which must then rise and fall; give a range above 0"
            : null);

    public static Tide FitTo(this Tide tide, Waterway waterway, RunSettings run, Reading scenario)
    {
        if (tide.Curve is RecordedTide { Covered: var covered }
            && (covered.StartS > run.StartS + LongestGapS || covered.EndS < run.Measured.EndS - LongestGapS))
        {
            static string Show(Period period) =>
                Invariant($"from {Units.ToUtc(period.StartS):yyyy-MM-dd} to {Units.ToUtc(period.EndS):yyyy-MM-dd}");
            scenario.Child(TablePath, scenario.Node.At(TablePath)!).Report(
                $"it runs {Show(covered)}, and the simulation {Show(run.Measured)}; "
                + "set simulation.start and simulation.days within it");
        }

        return tide with
        {
            LagByGateS = tide.LagByGateS is [var lastS]
                ? [.. waterway.Centreline.GateChainageM.Select(gateM => lastS * gateM / waterway.LengthM)]
                : OnePer(tide.LagByGateS, waterway.Gates.Count, "gates", scenario, "weather.tide.lag"),
            Stream = tide.Stream is null ? null : tide.Stream with
            {
                BySlice = OnePer(tide.Stream.BySlice, waterway.SliceCount, "slices", scenario, "weather.tide.stream.by_slice"),
            },
        };
    }

    private static Field<Constituent> Constituent(Names names) => Section.Of(section => new Constituent(
        section.Required("amplitude", Fields.Measure(Quantity.Length, 0, MostRangeM / 2), "Half its range."),
        section.Required("period", Cycle, "Such as 12.4206 h for M2, or 12 h for S2."),
        section.Required("high_water", names.Instant, "Any time at which it peaks.")));

    private static Field<StreamDraft> Stream(Names names) => Section.Of(section => new StreamDraft(
        section.Required("flood", names.Direction, "The direction that it helps while the water rises.").Sign()
            * section.Required(
                "rate", Fields.Measure(Quantity.Speed, 0, 15 * Knot),
                "Its peak on the highest tide, where the slice's factor is 1."),
        section.Optional(
            "before_high_water", Shift.OrNull(), null,
            "When the flood peaks; if unset, at half tide, so that high water is slack."),
        SailingFields.ReadCurrentFactors(section, names)));

    private static string? ProblemWith(Draft draft) =>
        ((bool[])[draft.RangeM is not null, draft.Constituents.Count > 0, draft.Table is not null]).Count(isGiven => isGiven) != 1
            ? "give one of 'range', 'constituents' and 'table'; 'none' switches an inherited one off"
        : draft is { RangeM: not null, HighWaterS: null }
            ? $"'high_water' {Section.IsMissing} (the time of any one, such as 2026-01-01 00:00)"
        : draft.RangeM is null && (draft.PeriodS ?? draft.HighWaterS) is not null
            ? "'period' and 'high_water' go with 'range' alone"
        : draft is { Table: not null, MeanM: not null }
            ? "a table's heights are above chart datum already; leave out 'mean_level'"
        : null;

    private static RecordedTide ReadTable(string source, DateTimeZone zone)
    {
        var table = SourceTable.Read(source, Time, Height);
        var readings = CsvTimes.Read(table, Time, zone)
            .Zip(table.Rows, (timeS, row) => (TimeS: timeS, Row: row, LevelM: row.OptionalNumber(Height)))
            .Where(reading => reading.LevelM is not null).OrderBy(reading => reading.TimeS)
            .DistinctBy(reading => (reading.TimeS, reading.LevelM)).ToArray();
        foreach (var (index, (timeS, row, levelM)) in readings.Index())
        {
            var gapS = index == 0 ? 1 : timeS - readings[index - 1].TimeS;
            var (column, cause) = gapS switch
            {
                0 => (Time, "another row gives a different height for this time; if the times are UTC, head them 'time_utc'"),
                > LongestGapS => (Time, Invariant($"a tide is missing in the {gapS / Units.SecondsPerHour:0} h before it")),
                _ when Math.Abs(levelM!.Value) > MostRangeM => (Height, $"expected metres, up to {MostRangeM}"),
                _ => ("", null),
            };
            if (cause is not null)
            {
                throw row.Problem(column, cause);
            }
        }

        return readings.Length > 2 && readings[^1].TimeS - readings[0].TimeS >= RecordedTide.LunarDayS
            ? new RecordedTide(Array.ConvertAll(readings, each => each.TimeS),
                Array.ConvertAll(readings, each => each.LevelM!.Value))
            : throw new InputException(source, "the heights must cover at least 25 hours");
    }

    private sealed record StreamDraft(double ForwardMps, double? LeadS, IReadOnlyList<double> BySlice);

    private sealed record Draft(
        double? RangeM, double? PeriodS, double? HighWaterS, IReadOnlyList<Constituent> Constituents, double? MeanM,
        RecordedTide? Table, IReadOnlyList<double> LagS, StreamDraft? Stream);
}
