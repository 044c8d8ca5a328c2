using System.Runtime.InteropServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Nmea;

/// <summary>Joins the parts of messages, which may be interleaved, and books the parts that never find their fellows.</summary>
internal sealed class MessageAssembler(Ledger ledger)
{
    private const int MaxWaiting = 256;
    private const long MaxWaitMs = 60_000;

    private readonly List<Unfinished> _waiting = [];
    private readonly MessageDecoder _decoder = new();

    /// <summary>Takes a part. If it was the last, <paramref name="line"/> becomes the whole message.</summary>
    /// <returns>The numbers of the message's lines once it is whole, else null.</returns>
    public List<long>? Add(Fragment fragment, long lineNumber, ref ParsedLine line)
    {
        if (fragment.Part == 1)
        {
            _waiting.Add(new Unfinished(fragment, line.Stamp, [.. fragment.Payload], [lineNumber]));
            GiveUpBeyond(MaxWaiting);
            return null;
        }

        // The newest first: an older match has lost its next part.
        var index = _waiting.Count - 1;
        while (index >= 0 && !_waiting[index].Awaits(fragment, line.Stamp))
        {
            index--;
        }

        if (index < 0)
        {
            ledger.Count(Outcome.IncompleteMessage, lineNumber);
            return null;
        }

        var message = _waiting[index];
        message.Payload.AddRange(fragment.Payload);
        message.Lines.Add(lineNumber);
        if (fragment.Part < fragment.Parts)
        {
            return null;
        }

        _waiting.RemoveAt(index);
        line = new ParsedLine { Stamp = message.Stamp.IsTime || !line.Stamp.IsTime ? message.Stamp : line.Stamp };
        _decoder.Decode(CollectionsMarshal.AsSpan(message.Payload), fragment.FillBits, ref line);
        return message.Lines;
    }

    public void Finish() => GiveUpBeyond(0);

    private void GiveUpBeyond(int count)
    {
        while (_waiting.Count > count)
        {
            _waiting[0].Lines.ForEach(line => ledger.Count(Outcome.IncompleteMessage, line));
            _waiting.RemoveAt(0);
        }
    }

    private sealed record Unfinished(Fragment First, Stamp Stamp, List<byte> Payload, List<long> Lines)
    {
        public bool Awaits(Fragment next, Stamp stamp) =>
            next.Part == Lines.Count + 1
            && next.BelongsWith(First)
            && (!stamp.IsTime || stamp.Kind != Stamp.Kind || Math.Abs(stamp.TimeMs - Stamp.TimeMs) <= MaxWaitMs);
    }
}
