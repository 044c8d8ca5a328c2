using CollisionRisk.Domain;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>day_to_day</c> section, which only <c>ais validate</c> uses.</summary>
internal static class DayToDayFields
{
    public const string Key = "day_to_day";

    public static Field<DayToDay?> DayToDay => Section.Of(DayToDay? (section) => new DayToDay(
        section.Required("fitted_days", Fields.Number(0.01, ScenarioFields.MaxDays),
            "The days observed that the values rest on."),
        section.Optional("traffic", Fields.Share, 0, "The standard deviation of a day's rate of ships, as a share."),
        section.Optional("speed", Fields.Share, 0, "The same for a day's speeds."),
        section.Optional(
            "current", Fields.Measure(Quantity.Speed, 0, 15 * Units.MetresPerSecondPerKnot), 0,
            "The standard deviation of a day's current.")));
}
