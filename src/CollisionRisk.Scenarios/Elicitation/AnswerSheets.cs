using System.Text.RegularExpressions;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Models.Elicitation;

namespace CollisionRisk.Scenarios.Elicitation;

/// <summary>
/// The questions of one regression that somebody answered. <c>Regression</c> is empty where the sheets name none.
/// </summary>
internal sealed record AnswerSet(
    string Source, string Regression, IReadOnlyList<string> Terms, IReadOnlyList<AnsweredQuestion> Questions);

/// <summary>Reads answer sheets: one for the whole panel, or one from each expert.</summary>
/// <param name="chosenTerms">The terms to fit, which may be new products of the sheets' columns; none means all columns.</param>
internal sealed partial class AnswerSheets(IReadOnlyList<string> chosenTerms)
{
    public const string Expert = "expert";
    public const string Question = "question";
    public const string Regression = "regression";
    public const int MostTerms = 100;

    private const double UsualLargestRatio = 100;

    private readonly OrderedDictionary<string, Group> _groups = [];
    private readonly Dictionary<string, string> _experts = new(StringComparer.OrdinalIgnoreCase);

    public List<string> Warnings { get; } = [];

    public int BlankAnswers { get; private set; }

    public List<AnswerSet> Read(IReadOnlyList<string> sources)
    {
        InputProblems.Gather(sources, source =>
        {
            var table = SourceTable.Read(source, Expert, Question, RatioCell.Column).Ignoring("comparison");
            var terms = new SheetTerms(table, chosenTerms);
            var isNamed = table.Rows.Any(row => row.Text(Expert).Length > 0);
            var lastExpert = isNamed ? "" : SourceFile.Stem(source);
            return InputProblems.Gather(table.Rows, row =>
            {
                // People write their name once, at the top of their rows.
                lastExpert = row.Text(Expert).Length > 0 ? row.Name(Expert) : lastExpert;
                return Add(row, source, lastExpert, terms);
            });
        });

        List<AnswerSet> sets = [];
        foreach (var (regression, group) in _groups)
        {
            var answered = group.Questions.Values.Where(question => question.Ratios.Count > 0)
                .Select(question => question.Content).ToList();
            var unanswered = group.Questions.Keys.Except(answered.Select(question => question.Name)).ToList();
            if (unanswered.Count > 0)
            {
                var which = answered.Count == 0 ? "any question" : $"question {string.Join(", ", unanswered)}";
                Warnings.Add($"nobody answered {which}{(regression.Length > 0 ? $" for {regression}" : "")}, so it is left out");
            }

            var usualRows = group.Questions.Values.Max(question => question.Rows);
            Warnings.AddRange(group.Questions.Values.Where(question => question.Rows == 1 && usualRows > 1).Select(question =>
                $"{question.Where}: no other expert has a row for question '{question.Name}'; check its number"));
            sets.Add(new AnswerSet(sources.Count == 1 ? sources[0] : "the answers", regression, group.Terms, answered));
        }

        return sets.FindAll(set => set.Questions.Count > 0) is { Count: > 0 } found
            ? found
            : throw new InputException(
                string.Join(", ", sources), $"every '{RatioCell.Column}' is blank; fill in the answers first");
    }

    // A spreadsheet may save question 7 as 07 or 7.0.
    private static string QuestionOf(CsvRow row) => WholeNumber().Replace(row.Name(Question), "$1");

    [GeneratedRegex(@"^0*(\d+)([.,]0+)?$")]
    private static partial Regex WholeNumber();

    private Asked Add(CsvRow row, string source, string expert, SheetTerms terms)
    {
        var (regression, name, where) = (row.Text(Regression).ToLowerInvariant(), QuestionOf(row), $"{source}:{row.Line}");
        var (ratio, differences) = (RatioCell.Read(row), terms.Differences(row));
        _groups.TryAdd(regression, new Group(terms.Names, source, []));
        var group = _groups[regression];
        if (!group.Terms.Order().SequenceEqual(terms.Names.Order()))
        {
            throw new InputException(source, $"its terms are not those of {group.Source}; fit different questionnaires apart");
        }

        differences = [.. group.Terms.Select(term => differences[terms.Names.IndexOf(term)])];
        group.Questions.TryAdd(name, new Asked(name, differences, where, [], []));
        var asked = group.Questions[name];
        asked.Rows++;
        if (differences.Zip(asked.Differences).Any(pair => Math.Abs(pair.First - pair.Second) > 1e-6))
        {
            throw row.Problem(Question, $"question {name} has other scale values here than at {asked.Where}");
        }

        if (ratio is not { } answer)
        {
            BlankAnswers++;
            return asked;
        }

        _experts.TryAdd(expert, expert.Length > 0 ? expert : throw row.Problem(Expert, "a name is needed"));
        if (!asked.AnsweredAt.TryAdd(_experts[expert], where))
        {
            throw row.Problem(
                Expert, $"'{expert}' has already answered question {name}, at {asked.AnsweredAt[_experts[expert]]}");
        }

        if (Math.Max(answer, 1 / answer) > UsualLargestRatio)
        {
            Warnings.Add(
                $"{where}: the ratio '{row.Text(RatioCell.Column)}' is read as {Json.ToNode(answer)}, "
                + "which is unusually far from 1");
        }

        asked.Ratios[_experts[expert]] = answer;
        return asked;
    }

    private sealed record Group(IReadOnlyList<string> Terms, string Source, OrderedDictionary<string, Asked> Questions);

    private sealed record Asked(
        string Name, double[] Differences, string Where, OrderedDictionary<string, double> Ratios,
        Dictionary<string, string> AnsweredAt)
    {
        public int Rows { get; set; }

        public AnsweredQuestion Content => new(Name, Differences, Ratios);
    }
}
