using System.CommandLine.Parsing;
using System.Text;
using System.Text.RegularExpressions;
using CollisionRisk.Tests.Support;
using Microsoft.Playwright;

namespace CollisionRisk.BrowserTests;

[Collection(nameof(Chromium))]
public sealed partial class BriefTests(Chromium chromium)
{
    private const string Folder = "artifacts/briefs";
    private const string Inputs = "tests/CollisionRisk.BrowserTests/Inputs";

    private static readonly string[] Kinds = ["compare-2", "compare-13", "capacity", "optimize"];

    public static TheoryData<string, string> Briefs
    {
        get
        {
            TheoryData<string, string> briefs = [];
            Array.ForEach(Kinds, kind => Array.ForEach(["en", "tr"], language => briefs.Add(kind, language)));

            // The most scenarios that each other layout takes, in the wordier language.
            Array.ForEach(["compare-4", "compare-9"], kind => briefs.Add(kind, "tr"));
            return briefs;
        }
    }

    [Theory]
    [MemberData(nameof(Briefs))]
    public async Task A_brief_prints_on_exactly_one_A4_page(string kind, string language)
    {
        var file = Make(kind, language);
        var (page, faults) = await chromium.OpenAsync(file);
        Assert.Equal(language, await page.GetAttributeAsync("html", "lang"));
        Assert.Equal(3, await page.Locator(".answer p").CountAsync());
        if (kind.Split('-') is [_, var scenarios])
        {
            Assert.Equal(scenarios, $"{await page.Locator("tbody").CountAsync()}");
        }

        await page.SetViewportSizeAsync(695, 1040);
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.Empty(faults.Concat(await page.EvaluateAsync<string[]>(ReportTests.PageFaults, true)));
        var pdf = Encoding.Latin1.GetString(
            await page.PdfAsync(new() { PreferCSSPageSize = true, Path = Path.ChangeExtension(file, "pdf") }));
        Assert.Single(PdfPage().Matches(pdf));
        Assert.Matches(@"/MediaBox \[0 0 59[45]\S* 84[12]", pdf);
        await page.CloseAsync();
    }

    private static string Make(string kind, string language)
    {
        Directory.SetCurrentDirectory(Repository.Root);
        var output = Repository.PathOf($"{Folder}/{kind}-{language}");
        if (Directory.Exists(output))
        {
            Directory.Delete(output, recursive: true);
        }

        var command = kind.Split('-') is [_, var count]
            ? $"compare {string.Join(' ', Enumerable.Range(0, int.Parse(count, provider: null)).Select(Scenario))} --days 2"
            : Pages.Commands[kind] + " --days 3";
        Tool.Succeeds([.. CommandLineParser.SplitCommandLine(command), "--language", language, "--out", output]);
        return Path.Combine(output, "brief.html");
    }

    // The base comes first. The others are pilots for ever fewer ships, a little faster, which brings every caution onto the
    // page.
    private static string Scenario(int number)
    {
        var path = $"{Folder}/option-{number}.yaml";
        Directory.CreateDirectory(Repository.PathOf(Folder));
        File.WriteAllText(Repository.PathOf(path), $$$"""
            extends: ../../{{{Inputs}}}/canal.yaml
            description: Çanakkale'den İğneada'ya <b>{{{number}}}</b> measures, whose description goes on well past the two lines that the page has for it
            classes: {ship: {gap: 5 min}}
            vts: {pilots: {compulsory: {{{(number == 0 ? "none" : $"{{longer_than: {70 + (10 * number)} m}}")}}} } }
            traffic: {streams: {cargo: {speed: {{{(number == 0 ? 10 : 11)}}} kn, length_to_beam: {{{6 + number}}} } } }
            """);
        return path;
    }

    [GeneratedRegex(@"/Type\s*/Page\b")]
    private static partial Regex PdfPage();
}
