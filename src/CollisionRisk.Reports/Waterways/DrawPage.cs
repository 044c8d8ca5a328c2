using System.Text.Json;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Proposals;

namespace CollisionRisk.Reports.Waterways;

/// <summary>The page of <c>draw</c>: one file that holds its libraries, its code and its data.</summary>
internal static class DrawPage
{
    public const string FileName = "draw.html";

    // With the ground's, these keep the page under 10 MB.
    private const int MostTrips = 100_000;
    private const int MostPoints = 450_000;

    private static readonly string[] Modules =
        ["backdrop", "editor", "geometry", "history", "main", "panel", "problems", "traffic", "yaml"];

    public static TripSample Sample(ITrackSource source)
    {
        var sample = new TripSample(MostTrips, MostPoints);
        foreach (var trip in Trip.In(source))
        {
            sample.Add(trip);
        }

        return sample;
    }

    public static string Html(Sketch sketch, TripSample? traffic, IEnumerable<string> notes)
    {
        // The modules import each other by name, and the map says where in this file each one is.
        var imports = Modules.ToDictionary(
            name => $"draw/{name}.js",
            name => "data:text/javascript;charset=utf-8;base64," + Convert.ToBase64String(Assets.Bytes(name + ".js")));

        // The default encoder escapes angle brackets, so no name can end a script.
        var data = JsonSerializer.Serialize(new DrawData(sketch, traffic).ForPage(notes), JsonSerializerOptions.Web);
        return $$"""
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; script-src 'unsafe-inline' data:; style-src 'unsafe-inline';
              img-src data: https://tile.openstreetmap.org">
            <title>Draw {{HtmlReport.Escape(sketch.Waterway?.Name ?? "a waterway")}}</title>
            <style>{{Assets.Text("leaflet.css")}}{{Assets.Text("draw.css")}}</style>
            <script type="importmap">{{JsonSerializer.Serialize(new { imports })}}</script></head>
            <body>{{Assets.Text("draw.html")}}
            <script type="application/json" id="data">{{data}}</script>
            <!-- Leaflet:
            {{Assets.Text("Leaflet.txt")}}
            Leaflet.Editable is by Yohan Boniface, under the WTFPL. -->
            <script>{{Assets.Text("leaflet.js")}}</script>
            <script>{{Assets.Text("Leaflet.Editable.js")}}</script>
            <script type="module">import 'draw/main.js';</script>
            </body></html>

            """;
    }
}
