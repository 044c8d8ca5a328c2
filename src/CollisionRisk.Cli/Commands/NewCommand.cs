using System.CommandLine;
using CollisionRisk.Scenarios;

namespace CollisionRisk.Cli.Commands;

internal sealed class NewCommand : ICliCommand
{
    private readonly Argument<string> _folder = new("DIR") { Description = "The folder to write it in." };

    private readonly Option<string> _template = new Option<string>("--template")
    {
        Description = "A change to today's Istanbul, a study for sweep, or a whole waterway of your own. Default: policy.",
    }.AcceptOnlyFromAmong(StarterScenario.Policy, StarterScenario.Sweep, StarterScenario.Waterway);

    public string Description => "Write a commented scenario or study to start from.";

    public string Example => "my-study";

    public void Configure(Command command)
    {
        command.Add(_folder);
        command.Add(_template);
    }

    public void Run(CommandContext context)
    {
        var template = context.Get(_template) ?? StarterScenario.Policy;
        var path = StarterScenario.WriteTo(context.Get(_folder), template);
        string[] next = template switch
        {
            StarterScenario.Policy => ["compare scenarios/istanbul/traffic-2025.yaml"],
            StarterScenario.Sweep => ["sweep"],
            _ => ["calibrate", "capacity"],
        };
        context.Say([$"Wrote {path}. Edit it, then:", .. next.Select(command => $"  collision-risk {command} \"{path}\"")]);
    }
}
