using System.CommandLine;
using CollisionRisk.Domain;

namespace CollisionRisk.Cli;

/// <summary>Parses the command line, runs the command, and turns its outcome into an exit code.</summary>
internal static class Application
{
    public const int Done = 0;
    public const int OurFault = 1;
    public const int BadInput = 2;
    public const int Interrupted = 130;

    private const int MostProblemsShown = 50;

    public static int Run(string[] arguments, Terminal terminal, CancellationToken interruption)
    {
        string[] words = arguments is [] or ["help", ..] ? [.. arguments.Skip(1), "--help"] : arguments;
        var root = CommandTree.Build(
            (path, command, parsed) =>
                Guard(() => new CommandContext(path, parsed, terminal, interruption).Run(command), terminal.Error),
            words);
        var parsed = root.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (UsageErrors.In(parsed) is [_, ..] errors)
        {
            errors.ForEach(error => terminal.Error.WriteLine($"error: {error}"));
            terminal.Error.WriteLine("Add --help to see what the command takes.");
            return BadInput;
        }

        return parsed.Invoke(
            new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    private static int Guard(Action work, TextWriter errors)
    {
        try
        {
            work();
            return Done;
        }
        catch (Exception thrown)
        {
            return Explain(Cause(thrown), errors);
        }
    }

    // Parallel work wraps what it throws, and one failure often cancels the rest.
    private static Exception Cause(Exception thrown) => thrown is AggregateException parallel
        ? parallel.Flatten().InnerExceptions.OrderBy(inner => inner is OperationCanceledException).First()
        : thrown;

    private static int Explain(Exception cause, TextWriter errors)
    {
        switch (cause)
        {
            case InputException input:
                input.Problems.Take(MostProblemsShown).ToList().ForEach(problem => errors.WriteLine($"error: {problem}"));
                if (input.Problems.Count > MostProblemsShown)
                {
                    errors.WriteLine($"and {input.Problems.Count - MostProblemsShown} more");
                }

                return BadInput;
            case OperationCanceledException:
                errors.WriteLine("Interrupted. Earlier results are untouched.");
                return Interrupted;
            case OutOfMemoryException or { InnerException: OutOfMemoryException }:
                errors.WriteLine("error: out of memory. Earlier results are untouched. Use fewer --threads, a smaller input or "
                    + "run, or a machine with more memory.");
                return BadInput;
            case IOException or UnauthorizedAccessException:
                errors.WriteLine($"error: {cause.Message}");
                return BadInput;
            default:
                errors.WriteLine($"This is a fault in collision-risk. Please report it with what follows.\n{cause}");
                return OurFault;
        }
    }
}
