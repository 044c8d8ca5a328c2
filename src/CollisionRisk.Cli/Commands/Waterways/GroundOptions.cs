using System.CommandLine;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli.Commands.Waterways;

/// <summary>A shoreline and a chart on the command line.</summary>
internal sealed class GroundOptions
{
    private readonly Option<string> _shoreline = new("--shoreline") { Description = "A map file of land.", HelpName = "FILE" };

    private readonly Option<string> _chart = new("--chart")
    {
        Description = "A map file of depths, or as a scenario gives it: \"{file: depths.asc, positive: down}\".",
        HelpName = "FILE",
    };

    public IEnumerable<Option> All => [_shoreline, _chart];

    /// <summary>As a waterway's keys. The files are read now, so that a mistake in one does not wait for a long import.</summary>
    public YamlMap Keys(CommandContext context)
    {
        var keys = new YamlMap(new Place(context.CommandPath, null), []);
        if (context.Get(_shoreline) is { } shoreline)
        {
            keys = keys.With("shoreline", new YamlScalar(new Place(_shoreline.Name, null), shoreline));
            Fields.File.Select(ShorelineFile.Read).ReadOrThrow(keys["shoreline"]!);
        }

        if (context.Get(_chart) is { } chart)
        {
            var place = new Place(_chart.Name, null);
            keys = keys.With("chart", chart is ['{' or '[', ..] ? YamlReader.ParseValue(chart, place) : new YamlScalar(place, chart));
            ChartFields.Chart.ReadOrThrow(keys["chart"]!);
        }

        return keys;
    }
}
