using System.Text.Json;
using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>What a <c>summary.json</c> says of the folder that it is in.</summary>
internal sealed record ResultsSummary(int FormatVersion, string ToolVersion, string? Command, List<FileStamp> Files)
{
    /// <summary>Null where there is none, or it is not one of ours.</summary>
    public static ResultsSummary? In(string folder)
    {
        var path = Path.Combine(folder, OutputFolder.SummaryName);
        try
        {
            var summary = File.Exists(path)
                ? JsonSerializer.Deserialize<ResultsSummary>(TextFile.Read(path, CsvTable.MaxBytes), Json.Options)
                : null;
            return summary is { FormatVersion: > OutputFolder.FormatVersion } or { ToolVersion: not null, Files: not null }
                ? summary with { Files = summary.Files?.FindAll(file => file?.Name is { } name && IsInside(name)) ?? [] }
                : null;
        }
        catch (Exception error) when (error is JsonException or InputException)
        {
            return null;
        }
    }

    private static bool IsInside(string name) => !Path.IsPathRooted(name) && !name.Split('/', '\\').Contains("..");
}
