using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Runs;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Reports.Briefs;

/// <summary>A year of the base by one accident model.</summary>
internal readonly record struct Level(double Accidents, double Deaths, double OilT)
{
    public string[] Cells(Language words) => [words.Cell(Accidents), words.Cell(Deaths), words.Cell(OilT)];
}

/// <summary>The brief that weighs options against a base: "is it worth its cost?".</summary>
/// <param name="words">Its language.</param>
/// <param name="basis">The base.</param>
/// <param name="baseWaitMin">Its mean wait.</param>
/// <param name="baseLevels">By accident model.</param>
/// <param name="options">In the order in which they are numbered.</param>
internal sealed class OptionsBrief(
    Language words, Scenario basis, double baseWaitMin, Level[] baseLevels, IReadOnlyList<Proposal> options)
{
    private const double VerySure = 0.9;
    private const int LongestNameInRow = 60;

    private readonly Money _money = basis.Settings.Losses.Money;

    /// <summary>From the most to be recommended.</summary>
    private List<Proposal> Ranked { get; } =
    [
        .. options.OrderBy(option => option.Finding == Finding.Riskier ? Finding.Unlikely : option.Finding)
            .ThenBy(option => option.NetCost),
    ];

    /// <summary>Null to ask whether the options are worth their cost.</summary>
    public string? Question { get; init; }

    /// <summary>Whether the question itself names the one option.</summary>
    private bool IsSingle => Question is null && options.Count == 1;

    public Brief Build(IEnumerable<string> restsOn)
    {
        List<Proposal> shown = [.. options.Intersect(Ranked.Take(Brief.MostRows))];
        var (unit, unitName) = LossStory.UnitFor(
            shown.Where(option => option.HasFigures)
                .SelectMany(option => option.ByModel.Select(each => each.HarmAverted.Value).Append(option.Cost.Value)),
            _money, words);
        var hasRanges = shown.Exists(option => option.Deciders.Count > 0);
        var best = Ranked.FirstOrDefault();
        return new Brief
        {
            Words = words,
            Place = basis.Settings.Waterway.Name,
            Question = Question ?? (options is [var only]
                ? words["question.one", only.Name] : words["question.many", Language.Whole(options.Count)]),
            Context = BriefBasis.Context(words, basis, "context.compared")
                + (shown.Count < options.Count ? " " + words["context.best_shown", Language.Whole(shown.Count)] : ""),
            Answer = best is null
                ? (words["none.verdict"], words["none.effect"], words["none.sureness"])
                : (Verdict(best), Effect(best), Sureness(best)),
            Picture = new BriefPicture(
                words["picture.title", unitName], words[hasRanges ? "picture.ranges" : "picture.plain"],
                [words["bar.cost"], words["bar.averted", words["by.0"]], words["bar.averted", words["by.1"]]], unit),
            TableTitle = words["table.title", unitName],
            Headers =
            [
                words["head.verdict"], words["head.wait"], words["head.cost"], words["head.method"], words["head.accidents"],
                words["head.deaths"], words["head.oil"], words["head.averted"], words["head.chance"],
            ],
            Rows =
            [
                new(words["as_now"], [words.Duration(baseWaitMin), ""],
                    Array.ConvertAll(baseLevels, level => (string[])[.. level.Cells(words), "", ""])),
                .. shown.Select(option => RowOf(option, unit)),
            ],
            RestsOn = [.. restsOn],
        };
    }

    private string NumberOf(Proposal option) => Language.Whole(options.ToList().IndexOf(option) + 1);

    private string Verdict(Proposal best)
    {
        var finding = Fields.NameOf(best.Finding);
        var favoured = best.Voices.MinBy(best.NetCostBy);
        var worthy = options.Count(option => option.Finding == Finding.Worth);
        return IsSingle ? words[$"one.{finding}", words[$"by.{favoured}"], words[$"by.{1 - favoured}"]]
            : best.Finding == Finding.Worth
                ? words[worthy == 1 ? "many.only" : "many.best", NumberOf(best), best.Name, Language.Whole(worthy)]
            : best.Finding < Finding.OtherTraffic
                ? words[best.Finding == Finding.Riskier ? "many.riskier" : "many.none", NumberOf(best), best.Name]
            : words["many.unjudged"];
    }

    private string Effect(Proposal option)
    {
        var subject = IsSingle ? words["it"] : words["option", NumberOf(option)];
        if (!option.HasFigures)
        {
            var key = option.Finding == Finding.Same ? "effect.same" : "effect.waits";
            return words[key, subject, words.Duration(option.MeanWaitMin), words.Duration(baseWaitMin)];
        }

        string Sum(double sum) => words.Sum(Math.Abs(sum), _money);
        var mostly = option.ChiefCost is { } part ? $" ({words[$"part.{Fields.NameOf(part)}"]})" : "";
        var cost = option.Cost.Value == 0
            ? words["cost.none"]
            : words[option.Cost.Value > 0 ? "cost.more" : "cost.less", Sum(option.Cost.Value) + mostly];
        double[] averted = [.. option.Voices.Select(model => option.ByModel[model].HarmAverted.Value).OrderBy(Math.Abs)];
        var span = Sum(averted[0]) == Sum(averted[^1])
            ? Sum(averted[0]) : words["between_methods", Sum(averted[0]), Sum(averted[^1])];
        var harm = !option.ByModel.Any(each => each.IsHarmClear) ? words["harm.unclear"]
            : averted[0] * averted[^1] < 0 ? words["harm.mixed", Sum(averted.Max()), Sum(averted.Min())]
            : words[averted[^1] > 0 ? "harm.less" : "harm.more", span];
        return words["effect", subject, cost, harm];
    }

    private string Sureness(Proposal option)
    {
        var finding = option.Finding;
        if (finding >= Finding.OtherTraffic)
        {
            return words[finding is Finding.OtherTraffic or Finding.Same ? $"sure.{Fields.NameOf(finding)}" : "sure.faulty"];
        }

        if (option.Voices.Any(model => option.ByModel[model].Chance is null))
        {
            return words["sure.unknown"];
        }

        double[] chances = [.. option.Voices.Select(model => option.ByModel[model].Chance!.Value)];
        var degree = finding is not (Finding.Worth or Finding.NotWorth or Finding.Riskier) ? "not"
            : chances.All(chance => Math.Abs(chance - 0.5) >= VerySure - 0.5) && option.Deciders.Count > 0
                && finding != Finding.Riskier ? "very"
            : chances.All(chance => Math.Abs(chance - 0.5) >= Proposal.FairlySure - 0.5) ? "fairly"
            : "not";
        var odds = words.Series(
            option.Voices.Zip(chances, (model, chance) => words["chance.by", words.Chance(chance), words[$"by.{model}"]]));
        var deciders = option.Deciders.Select(path => words.Phrases.GetValueOrDefault(path, words["input.other"])).Distinct();
        var proviso = option.Deciders.Count > 0 ? words["sure.depends", words.Series(deciders)] : words["sure.prices_fixed"];
        return words["sure", words[$"sure.{degree}"], odds, proviso];
    }

    private BriefRow RowOf(Proposal option, double unit)
    {
        var name = IsSingle ? words["with_it"] : $"{NumberOf(option)}. {Brief.Shorten(option.Name, LongestNameInRow)}";
        var finding = words[$"cell.{Fields.NameOf(option.Finding)}"];
        if (!option.HasFigures)
        {
            return new BriefRow(name, [], [], Remark: finding);
        }

        string Cell(Change change) => change.IsClear || change.Value == 0 || double.IsNaN(change.Value)
            ? words.Cell(change.Value, isSigned: true) : words["unclear"];

        // A small fraction of a death means little to a reader, and only one option leaves the room to put it otherwise.
        string Deaths(Change change) => IsSingle && change.IsClear && Math.Abs(change.Value) is > 1e-5 and < 0.5
            ? words["one_in_years", words.Cell(Math.Sign(change.Value), isSigned: true), words.Number(1 / Math.Abs(change.Value))]
            : Cell(change);
        var waitMin = Math.Round(option.MeanWaitMin - baseWaitMin);
        var wait = (waitMin > 0 ? "+" : waitMin < 0 ? "−" : "") + words.Duration(Math.Abs(waitMin));
        string[] Cells(Outcome outcome, int model) => option.Voices.Contains(model)
            ?
            [
                Cell(outcome.Accidents), Deaths(outcome.Deaths), Cell(outcome.OilT), words.Cell(outcome.HarmAverted.Value / unit),
                outcome.Chance is { } chance && option.Obstacle is null ? words.Chance(chance) : Show.Missing,
            ]
            : [words["blind"], "", "", "", ""];
        return new BriefRow(
            name, [waitMin == 0 ? words["same"] : wait, words.Cell(option.Cost.Value / unit)], [.. option.ByModel.Select(Cells)],
            [option.Cost, .. option.ByModel.Select(
                (outcome, model) => option.Voices.Contains(model) ? outcome.HarmAverted : (Ranged?)null)])
        {
            Verdict = finding,
        };
    }
}
