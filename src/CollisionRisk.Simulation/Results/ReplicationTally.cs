using CollisionRisk.Simulation.Physical;

namespace CollisionRisk.Simulation.Results;

/// <summary>Everything that one replication counted. The two models' tallies are null for a run of the traffic only.</summary>
internal sealed record ReplicationTally(WaitTally Waits, QueueLog Queues, RiskTally? Risk, PhysicalTally? Physical);
