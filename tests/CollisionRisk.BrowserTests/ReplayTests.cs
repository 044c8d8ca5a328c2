using System.Globalization;
using System.Text.RegularExpressions;
using CollisionRisk.Tests.Support;
using Microsoft.Playwright;

namespace CollisionRisk.BrowserTests;

[Collection(nameof(Chromium))]
public sealed class ReplayTests(Chromium chromium)
{
    [Theory]
    [InlineData("run")]
    [InlineData("replay")]
    public async Task The_day_plays_pauses_and_follows_the_slider(string kind)
    {
        var (page, faults) = await chromium.OpenAsync(Pages.ReportOf(kind));
        var (button, slider) = (page.Locator("#replay button"), page.Locator("#replay input"));
        Task<string> MapAsync() => page.InnerHTMLAsync("#replay svg");

        await slider.FillAsync("0");
        var (firstClock, firstMap) = (await ClockAsync(page), await MapAsync());
        await slider.FillAsync("43200");
        Assert.Equal(firstClock.AddHours(12), await ClockAsync(page));
        Assert.NotEqual(firstMap, await MapAsync());

        await slider.FillAsync("0");
        Assert.Equal(firstMap, await MapAsync());
        await button.ClickAsync();
        Assert.Equal("Pause", await button.InnerTextAsync());
        await page.WaitForFunctionAsync("document.querySelector('#replay input').value > 120");
        await button.ClickAsync();
        Assert.Equal("Play", await button.InnerTextAsync());
        var pausedClock = await ClockAsync(page);
        Assert.NotEqual(firstClock, pausedClock);
        await page.WaitForTimeoutAsync(300);
        Assert.Equal(pausedClock, await ClockAsync(page));

        await page.CloseAsync();
        Assert.Empty(faults);
    }

    [Fact]
    public async Task The_keyboard_steps_plays_to_the_end_and_starts_again()
    {
        var (page, faults) = await chromium.OpenAsync(Pages.ReportOf("run"));
        var slider = page.Locator("#replay input");
        await slider.PressAsync("Home");
        await slider.PressAsync("ArrowRight");
        Assert.Equal("00:01 local, night", await slider.GetAttributeAsync("aria-valuetext"));

        await slider.PressAsync("End");
        await slider.PressAsync("ArrowLeft");
        await slider.PressAsync("Space");
        await page.WaitForFunctionAsync(
            "document.querySelector('#replay input').value == 86400 "
            + "&& document.querySelector('#replay button').innerText == 'Play'");
        await page.Locator("#replay button").PressAsync("Enter");
        await page.WaitForFunctionAsync("document.querySelector('#replay input').value < 43200");

        await page.CloseAsync();
        Assert.Empty(faults);
    }

    // The trace is written by other code than the replay's. It leaves out the warm-up's ships, so the day's start is not used.
    [Fact]
    public async Task Ships_queues_and_slice_risks_are_those_of_the_trace()
    {
        var folder = Pages.Of("run-traced").Folder;
        var dayStart = Utc("2025-10-01");
        double SecondsOf(Files.CsvRow row, string column) => row.Text(column) is [_, ..] text
            ? (Utc(text) - dayStart).TotalSeconds
            : double.PositiveInfinity;
        var ships = Tool.Table(folder, "transits", "vessel");
        var entries = Tool.Table(folder, "slice-entries", "vessel");
        var (page, _) = await chromium.OpenAsync(Pages.ReportOf("run-traced"));
        var (queued, risks) = (0, 0);
        for (var timeS = 8 * 3600; timeS < 24 * 3600; timeS += 97 * 60)
        {
            await page.FillAsync("#replay input", timeS.ToString(CultureInfo.InvariantCulture));
            var waiting = ships.Where(ship => SecondsOf(ship, "arrival") <= timeS && timeS < SecondsOf(ship, "entry")).ToList();
            Assert.Equal(
                ["All", .. ((string[])["north", "south"])
                    .Select(way => $"{waiting.Count(ship => ship.Text("direction") == way)}")],
                await page.Locator("#replay-queues tr:nth-last-child(2) td").AllInnerTextsAsync());
            Assert.Equal(waiting.Count, await page.Locator("#replay .queued").CountAsync());

            var past =
                entries.Where(entry => SecondsOf(entry, "time") <= timeS).OrderBy(entry => SecondsOf(entry, "time")).ToList();
            double[] slices = [.. ships.Where(ship => SecondsOf(ship, "entry") <= timeS && timeS < SecondsOf(ship, "exit"))
                .Select(ship => past.Last(entry => entry.Text("vessel") == ship.Text("vessel")).Number("slice")).Order()];
            Assert.Equal(slices.Length, await page.Locator("#replay .ship").CountAsync());
            Assert.Equal(slices.Distinct().Count(), await page.Locator("#replay .slice:not([fill='#ffffff'])").CountAsync());
            Assert.Equal(slices, await ColumnAsync(page, 2));
            Assert.Equal(
                slices.Select(slice => past.Last(entry => entry.Number("slice") == slice).Number("slice_risk")),
                await ColumnAsync(page, 4),
                (traced, shown) => Math.Abs(shown / traced - 1) < 0.05);
            (queued, risks) = (queued + waiting.Count, risks + slices.Length);
        }

        Assert.True(queued > 5 && risks > 5, $"Too quiet a day to test: {queued} waiting and {risks} under way.");
        await page.CloseAsync();
    }

