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
    /// <param name="context">The running command.</param>
    /// <param name="shorelines">Given without the option.</param>
    /// <param name="charts">The same.</param>
    public YamlMap Keys(CommandContext context, string[]? shorelines = null, string[]? charts = null)
    {
        var keys = new YamlMap(new Place(context.CommandPath, null), []);
        List<YamlNode> Values(Option<string> option, string[]? others) =>
            [.. (others ?? []).Append(context.Get(option)).OfType<string>().Select(text => text is ['{', ..]
                ? YamlReader.ParseValue(text, new Place(option.Name, null))
                : new YamlScalar(new Place(option.Name, null), text))];
        if (Values(_shoreline, shorelines) is [var shoreline, .. var more])
        {
            Fields.File.Where(_ => more.Count > 0 ? "a waterway has one shoreline; zip the files together" : null)
                .Select(ShorelineFile.Read).ReadOrThrow(shoreline);
            keys = keys.With("shoreline", shoreline);
        }

        if (Values(_chart, charts) is [var first, ..] layers)
        {
            keys = keys.With("chart", layers.Count == 1 ? first : new YamlList(first.Place, layers));
            ChartFields.Chart.ReadOrThrow(keys["chart"]!);
        }

        return keys;
    }
}
