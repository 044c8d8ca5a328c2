using System.Net;
using System.Text.RegularExpressions;
using CollisionRisk.Files;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Losses;

/// <summary>One comparison of some measures in a canal, shared by the tests of what it says.</summary>
public sealed class Measures : IDisposable
{
    private static readonly Dictionary<string, string> Options = new()
    {
        ["radar"] = "description: A <b>radar</b> {1}\nlosses: {measure: {cost_now: 5000000, cost_per_year: 400000}}",
        ["pilots"] = "description: Pilots for all\nvts: {pilots: {compulsory: all}}",
        ["choked"] = "classes: {X: {gap: 2 h}}",
        ["thinner"] = "description: Half the ships\ntraffic: {arrival_factor: 50%}",
        ["hulls"] = "description: Stronger hulls\nlosses: {oil: {chance_factor: 0.1}, measure: {cost_per_year: 1000}}",
    };

    public Measures()
    {
        Canal.With(
            Folder, "waterway: {banks: gates}\nclasses: {X: {gap: 10 min}}\nsimulation: {replications: 4, days: 4}", "today");
        string[] files =
            [.. Options.Select(option => Folder.Write($"{option.Key}.yaml", $"extends: today.yaml\n{option.Value}\n"))];
        Said = Tool.Succeeds(["compare", Folder.PathOf("today.yaml"), .. files, "--out", Output]).Out;
    }

    public string Output => Folder.PathOf("out");

    public string Said { get; }

    internal TempFolder Folder { get; } = new();

    public void Dispose() => Folder.Dispose();
}

public sealed partial class DecisionTests(Measures measures) : IClassFixture<Measures>
{
    private const double Annuity = 13.590326;

    [Theory]
    [InlineData("study")]
    [InlineData("physical")]
    public void A_measure_that_averts_nothing_costs_what_it_states_and_has_no_ratio(string model)
    {
        var row = RowOf("radar", model);
        Assert.Equal(400_000 + (5_000_000 / Annuity), row.Number("cost_per_year"), 0.1);
        Assert.Equal([0, 0, 0], ((string[])["benefit_per_year", "benefit_high", "chance_worth_it"]).Select(row.Number));

        // Both scenarios get the same draws, so doubt that they share cancels.
        Assert.Equal(row.Number("net_cost_low"), row.Number("net_cost_high"), 0.1);
        Assert.Equal("", row.Text("gcaf") + row.Text("ncaf") + row.Text("cost_per_tonne") + row.Text("decided_by"));
    }