    [Fact]
    public async Task As_sailed_ships_are_given_no_queues()
    {
        var (page, _) = await chromium.OpenAsync(Pages.ReportOf("replay"));
        Assert.DoesNotContain("waiting", await page.InnerTextAsync("#replay"), StringComparison.OrdinalIgnoreCase);
        Assert.True(await page.Locator("#replay .ship").CountAsync() > 0);
        await page.CloseAsync();
    }

    [Fact]
    public async Task Under_other_rules_the_recorded_ships_queue_as_in_the_trace()
    {
        var (page, faults) = await chromium.OpenAsync(Pages.ReportOf("replay"));
        var dayStart = Utc(Regex.Match(await page.InnerTextAsync("main"), @"From (\S+ \S+) UTC").Groups[1].Value);
        var stays = Tool.Table(Pages.Of("replay").Folder, "transits", "vessel")
            .Where(ship => ship.Text("scenario") == "barges-no-meeting").ToLookup(ship => ship.Number("replication")).First()
            .Select(ship => (From: Utc(ship.Text("arrival")) - dayStart, Until: Utc(ship.Text("entry")) - dayStart)).ToList();
        int Waiting(int minute) => stays.Count(stay => stay.From.TotalMinutes <= minute && minute < stay.Until.TotalMinutes);
        var busiest = Enumerable.Range(0, 24 * 60).MaxBy(minute => Waiting(minute - 1) + Waiting(minute) + Waiting(minute + 1));
        Assert.True(Waiting(busiest) > 0);

        await page.FillAsync("#replay input", (60 * busiest).ToString(CultureInfo.InvariantCulture));
        var asSailed = await page.InnerHTMLAsync("#replay svg");
        await page.SelectOptionAsync("#replay-rules", "Simulated under barges-no-meeting");
        Assert.Equal(Waiting(busiest), await page.Locator("#replay .queued").CountAsync());
        foreach (var widthPx in (int[])[1280, 360])
        {
            await page.SetViewportSizeAsync(widthPx, 900);
            Assert.Empty(await page.EvaluateAsync<string[]>(ReportTests.PageFaults, false));
        }

        await page.SelectOptionAsync("#replay-rules", "As sailed");
        Assert.Equal(asSailed, await page.InnerHTMLAsync("#replay svg"));
        await page.CloseAsync();
        Assert.Empty(faults);
    }

    [Theory]
    [InlineData(1280)]
    [InlineData(360)]
    public async Task No_words_overlap_as_the_day_goes_on(int widthPx)
    {
        var (page, _) = await chromium.OpenAsync(Pages.ReportOf("run"));
        await page.SetViewportSizeAsync(widthPx, 900);
        for (var hour = 0; hour <= 24; hour += 2)
        {
            await page.FillAsync("#replay input", (3600 * hour).ToString(CultureInfo.InvariantCulture));
            Assert.Empty(await page.EvaluateAsync<string[]>(ReportTests.PageFaults, false));
        }

        await page.CloseAsync();
    }

    private static DateTimeOffset Utc(string text) =>
        DateTimeOffset.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal);

    private static async Task<TimeOnly> ClockAsync(IPage page) =>
        TimeOnly.Parse((await page.InnerTextAsync("#replay-clock"))[..5], CultureInfo.InvariantCulture);

    private static async Task<IEnumerable<double>> ColumnAsync(IPage page, int column) =>
        (await page.Locator($"#replay-ships td:nth-child({column})").AllInnerTextsAsync())
        .Select(text => double.Parse(text, CultureInfo.InvariantCulture));
}
