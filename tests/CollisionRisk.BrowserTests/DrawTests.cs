using System.Collections.Concurrent;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Tests.Support;
using Microsoft.Playwright;

namespace CollisionRisk.BrowserTests;

[Collection(nameof(Chromium))]
public sealed class DrawTests(Chromium chromium) : IDisposable
{
    private const string Recording = "bundled:examples/ais/generated-seine.csv";
    private const string Awkward = "A \"b\" </script><img src=x onerror=alert(1)> 'c': #İ";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public async Task A_waterway_is_drawn_with_the_mouse_saved_and_run()
    {
        var (page, faults) = await OpenAsync(Recording);
        Assert.True(await page.IsDisabledAsync("#save-waterway"));

        // The river runs from the map's upper left to its lower right. The middle gate is drawn last.
        await page.ClickAsync("#add-gate");
        await ClickAsync(
            page, (0.2, 0.35), (0.35, 0.1), (0.65, 0.9), (0.8, 0.65), (0.42, 0.62), (0.58, 0.38), (0.9, 0.1), (0.95, 0.1));
        await page.Keyboard.PressAsync("Escape");
        Assert.Equal(4, await page.Locator("#gates tr").CountAsync());
        await page.Keyboard.PressAsync("Control+z");
        await page.ClickAsync("#add-zone");
        await ClickAsync(page, (0.5, 0.5), (0.725, 0.775));

        // The zone's first end is dragged to the first gate and back, and each time it snaps to the gate.
        foreach (var gate in ((double, double)[])[(0.275, 0.225), (0.5, 0.5)])
        {
            await page.Locator(".zone-end > span").First.HoverAsync();
            await page.Mouse.DownAsync();
            await MoveAsync(page, gate);
            await page.Mouse.UpAsync();
            Assert.Equal(gate.Item1 < 0.5, (await page.InnerTextAsync("#zones td:nth-child(2)"))
                .StartsWith("0.0", StringComparison.Ordinal));
        }

        await page.ClickAsync("#add-route");
        await ClickAsync(page, (0.3, 0.5), (0.4, 0.4), (0.5, 0.25), (0.5, 0.25));
        await page.Locator(".leaflet-middle-icon").First.HoverAsync();
        await page.Mouse.DownAsync();
        await MoveAsync(page, (0.3, 0.42));
        await page.Mouse.UpAsync();
        foreach (var label in (string[])["Name", "Name of zone 1", "Name of route 1"])
        {
            await page.GetByLabel(label, new() { Exact = true }).FillAsync(Awkward);
            await page.Keyboard.PressAsync("Tab");
        }

        // The count follows a gate while it is dragged, before it is dropped.
        var (handle, count) = (page.Locator(".gate > span").Nth(1), page.Locator(".gate output").Nth(1));
        var counted = await count.InnerTextAsync();
        await handle.HoverAsync();
        await page.Mouse.DownAsync();
        await MoveAsync(page, (0.85, 0.2));
        await Assertions.Expect(count).ToHaveTextAsync("0");
        await page.Mouse.UpAsync();
        await page.ClickAsync("#undo");
        await Assertions.Expect(count).ToHaveTextAsync(counted);

        var (waterway, scenario) = (await SaveAsync(page, "waterway"), await SaveAsync(page, "scenario"));
        Tool.Succeeds("ais", "traffic", Recording, "--waterway", waterway, "--out", _folder.PathOf("traffic"), "--no-report");
        var crossings = Tool.Table(_folder.PathOf("traffic"), "gates", "gate", "crossings").Where(row => row.Number("gate") == 2)
            .Sum(row => row.Number("crossings"));
        Assert.InRange(crossings, 10, 1000);
        Assert.Equal($"{crossings}", counted);
        var settings = Scenario.Load(scenario).Settings;
        Assert.Equal(WaterwayFile.Load(waterway).Gates, settings.Waterway.Gates);
        Assert.Equal((3, 4), (settings.Waterway.Gates.Count, settings.LocalTraffic.Routes[0].Points.Count));
        Assert.All([settings.Waterway.Name, settings.Waterway.Zones[0].Name, settings.LocalTraffic.Routes[0].Name], name =>
            Assert.Equal(Awkward, name));
        Assert.Equal((2, 2), (settings.Waterway.Zones[0].FirstSlice, settings.Waterway.Zones[0].LastSlice));
        Assert.NotEmpty(Run(scenario, "run"));
        await CloseAsync(page, faults);

        // The names come back from the file as text too.
        (page, faults) = await OpenAsync(scenario);
        Assert.Equal(Awkward, await page.InnerTextAsync(".zone-name"));
        Assert.Equal(0, await page.Locator("img").CountAsync());
        await CloseAsync(page, faults);
    }

