using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Scenarios.Yaml;
using static CollisionRisk.Studies.Fitting.Marked;

namespace CollisionRisk.Studies.Fitting;

/// <summary>The keys <c>lane_by_gate</c> and <c>lateral</c>, of <c>transit</c> or of a stream.</summary>
internal static class FittedLanes
{
    private const string Unseen = "no such ship sailed this way";

    public static YamlEntry ByGate(LaneGroup group, Direction direction, string key) =>
        group.ByDirection[(int)direction] is { OfRow.Length: > 0 } lanes
            ? Fitted(key, Numbers(lanes.OfColumn.Select(lane => Math.Clamp(lane, -1, 1))), lanes.Counts.Sum(), "gate crossings"
                + (lanes.Counts.Contains(0) ? "; where they cross no gate, the mean of the rest" : ""))
            : Assumed(key, Number(0.4), Unseen);

    public static YamlEntry Lateral(LaneGroup group, Direction direction, string key) => group.OwnOffsets(direction) switch
    {
        [] => Assumed(key, Number(0), Unseen),
        [_] => Assumed(key, Number(0), "one ship shows no spread"),
        var offsets => Distribution(key, SampleFit.Of(offsets), offset => Number(Math.Clamp(offset, -2, 2), 4), "ships"),
    };
}
