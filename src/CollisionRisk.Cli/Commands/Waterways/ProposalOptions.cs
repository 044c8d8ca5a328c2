using System.CommandLine;
using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Files;
using CollisionRisk.Studies.Proposals;

namespace CollisionRisk.Cli.Commands.Waterways;

/// <summary>Where to propose gates, for <c>ais gates</c> and for <c>ais fit</c> with no waterway.</summary>
internal sealed class ProposalOptions
{
    private const double ShortestM = 200;
    private const double LongestM = 500_000;

    private readonly GroundOptions _ground = new();

    private readonly Option<string> _from = new("--from")
    {
        Description = "Where the first gate is to be. Default, with no --to: the busiest route.",
        HelpName = "LAT,LON",
    };

    private readonly Option<string> _to = new("--to") { Description = "Where the last gate is to be.", HelpName = "LAT,LON" };

    private IEnumerable<Option> All => [_from, _to, .. _ground.All];

    public void AddTo(Command command) => All.ToList().ForEach(command.Add);

    public void RefuseAny(CommandContext context, string cause)
    {
        if (All.FirstOrDefault(option => context.Parsed.GetResult(option) is { Implicit: false }) is { } given)
        {
            throw new InputException(given.Name, cause);
        }
    }

    /// <summary>Checks the options now, and gives what proposes gates once the tracks are open.</summary>
    public Func<ITrackSource, GateProposal> Read(CommandContext context)
    {
        (GeoPoint, GeoPoint)? ends = context.Get(_from) is null && context.Get(_to) is null
            ? null
            : (Point(context, _from), Point(context, _to));
        if (ends is var (from, to) && LocalPlane.Displacement(from, to).Length is < ShortestM or > LongestM)
        {
            throw new InputException(_to.Name, $"the two points must lie between {ShortestM} m and {LongestM / 1000} km apart");
        }

        var ground = _ground.Keys(context);
        return source => new GateProposal(
            source, ends, ground with { Entries = [.. RecordingKeys.Of(source, context).Entries, .. ground.Entries] });
    }

    private static GeoPoint Point(CommandContext context, Option<string> option)
    {
        static double Degrees(string text) =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var degrees)
                ? degrees
                : Numbers.Sexagesimal(text);
        var text = context.Get(option) ?? throw new InputException(option.Name, "give both --from and --to, or neither");
        var pair = Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), Degrees);
        return pair is [>= -89 and <= 89, >= -180 and <= 180]
            ? new GeoPoint(pair[0], pair[1])
            : throw new InputException(
                option.Name, $"expected LAT,LON in degrees, such as 41.005,28.996; found '{Spelling.Shorten(text)}'");
    }
}
