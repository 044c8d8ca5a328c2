using CollisionRisk.Ais.Sources;
using CollisionRisk.Domain;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Reading;

/// <summary>Settles whether a file's dates put the day or the month first, by reading on until one can only be one way.</summary>
internal static class DateOrderScan
{
    public static DateOrder Settle(
        string source, LineBlocks blocks, byte[] buffer, ILineParser parser, CancellationToken cancellation)
    {
        ParsedLine[] lines = [];
        for (var block = blocks.Read(buffer); !block.IsEmpty; block = blocks.Read(buffer))
        {
            cancellation.ThrowIfCancellationRequested();
            var before = parser.Stamps.OrderedDates;
            var count = BlockPipeline.Parse(block, parser, ref lines);

            // Among dates of another spelling, a few damaged ones that look like these settle nothing.
            if (before == 0 && parser.Stamps.OrderedDates * 10 <= count)
            {
                return DateOrder.Unknown;
            }

            if (parser.Stamps.ShownOrder != DateOrder.Unknown)
            {
                break;
            }
        }

        return Decide(source, parser.Stamps);
    }

    /// <summary>Unknown where every date reads the same both ways.</summary>
    public static DateOrder Decide(string source, StampParser stamps) => stamps switch
    {
        { ShownOrder: DateOrder.Unknown, AmbiguousDate: { } date } => throw new InputException(source,
            $"dates such as '{date}' are ambiguous: nothing in the file shows whether the day or the month is first; "
            + "add --date-order day-first or --date-order month-first"),
        _ => stamps.ShownOrder,
    };
}