    [Fact]
    public async Task A_zone_that_a_rule_names_cannot_be_deleted()
    {
        var (page, faults) = await OpenAsync(
            _folder.Write("narrows.yaml", $"extends: {Scenario.Istanbul}\ntransit: {{no_overtaking_in: [Kanlıca - Vaniköy]}}\n"));

        Assert.True(await page.GetByLabel("Delete zone 4").IsDisabledAsync());
        Assert.False(await page.GetByLabel("Delete zone 2").IsDisabledAsync());
        await CloseAsync(page, faults);
    }

    [Fact]
    public async Task Istanbul_saved_untouched_gives_the_same_results_and_takes_a_change()
    {
        var (page, faults) = await OpenAsync(Scenario.Istanbul);
        var istanbul = Scenario.Load(Scenario.Istanbul).Settings;
        Assert.Equal(Run(Scenario.Istanbul, "base"), Run(await SaveAsync(page, "scenario"), "saved"));
        var untouched = WaterwayFile.Load(await SaveAsync(page, "waterway"));
        Assert.Equal(istanbul.Waterway.Gates, untouched.Gates);
        Assert.Equal(istanbul.Waterway.Zones, untouched.Zones);
        Assert.Same(istanbul.Waterway.Shoreline, untouched.Shoreline);

        foreach (var what in (string[])["gate 13", "zone 2", "route 1"])
        {
            await page.GetByLabel($"Delete {what}", new() { Exact = true }).ClickAsync();
        }

        await page.Locator(".leaflet-vertex-icon").Last.HoverAsync();
        await page.Mouse.DownAsync();
        await MoveAsync(page, (0.72, 0.08));
        await page.Mouse.UpAsync();
        var changed = Scenario.Load(await SaveAsync(page, "scenario")).Settings;
        Assert.Equal([.. istanbul.Waterway.Gates.Take(12)], changed.Waterway.Gates.Take(12));
        Assert.Equal(istanbul.Waterway.Gates[^1].From, changed.Waterway.Gates[12].From);
        Assert.InRange(LocalPlane.Displacement(istanbul.Waterway.Gates[^1].To, changed.Waterway.Gates[12].To).Length, 100, 5000);
        Assert.DoesNotContain("Sarıyer - Beykoz", changed.Waterway.Zones.Select(zone => zone.Name));
        Assert.Equal(istanbul.LocalTraffic.Routes.Skip(1).Select(route => route.Name),
            changed.LocalTraffic.Routes.Select(route => route.Name));
        await CloseAsync(page, faults);
    }

    private static async Task MoveAsync(IPage page, (double X, double Y) share)
    {
        var map = (await page.Locator("#map").BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(
            (float)(map.X + (share.X * map.Width)), (float)(map.Y + (share.Y * map.Height)), new() { Steps = 2 });
    }

    private static async Task ClickAsync(IPage page, params (double X, double Y)[] shares)
    {
        foreach (var share in shares)
        {
            await MoveAsync(page, share);
            await page.Mouse.DownAsync();
            await page.Mouse.UpAsync();
        }
    }

    private static async Task CloseAsync(IPage page, ConcurrentQueue<string> faults)
    {
        await page.CloseAsync();
        Assert.Empty(faults);
    }

    private Task<(IPage Page, ConcurrentQueue<string> Faults)> OpenAsync(string file)
    {
        Tool.Succeeds("draw", file, "--out", _folder.PathOf("draw"));
        return chromium.OpenAsync(_folder.PathOf("draw/draw.html"));
    }

    private async Task<string> SaveAsync(IPage page, string what)
    {
        Assert.Equal("", await page.InnerTextAsync("#problems"));
        var download = await page.RunAndWaitForDownloadAsync(() => page.ClickAsync($"#save-{what}"));
        var path = _folder.PathOf($"downloads/{download.SuggestedFilename}");
        await download.SaveAsAsync(path);
        return path;
    }

    // Each slice's risk, without the scenario's name.
    private string[] Run(string scenario, string name)
    {
        Tool.Succeeds(
            "run", scenario, "--days", "3", "--replications", "1", "--set", "simulation.warm_up=1 day", "--no-report",
            "--out", _folder.PathOf(name));
        return [.. File.ReadLines(_folder.PathOf($"{name}/slice-risk.csv")).Skip(1).Select(line => line.Split(',', 2)[1])];
    }
}
