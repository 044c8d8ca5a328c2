using CollisionRisk.Scenarios;
using CollisionRisk.Studies.Runs;
using OwnRule;

var today = Scenario.Load(Scenario.Istanbul, "simulation.replications=4");
var before = Simulator.Run(today);
var after = Simulator.Run(today.WithRule(() => new OneBigTankerRule()));
var wait = after.ChangeFrom(before, result => result.MeanWaitMin());
var accidents = after.ChangeFrom(before, result => result.AccidentsPerYear);
Console.WriteLine($"With the rule, the mean wait changes by {wait.Mean:F1} ± {wait.HalfWidth:F1} min,");
Console.WriteLine($"and accidents by {accidents.Mean:F3} ± {accidents.HalfWidth:F3} a year.");
