using System.CommandLine;
using CollisionRisk.Scenarios;

namespace CollisionRisk.Cli.Commands;

internal sealed class ExamplesCommand : ICliCommand
{
    private readonly Argument<string?> _folder = new("DIR")
    {
        Description = $"The folder to write them in. Default: {BundledFiles.Folder}.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public string Description => "Copy out the bundled scenarios, studies and sample data, to read or to edit.";

    public string Example => BundledFiles.Folder;

    public void Configure(Command command) => command.Add(_folder);

    public void Run(CommandContext context)
    {
        var folder = context.Get(_folder) ?? BundledFiles.Folder;
        var count = BundledFiles.CopyTo(folder);
        context.Say($"{folder} holds the {count} bundled files. Istanbul's inputs are in istanbul/base.yaml.");
    }
}
