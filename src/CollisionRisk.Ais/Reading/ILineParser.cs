using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Reading;

/// <summary>Reads lines of one format, each by itself. It never throws for a bad line. Each thread needs its own.</summary>
internal interface ILineParser
{
    StampParser Stamps { get; }

    /// <param name="text">Not empty, and without its line end.</param>
    /// <param name="line">Cleared by the caller.</param>
    void Parse(ReadOnlySpan<byte> text, ref ParsedLine line);
}
