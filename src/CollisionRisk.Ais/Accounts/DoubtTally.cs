using System.Globalization;
using CollisionRisk.Ais.Reading;

namespace CollisionRisk.Ais.Accounts;

/// <summary>Counts one file's doubtful lines, and says what is doubtful about them.</summary>
internal sealed class DoubtTally
{
    private static readonly (LineDoubts Doubt, string What, string Cure)[] Doubts =
    [
        (LineDoubts.UnreadableValue, "rows have a speed, course, size or date that cannot be read and was left empty", ""),
        (LineDoubts.UnknownShipType, "rows have a ship type that is no AIS code or known word and was left empty", ""),
        (LineDoubts.HugeDraught, "rows have a draught of over 40 m, which was left empty",
            " If it is in another unit, add --columns draught=:dm or the like."),
        (LineDoubts.LegacyText, "rows have a name that is not UTF-8, which was read as Windows-1254 and may be garbled",
            " --encoding names another code page."),
        (LineDoubts.FurtherPositions, "records hold several positions, of which only the first was read",
            " Write one position a record."),
        (LineDoubts.MendedClock, "clock lines were a day or 1,024 weeks off the log's other clocks and were corrected", ""),
        (LineDoubts.StrayClock, "clock lines have a default date or disagree with the log's main clock, and set no time", ""),
    ];

    private readonly (long Lines, long First)[] _counts = new (long, long)[Doubts.Length];

    public void Add(LineDoubts doubts, long line)
    {
        for (var index = 0; index < Doubts.Length; index++)
        {
            if (doubts.HasFlag(Doubts[index].Doubt) && _counts[index].Lines++ == 0)
            {
                _counts[index].First = line;
            }
        }
    }

    public IEnumerable<string> Sentences() => Enumerable.Range(0, Doubts.Length).Where(index => _counts[index].Lines > 0)
        .Select(index => string.Create(CultureInfo.InvariantCulture,
            $"{_counts[index].Lines:N0} {Doubts[index].What}, first on line {_counts[index].First}.{Doubts[index].Cure}"));
}
