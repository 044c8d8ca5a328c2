using System.CommandLine;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Prediction;

namespace CollisionRisk.Cli.Commands.Prediction;

/// <summary>The output of <c>ais conflicts</c> as an argument, and the choice between its two measures of risk.</summary>
internal sealed class MeasuredRiskInput(string usualMeasure)
{
    public const string Count = "count";
    public const string Tail = "tail";

    private readonly Argument<string> _conflicts = new("CONFLICTS")
    {
        Description = "The output folder of 'ais conflicts', or its table conflict-areas.",
    };

    private readonly Option<string> _measure = new Option<string>("--measure")
    {
        Description = $"The serious conflicts counted, or their probability from the fitted tail. Default: {usualMeasure}.",
    }.AcceptOnlyFromAmong(Count, Tail);

    public void AddTo(Command command)
    {
        command.Add(_conflicts);
        command.Add(_measure);
    }

    public bool IsFromTail(CommandContext context) => (context.Get(_measure) ?? usualMeasure) == Tail;

    public ConflictAreas Read(CommandContext context, OutputFolder output)
    {
        var conflicts = ConflictAreas.Read(context.Get(_conflicts));
        output.AddInput(context.Get(_conflicts));
        output.AddInput(conflicts.Source);
        return conflicts;
    }
}
