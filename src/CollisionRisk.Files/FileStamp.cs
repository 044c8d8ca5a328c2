using System.Security.Cryptography;

namespace CollisionRisk.Files;

/// <summary>
/// Tells whether a file is still the same. Hashing a large one would rival the work on it, so it has its size only.
/// </summary>
internal sealed record FileStamp(string Name, long Bytes, string? Sha256)
{
    public const long MaxHashedBytes = 32 * TextFile.Megabyte;

    public static FileStamp Of(string name, ReadOnlySpan<byte> content) =>
        new(name, content.Length, Convert.ToHexStringLower(SHA256.HashData(content)));

    public static FileStamp OfFile(string path, string name)
    {
        var bytes = new FileInfo(path) is { LinkTarget: null } plain ? plain.Length
            : new FileInfo(RealPath.Of(path)) is { Exists: true } target ? target.Length
            : 0;

        // A pipe has no length, and reading it here would steal its content.
        if (bytes is 0 or > MaxHashedBytes)
        {
            return new FileStamp(name, bytes, null);
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return new FileStamp(name, bytes, Convert.ToHexStringLower(SHA256.HashData(file)));
    }

    public bool IsOf(string path) => File.Exists(path) && this == OfFile(path, Name);
}
