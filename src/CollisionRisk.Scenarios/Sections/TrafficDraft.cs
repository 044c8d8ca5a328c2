using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>A stream, with what it says of its own lanes.</summary>
internal sealed record StreamDraft(ArrivalStream Stream, ByDirection<IReadOnlyList<double>>? LaneByGate,
    ByDirection<Variate>? Lateral);

/// <summary>The <c>traffic</c> section, before the waterway and the lanes of <c>transit</c> are known.</summary>
internal sealed record TrafficDraft(
    IReadOnlyList<(string Name, StreamDraft Value)> Streams, string? RecordedFile, double ArrivalFactor, double SizeFactor)
{
    public TrafficSettings ToSettings(Waterway waterway, ShipLanes common, Reading scenario)
    {
        ShipLanes? LanesOf(string name, StreamDraft draft)
        {
            IReadOnlyList<double> Fill(IReadOnlyList<double> shares) => CommonFields.OnePer(
                ToAllGates(shares, draft.Stream.BetweenGates, waterway.Gates.Count), waterway.Gates.Count, "gates", scenario,
                $"traffic.streams.{name}.lane_by_gate");
            return draft is { LaneByGate: null, Lateral: null } ? null : new ShipLanes(
                draft.LaneByGate is var (forward, reverse) ? new(Fill(forward), Fill(reverse)) : common.ByGate,
                draft.Lateral ?? common.Lateral);
        }

        return new TrafficSettings(
            [
                .. Streams.Where(named => named.Value is not null)
                    .Select(named => named.Value.Stream with { Name = named.Name, Lanes = LanesOf(named.Name, named.Value) }),
            ],
            RecordedFile is null ? [] : ArrivalsFile.Read(RecordedFile, waterway),
            ArrivalFactor)
        {
            SizeFactor = SizeFactor,
        };
    }

    // A part-way stream may list its own gates alone.
    private static IReadOnlyList<double> ToAllGates(IReadOnlyList<double> shares, GateSpan? span, int gateCount) =>
        span is var (first, last) && shares.Count == last - first + 1
            ? [.. Enumerable.Range(0, gateCount).Select(gate => shares[Math.Clamp(gate, first, last) - first])]
            : shares;
}
