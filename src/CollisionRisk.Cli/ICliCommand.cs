using System.CommandLine;

namespace CollisionRisk.Cli;

/// <summary>One command. <see cref="CommandTree"/> names it, and makes it afresh for each invocation.</summary>
internal interface ICliCommand
{
    /// <summary>One sentence for the help.</summary>
    string Description { get; }

    /// <summary>Arguments that work as they stand, shown in the help after the command's own words.</summary>
    string Example { get; }

    /// <summary>Adds its arguments and options.</summary>
    void Configure(Command command);

    /// <summary>Bad input throws an <see cref="Domain.InputException"/>.</summary>
    void Run(CommandContext context);
}
