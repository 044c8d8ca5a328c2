using System.Globalization;
using System.Text.Json.Nodes;
using CollisionRisk.Ais.Store;
using CollisionRisk.Domain.Tracks;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Traffic;

/// <summary>Made-up traffic and waterways as the files that the commands take, and the GeoJSON that they write.</summary>
internal static class Stores
{
    public static string Input(string name) => Repository.PathOf("tests/CollisionRisk.Tests/Traffic/Inputs/" + name);

    public static string Store(this TempFolder folder, ITrackSource source, string name = "store")
    {
        using var output = new OutputFolder(folder.PathOf(name), "test");
        output.Commit(TrackStoreWriter.Write(source, output));
        return output.Root;
    }

    public static string Gates(this TempFolder folder, Waterway waterway, bool swapped = false) => folder.Write(
        "gates.csv",
        (swapped ? "left_lon,left_lat,right_lon,right_lat\n" : "left_lat,left_lon,right_lat,right_lon\n")
        + string.Concat(waterway.Gates.Select(gate => string.Create(
            CultureInfo.InvariantCulture, $"{gate.From.LatDeg},{gate.From.LonDeg},{gate.To.LatDeg},{gate.To.LonDeg}\n"))));

    public static string Report(string folder) => File.ReadAllText(Path.Combine(folder, OutputFolder.ReportName));

    public static JsonArray Features(string folder, string name) =>
        JsonNode.Parse(File.ReadAllText(Path.Combine(folder, name + ".geojson")))!["features"]!.AsArray();
}
