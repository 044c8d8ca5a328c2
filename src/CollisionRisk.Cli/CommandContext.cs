using System.CommandLine;
using CollisionRisk.Files;
using CollisionRisk.Reports;

namespace CollisionRisk.Cli;

/// <summary>What a running command has: its arguments, its output folder, and its ways of speaking to the user.</summary>
internal sealed class CommandContext(string commandPath, ParseResult parsed, Terminal terminal, CancellationToken interruption)
{
    private readonly List<string> _said = [];
    private readonly List<string> _warnings = [];
    private readonly List<string> _inputNotes = [];
    private InputLog? _inputs;

    /// <summary>The words that call the command, such as "ais import".</summary>
    public string CommandPath => commandPath;

    public ParseResult Parsed => parsed;

    public Terminal Terminal => terminal;

    /// <summary>Set by Ctrl-C. Long work must look at it often.</summary>
    public CancellationToken Interruption => interruption;

    public int Threads => Common<int?>(OutputOptions.Threads) ?? Environment.ProcessorCount;

    public bool WantsReport => !Common<bool>(OutputOptions.NoReport);

    public bool IsQuiet => Common<bool>(OutputOptions.Quiet);

    public string? OutPath => Common<string>(OutputOptions.Out);

    /// <summary>Runs the command, once any results that it names and that a kill left half moved are mended.</summary>
    public void Run(ICliCommand command)
    {
        foreach (var word in parsed.Tokens.Select(token => token.Value).Where(word => word.Length > 0))
        {
            FolderSwap.MendIfBroken(word);
            FolderSwap.MendIfBroken(Path.GetDirectoryName(word) ?? word);
        }

        using var log = _inputs = InputLog.Start();
        command.Run(this);
        WarnOfInputs();
    }

    public T? Get<T>(Option<T> option) => parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => parsed.GetValue(argument)!;

    /// <summary>
    /// Opens <c>--out</c>, or else <c>results/</c><paramref name="defaultName"/>. Do so before the work, to fail early.
    /// </summary>
    public OutputFolder OpenOutput(string defaultName) =>
        new(
            OutPath ?? Path.Combine("results", defaultName), commandPath,
            OutputOptions.ParseFormat(Common<string>(OutputOptions.Format)));

    /// <summary>Writes the report if it is wanted, commits the folder, and says where it is.</summary>
    public void Finish(OutputFolder output, Func<HtmlReport> report, object headline, long? seed = null)
    {
        Warn(output.Warnings);
        WarnOfInputs();
        if (WantsReport)
        {
            report().WithWarnings(_inputNotes).WriteTo(output);
        }

        if (output.Format == TableFormat.Xlsx)
        {
            Warn(ResultsWorkbook.Write(output, commandPath, _said, _warnings, interruption));
        }

        interruption.ThrowIfCancellationRequested();
        output.Commit(headline, seed, _warnings);
        Say(
            WantsReport
                ? $"Report: {Path.GetFullPath(Path.Combine(output.Root, OutputFolder.ReportName))}"
                : $"Results: {output.Root}");
    }

    /// <summary>Prints results, unless <c>--quiet</c>.</summary>
    public void Say(params IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            _said.Add(line);
            (IsQuiet ? TextWriter.Null : terminal.Out).WriteLine(line);
        }
    }

    public void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            _warnings.Add(warning);
            terminal.Error.WriteLine($"warning: {warning}");
        }
    }

    /// <summary>Shows progress while the work runs. The work reports its share done, from 0 to 1, from any thread.</summary>
    public T WithProgress<T>(string activity, Func<Action<double>, T> work)
    {
        WarnOfInputs();
        return IsQuiet ? work(_ => { }) : ProgressDisplay.Show(terminal, activity, work);
    }

    private void WarnOfInputs()
    {
        var notes = _inputs?.TakeNotes() ?? [];
        _inputNotes.AddRange(notes);
        Warn(notes);
    }

    private T? Common<T>(string name) =>
        parsed.CommandResult.Command.Options.FirstOrDefault(option => option.Name == name) is Option<T> option
            ? parsed.GetValue(option)
            : default;
}
