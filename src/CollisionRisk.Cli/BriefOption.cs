using System.CommandLine;
using CollisionRisk.Files;
using CollisionRisk.Reports.Briefs;

namespace CollisionRisk.Cli;

/// <summary>The language of <c>brief.html</c>, and its writing.</summary>
internal sealed class BriefOption
{
    private readonly Option<string> _language =
        new Option<string>("--language") { Description = $"Of {Brief.FileName}. Default: en. The Turkish is model-translated." }
            .AcceptOnlyFromAmong(StringComparer.OrdinalIgnoreCase, Language.Codes);

    public void AddTo(Command command) => command.Add(_language);

    /// <summary>Call it before the work, to fail early.</summary>
    public static void Reserve(OutputFolder output) => output.RefuseUnlessOurs(Brief.FileName);

    public void Write(CommandContext context, OutputFolder output, Func<Language, Brief> build)
    {
        if (context.WantsReport)
        {
            var words = new Language(context.Get(_language)?.ToLowerInvariant() ?? Language.Codes[0]);
            output.WriteText(Brief.FileName, build(words).ToString());
            context.Say($"Brief: {Path.GetFullPath(Path.Combine(output.Root, Brief.FileName))}");
        }
    }
}
