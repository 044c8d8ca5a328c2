using System.Text.RegularExpressions;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Reports.Runs;

/// <summary>The model's names as a reader would say them.</summary>
internal static partial class Words
{
    public static string Of(Enum value) => Of(Fields.NameOf(value));

    public static string Of(string name) => name switch
    {
        "comm_nav" => "communication or navigation",
        "mech_elec" => "mechanical or electrical",
        "night_only" => "nightfall",
        "headway" => "a current too strong to stem",
        "joining" => "no room to join",
        "priority" => "giving way",
        "pilot" or "tug" => $"no free {name}",
        _ => Quantity().Replace(name.Replace('_', ' '), "$1 $2"),
    };

    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    [GeneratedRegex("([0-9])(kn|nm|m)$")]
    private static partial Regex Quantity();
}
