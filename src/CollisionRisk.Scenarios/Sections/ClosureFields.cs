using CollisionRisk.Domain;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>An item of <c>vts.closures</c>.</summary>
internal static class ClosureFields
{
    public const int MaxClosures = 20;

    public static Field<Closure> Closure(Names names) => Section.Of(section => new Closure(
            section.Optional("from", names.Instant.OrNull(), null, "When it starts, such as 2026-01-05 00:00."),
            section.Required(
                "for", VariateFields.Of(Quantity.Duration, 0, Units.SecondsPerYear),
                "How long it lasts, such as 6 days, or a distribution."),
            section.Optional(
                "every", Fields.Measure(Quantity.Duration, Units.SecondsPerHour, 100 * Units.SecondsPerYear).OrNull(), null,
                "It comes again after this."),
            section.Optional("per_year", Fields.Number(0, 3000).OrNull(), null, "Or it comes at random, this often."),
            section.Optional("until", names.Instant, double.PositiveInfinity, "None starts from this time on."),
            section.Optional("direction", names.DirectionOrBoth, null, "The direction that is closed; both if unset."),
            section.Optional("hold", CommonFields.Ships(names), ShipSelector.All, "The ships that wait; all if unset."))
    {
        Name = section.Optional("name", Fields.Text, null!, "What reports call it."),
        BetweenGates = section.Optional("between_gates", names.Gates, null, "Ships that sail none of this stretch are not held."),
        IsClearedFirst = section.Optional(
            "clear_first", Fields.Flag, false, "Whether ships enter beforehand only if they will be out in time."),
    })
        .Where(closure => closure switch
        {
            { EveryS: not null, PerYear: not null } => "give 'every' or 'per_year', not both",
            { FromS: null, PerYear: null } => "give 'from', such as 2026-01-05 00:00, or 'per_year' for random closures",
            { EveryS: null, PerYear: null, UntilS: < double.PositiveInfinity } =>
                "'until' goes with 'every' or 'per_year'; 'for' gives the length",
            _ when closure.UntilS <= closure.FromS => "'until' must come after 'from'",
            _ when closure.DurationS.Quantile(0.5) >= closure.EveryS =>
                "'for' must be shorter than 'every', or the waterway never opens",
            _ => null,
        });
}
