using System.Text.Json.Nodes;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>
/// Which accident model can see a scenario key. Each key says so where it is declared, or takes it from a section that says so for
/// all of its keys. A test fails for a key that does neither.
/// </summary>
internal enum SeenBy
{
    /// <summary>Directly, or through the schedule.</summary>
    Both,
    Study,
    Physical,

    /// <summary>A name, a note or a setting of the run, which is not meant to change an answer.</summary>
    Nothing,

    /// <summary>It changes what accidents and waiting cost, and not how many there are.</summary>
    Losses,

    /// <summary>The physical model, where there is something to strike.</summary>
    Strandings,

    /// <summary>The physical model, where a chart gives depths; and either through rules on draught.</summary>
    Draught,

    /// <summary>The physical model; and either through rules on beam.</summary>
    Beam,

    /// <summary>A model that has been given a figure for age and flag.</summary>
    Reliability,

    /// <summary>Both, but neither knows that a slower ship has more time to react.</summary>
    Speed,

    /// <summary>The physical model sees the shape and width; the study's only the length of the passage.</summary>
    Gates,

    /// <summary>The physical model, through drifting; and either through rules on wind.</summary>
    Wind,

    /// <summary>Neither, other than through rules on it.</summary>
    Rules,
}

/// <summary>Keeps <see cref="SeenBy"/> in the JSON Schema, which is where a key's declaration can be found from its path.</summary>
internal static class SeenByNotes
{
    public const string Keyword = "x-seen-by";

    public static Field<T> Seen<T>(this Field<T> field, SeenBy by) => new(field.Read, () =>
    {
        var schema = field.Describe();
        schema[Keyword] = Fields.NameOf(by);
        return schema;
    });

    /// <summary>The declaration nearest to the end of a path, or null where there is none on the way.</summary>
    public static SeenBy? At(JsonNode? schema, params ReadOnlySpan<string> path)
    {
        if (schema is not JsonObject here)
        {
            return null;
        }

        var inner = path is [var step, .. var rest]
            ? At(here["properties"]?[step] ?? here["items"] ?? here["additionalProperties"], rest) : null;
        foreach (var alternative in here["anyOf"]?.AsArray() ?? [])
        {
            inner ??= At(alternative, path);
        }

        return inner
            ?? (here[Keyword] is { } name ? Enum.GetValues<SeenBy>().First(by => Fields.NameOf(by) == (string?)name) : null);
    }
}
