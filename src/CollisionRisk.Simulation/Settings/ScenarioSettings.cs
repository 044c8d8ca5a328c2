using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Physical;

namespace CollisionRisk.Simulation.Settings;

/// <summary>
/// A validated scenario. Lengths are metres, speeds metres per second, durations seconds and instants Unix seconds.
/// </summary>
internal sealed record ScenarioSettings(
    RunSettings Run,
    Waterway Waterway,
    IReadOnlyList<VesselClass> Classes,
    TrafficSettings Traffic,
    WeatherSettings Weather,
    VtsSettings Vts,
    TransitSettings Transit,
    LocalTrafficSettings LocalTraffic,
    RiskModel Risk,
    PhysicalModel Physical,
    LossModel Losses);

/// <summary>The measured period begins at <c>StartS</c>, and the warm-up lies before it.</summary>
internal sealed record RunSettings(double StartS, double Days, double WarmUpS, int Replications, long Seed)
{
    public Period Measured => new(StartS, StartS + (Days * Units.SecondsPerDay));

    public double BeginS => StartS - WarmUpS;

    /// <summary>Traffic and weather go on past the measured period, until its last ship has left.</summary>
    public Period Horizon => new(BeginS, Measured.EndS + (30 * Units.SecondsPerDay));

    /// <summary>In a replay, the part of the measured period in which ships were recorded.</summary>
    public double? ObservedDays { get; init; }

    public double Years => (ObservedDays ?? Days) / Units.DaysPerYear;
}
