using CollisionRisk.Simulation.Results;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Reports.Runs;

/// <summary>A day under one set of rules.</summary>
/// <param name="Name">Tells it from the same day under other rules.</param>
/// <param name="Scenario">Whose day it is.</param>
/// <param name="Log">What happened.</param>
/// <param name="HasQueues">False for ships as they sailed, whose waits are unknown.</param>
internal sealed record ShownDay(string Name, ScenarioSettings Scenario, DayLog Log, bool HasQueues = true);
