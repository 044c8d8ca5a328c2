using CollisionRisk.Cli;
using CollisionRisk.Tests.Support;
using Microsoft.Playwright;

namespace CollisionRisk.BrowserTests;

[Collection(nameof(Chromium))]
public sealed class ReportTests(Chromium chromium)
{
    private const string Dot = "R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==";

    internal static readonly string PageFaults =
        File.ReadAllText(Repository.PathOf("tests/CollisionRisk.BrowserTests/page-faults.js"));

    // Pictures of the pages take as long as all the checks, so they are made only on request.
    private static readonly bool LeavesPictures = Environment.GetEnvironmentVariable("REPORT_PICTURES") is "1";

    // Paper is A4 less margins of 1 cm.
    private static readonly (string Name, int WidthPx, Media Media)[] Views =
        [("desktop", 1280, Media.Screen), ("phone", 360, Media.Screen), ("print", 718, Media.Print)];

    public static TheoryData<string> Kinds => [.. Pages.Commands.Keys];

    [Fact]
    public void Every_command_that_writes_a_report_is_opened() => Assert.All(
        CommandTree.Paths.Select(path => path + " ").Except(["new ", "examples ", "draw "]),
        words => Assert.Contains(Pages.Commands.Values, line => line.StartsWith(words, StringComparison.Ordinal)));

    [Theory]
    [MemberData(nameof(Kinds))]
    public async Task A_report_opens_offline_without_errors_and_fits_desktop_phone_and_paper(string kind)
    {
        var files = Directory.GetFiles(Pages.Of(kind).Folder, "*.html");
        Assert.Contains("report.html", files.Select(Path.GetFileName));
        foreach (var file in files)
        {
            var faults = await FaultsOfAsync(file);
            Assert.True(faults.Length == 0, $"{file}\n{string.Join('\n', faults)}");
        }
    }

    [Fact]
    public async Task The_reference_report_fits_too() =>
        Assert.Empty(await FaultsOfAsync(Repository.PathOf("results/reference/report.html")));

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Every_plot_has_clear_labels_units_and_colours(string kind)
    {
        var (folder, faultsByPicture) = Pages.Of(kind);
        var embedded = File.ReadAllText(Pages.ReportOf(kind)).Split("data:image/png").Length - 1;
        Assert.Equal(embedded + Directory.GetFiles(folder, "*.png").Count(IsOwnPicture), faultsByPicture.Count);
        string[] faults = [.. faultsByPicture.SelectMany(found => found).Distinct()];
        Assert.True(faults.Length == 0, string.Join('\n', faults.Take(12)));
    }

    [Theory]
    [InlineData("console", "<script>console.error('made up')</script>")]
    [InlineData("script", "<script>missing()</script>")]
    [InlineData("request", "<script src='beside.js'></script>")]
    [InlineData("desktop image", "<img src='data:image/png;base64,AAAA'>")]
    [InlineData("phone wide", "<div style='width:500px'>wide</div>")]
    [InlineData("desktop wide", "<div class='scroll' style='overflow:auto'><p style='width:1500px'>columns</p></div>")]
    [InlineData("print wide", "<style>@media print { p { width: 900px } }</style><p>wide</p>")]
    [InlineData("print clipped", "<div style='overflow:auto'><p style='width:900px;text-align:right'>scrolled</p></div>")]
    [InlineData("desktop clipped", "<p style='width:20px;overflow:hidden'>Southbound</p>")]
    [InlineData("desktop clipped", "<svg width='40' height='20'><text y='15'>Southbound</text></svg>")]
    [InlineData("desktop clipped", "<table style='table-layout:fixed;width:20px'><tr><td>Southbound</table>")]
    [InlineData("desktop overlap", "<p>one</p><p style='margin-top:-30px'>other</p>")]
    [InlineData("desktop overlap", "<svg><text y='15'>one</text><text x='9' y='19'>other</text></svg>")]
    [InlineData("phone small", "<svg viewBox='0 0 900 30'><text y='15'>shrunk</text></svg>")]
    [InlineData("print clipped", $"<img width='300' height='1200' src='data:image/gif;base64,{Dot}'>")]
    [InlineData("phone small", $"<img width='900' style='max-width:100%' src='data:image/gif;base64,{Dot}'>")]
    public async Task A_faulty_page_is_caught(string fault, string html)
    {
        var file = Path.Combine(Directory.CreateDirectory(Repository.PathOf("artifacts")).FullName, "faulty-page.html");
        await File.WriteAllTextAsync(file, "<!DOCTYPE html>" + html);
        Assert.Contains(await FaultsOfAsync(file), found => found.StartsWith(fault, StringComparison.Ordinal));
    }

    private static bool IsOwnPicture(string path) => !Path.GetFileNameWithoutExtension(path).Contains('.');

    private async Task<string[]> FaultsOfAsync(string file)
    {
        var (page, faults) = await chromium.OpenAsync(file);
        await page.EvaluateAsync("document.querySelectorAll('details').forEach(details => details.open = true)");
        foreach (var (name, widthPx, media) in Views)
        {
            await page.SetViewportSizeAsync(widthPx, 900);
            await page.EmulateMediaAsync(new() { Media = media });
            await page.EvaluateAsync(
                "new Promise(requestAnimationFrame)"
                + ".then(() => Promise.allSettled([...document.images].map(image => image.decode())))");
            foreach (var fault in await page.EvaluateAsync<string[]>(PageFaults, media == Media.Print))
            {
                faults.Enqueue($"{name} {fault}");
            }

            if (LeavesPictures && file.StartsWith(Repository.PathOf("artifacts"), StringComparison.Ordinal))
            {
                _ = media == Media.Print
                    ? await page.PdfAsync(new() { Path = Path.ChangeExtension(file, "pdf"), Format = "A4" })
                    : await page.ScreenshotAsync(new() { Path = Path.ChangeExtension(file, name + ".png"), FullPage = true });
            }
        }

        await page.CloseAsync();
        return [.. faults];
    }
}
