using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace CollisionRisk.BrowserTests;

/// <summary>The Chromium that the CHROMIUM variable names, or else the one on the PATH.</summary>
[CollectionDefinition(nameof(Chromium), DisableParallelization = true)]
public sealed class Chromium : IAsyncLifetime, ICollectionFixture<Chromium>
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async Task InitializeAsync()
    {
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("CHROMIUM") ?? OnPath("chromium"),
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
        });
    }

    public async Task DisposeAsync()
    {
        if (_browser is not null)
        {
            await _browser.CloseAsync();
        }

        _playwright?.Dispose();
    }

    /// <summary>Opens a file offline. Its faults are errors, warnings, and requests for anything but itself.</summary>
    internal async Task<(IPage Page, ConcurrentQueue<string> Faults)> OpenAsync(string path)
    {
        var (address, faults) = (new Uri(path).AbsoluteUri, new ConcurrentQueue<string>());
        var page = await _browser!.NewPageAsync(new() { Offline = true });
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => faults.Enqueue($"script: {error}");
        page.Console += (_, message) =>
        {
            if (message.Type is "error" or "warning")
            {
                faults.Enqueue($"console: {message.Text}");
            }
        };
        page.Request += (_, request) =>
        {
            if (!request.IsNavigationRequest && !request.Url.StartsWith("data:", StringComparison.Ordinal))
            {
                faults.Enqueue($"request: {request.Url}");
            }
        };
        page.FrameAttached += (_, _) => faults.Enqueue("request: a frame");
        await page.GotoAsync(address);
        return (page, faults);
    }

    private static string OnPath(string name) =>
        Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name))
            .FirstOrDefault(File.Exists) ?? throw new FileNotFoundException("Install chromium, or set CHROMIUM to its path.");
}