    [Theory]
    [InlineData("study")]
    [InlineData("physical")]
    public void Pilots_cost_their_fees_and_have_the_ratios_of_the_guidelines(string model)
    {
        var row = RowOf("pilots", model);
        var waits = Tool.Table(measures.Output, "waits", "class").Last(each => each.Text("scenario") == "pilots");
        var (cost, benefit, deaths) =
            (row.Number("cost_per_year"), row.Number("benefit_per_year"), row.Number("deaths_averted_per_year"));

        // A ship of 120 m has 6,443 GT, and so pays for 5.9 further thousands on average.
        Assert.Equal(176 + (58 * 5.943), cost / waits.Number("vessels_per_year"), 0.1);
        Assert.Equal(1, cost * Annuity / (20 * deaths) / row.Number("gcaf"), 1e-6);
        Assert.Equal(1, (cost - benefit) * Annuity / (20 * deaths) / row.Number("ncaf"), 1e-6);
        Assert.Equal(row.Number("ncaf") < row.Number("caf_criterion"), row.Number("net_cost_per_year") < 0);
        Assert.InRange(row.Number("net_cost_per_year"), row.Number("net_cost_low"), row.Number("net_cost_high") - 1);
        Assert.Equal(3, row.Text("decided_by").Split(' ').Length);
        Assert.Contains("losses.fees.factor", row.Text("decided_by"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_measure_may_act_on_the_losses_alone()
    {
        var row = RowOf("hulls", "study");
        Assert.Equal(1, 1000 * Annuity / (20 * row.Number("oil_t_averted_per_year")) / row.Number("cost_per_tonne"), 1e-6);
        Assert.Equal("", row.Text("gcaf"));
        Assert.InRange(row.Number("chance_worth_it"), 0.99, 1);
    }

    [Fact]
    public void Verdicts_lead_with_a_growing_queue_and_then_with_what_people_decide_on()
    {
        string VerdictOn(string name) =>
            measures.Said.Split('\n').Single(line => line.StartsWith(name + ":", StringComparison.Ordinal));
        Assert.Matches("^choked: Waiting grows without end.*the mean wait goes from .* min to .* h", VerdictOn("choked"));
        Assert.Matches("collisions -.*deaths -.*oil -.*without rammings and fires.*waits.*Net cost.*[Ss]lice risk",
            VerdictOn("pilots"));
        Assert.Contains("what it is worth is not counted", VerdictOn("thinner"), StringComparison.Ordinal);
        var choked = RowOf("choked", "study");
        Assert.Equal(("", "", false), (choked.Text("gcaf"), choked.Text("chance_worth_it"), choked.OptionalFlag("settled")));
    }

    [Fact]
    public void The_brief_recommends_in_plain_words_and_keeps_users_text_as_text()
    {
        var html = File.ReadAllText(Path.Combine(measures.Output, Brief.FileName));
        var text = WebUtility.HtmlDecode(Tag().Replace(html[html.IndexOf("<body>", StringComparison.Ordinal)..], " "));
        Assert.Contains("Only option 5 is shown to be worth its cost (Stronger hulls).", text, StringComparison.Ordinal);
        Assert.Contains("1. A <b>radar</b> {1}", text, StringComparison.Ordinal);
        Assert.Matches(@"3\. Proposal 3\s+No: the queue grows without end", text);
        Assert.DoesNotMatch(
            @"(?i)yaml|choked|thinner|\bclass|slice|replication|interval|significan|median|\bseed|GCAF|\w_\w|NaN", text);
    }

    [Fact]
    public void Both_languages_have_every_phrase_with_the_same_blanks_and_name_every_bundled_input()
    {
        var (english, turkish) = (new Language("en"), new Language("tr"));
        static IEnumerable<string> Shape(Language words) => words.Phrases.Select(phrase =>
            phrase.Key + string.Concat(Blank().Matches(phrase.Value).Select(blank => blank.Value).Order(StringComparer.Ordinal)));
        Assert.Equal(Shape(english), Shape(turkish));
        Assert.Empty(Scenario.Load(Scenario.Istanbul).DoubtedLosses.Swings.Keys.Except(english.Phrases.Keys));
        Assert.All(Enum.GetValues<Finding>().Select(finding => CollisionRisk.Scenarios.Yaml.Fields.NameOf(finding)), name =>
            Assert.True(english.Phrases.ContainsKey($"one.{name}") && english.Phrases.ContainsKey($"cell.{name}")));
        Assert.Contains("model-translated", turkish.Phrases["footer"], StringComparison.Ordinal);
        var lira = new Money("TRY", 2024, 33);
        Assert.Equal(["1,2 milyon TRY", "12.000 TRY", "%70"],
            [turkish.Sum(1_234_567, lira), turkish.Sum(12_345, lira), turkish.Chance(0.71)]);
    }

    [Theory]
    [InlineData(10, 30, 0.9, 20, 0.7, "Worth")]
    [InlineData(10, 30, 0.9, 12, 0.55, "Likely")]
    [InlineData(10, 30, 0.9, 12, 0.4, "Unclear")]
    [InlineData(10, 30, 0.9, 2, 0.1, "Split")]
    [InlineData(10, 8, 0.4, 2, 0.1, "Unlikely")]
    [InlineData(10, 3, 0.1, 2, 0.1, "NotWorth")]
    [InlineData(10, 0, 0, 30, 0.9, "Worth")]
    [InlineData(-10, 3, 1, -2, 1, "Riskier")]
    [InlineData(0, 0, 0, 0, 0, "Same")]
    public void A_finding_needs_both_models_that_can_see_the_change(
        double cost, double byStudy, double studyChance, double byPhysical, double physicalChance, string expected)
    {
        static Outcome Of(double averted, double chance) =>
            new(default, default, default, Ranged.Exactly(averted), averted != 0, chance);
        var proposal = new Proposal("", 0, Ranged.Exactly(cost), [Of(byStudy, studyChance), Of(byPhysical, physicalChance)]);
        Assert.Equal(expected, proposal.Finding.ToString());
    }

    [Fact]
    public void Scenarios_in_different_money_are_not_compared()
    {
        var euros = measures.Folder.Write("euros.yaml", "extends: today.yaml\nlosses: {money: {currency: EUR, per_usd: 0.9}}");
        Assert.Contains(
            "same money",
            Tool.Refuses("compare", measures.Folder.PathOf("today.yaml"), euros, "--out", measures.Folder.PathOf("no")),
            StringComparison.Ordinal);
    }

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\{\d\}")]
    private static partial Regex Blank();

    private CsvRow RowOf(string scenario, string model) => Tool.Table(measures.Output, "cost-effectiveness", "model")
        .Single(row => row.Text("scenario") == scenario && row.Text("model") == model);
}
