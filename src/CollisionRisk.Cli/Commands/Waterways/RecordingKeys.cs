using CollisionRisk.Domain.Tracks;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli.Commands.Waterways;

/// <summary>What a recording says of a new waterway, before it has gates.</summary>
internal static class RecordingKeys
{
    /// <summary>Its name, and the time zone in which its stamps were read.</summary>
    public static YamlMap Of(ITrackSource source, CommandContext context)
    {
        var place = new Place(context.CommandPath, null);
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(source.Name)).Split('.')[0];
        var (zone, comment) = context.Parsed.GetValue<string>("--timezone") is { } given
            ? (TrackInput.ParseZone(given).Id, "assumed: that of the recording's stamps")
            : ("UTC", "assumed: replace it with the local zone, such as Europe/Paris");
        return new YamlMap(place, []).With("name", new YamlScalar(place, name.Length > 0 ? name : "Waterway"))
            .With("time_zone", new YamlScalar(place with { Comment = comment }, zone));
    }
}
