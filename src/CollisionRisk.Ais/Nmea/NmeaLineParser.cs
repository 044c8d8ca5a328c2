using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Nmea;

/// <summary>Reads a line of a receiver's log, such as <c>2016-03-31 00:00:01, !AIVDM,1,1,,B,PAYLOAD,0*22</c>.</summary>
internal sealed class NmeaLineParser(DateOrder dateOrder, bool checksTags = true) : ILineParser
{
    private const int MaxPayloadCharacters = 256;

    private readonly MessageDecoder _decoder = new();

    public StampParser Stamps { get; } = new(dateOrder);

    public static bool HoldsAis(ReadOnlySpan<byte> text) => text.IndexOf("VDM,"u8) >= 0 || text.IndexOf("VDO,"u8) >= 0;

    /// <summary>Whether most tag blocks fail their checksum, which shows a writer that computes it wrongly.</summary>
    public static bool HasWrongTagChecksums(List<byte[]> lines)
    {
        var stamps = new StampParser(DateOrder.Unknown);
        var tagged = lines.FindAll(line => line is [(byte)'\\', ..]);
        var wrong = tagged.Count(line => default(Envelope).ReadPrefix(line, stamps, checksTags: true) == Outcome.BadChecksum);
        return wrong >= 10 && wrong * 2 > tagged.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Parse(ReadOnlySpan<byte> text, ref ParsedLine line)
    {
        if (text[0] == '#')
        {
            line.Outcome = Outcome.Blank;
            return;
        }

        var start = text.IndexOfAny((byte)'!', (byte)'$');
        var envelope = default(Envelope);
        var fault = start == 0 ? null : envelope.ReadPrefix(start < 0 ? text : text[..start], Stamps, checksTags);
        if (fault is not null || start < 0)
        {
            // A tag block may stand on a line of its own.
            var isTime = fault is null && text[0] == '\\' && envelope.Stamp.IsTime;
            line.Stamp = isTime ? envelope.Stamp : default;
            line.Outcome = fault ?? (isTime ? Outcome.TimeLine : HoldsAis(text) ? Outcome.Malformed : Outcome.NotAis);
            return;
        }

        var sentence = text[(start + 1)..];
        var star = sentence.IndexOf((byte)'*');
        var body = star < 0 ? sentence : sentence[..star];
        var isAis = body is [_, _, (byte)'V', (byte)'D', (byte)'M' or (byte)'O', (byte)',', ..];
        if (!isAis && !TimeSentences.IsOne(body))
        {
            line.Outcome = HoldsAis(text) ? Outcome.Malformed : Outcome.NotAis;
        }
        else if (star < 0 || !Checksum.Matches(body, sentence[(star + 1)..]))
        {
            line.Outcome = star < 0 ? Outcome.Malformed : Outcome.BadChecksum;
        }
        else if (!isAis)
        {
            line.Stamp = TimeSentences.Read(body);
            line.Detail = TimeSentences.ClockOf(body);
            line.Outcome = line.Stamp.IsTime ? Outcome.TimeLine : Outcome.BadTime;
        }
        else
        {
            var suffix = sentence[(star + 3)..];
            if (!suffix.IsEmpty)
            {
                envelope.ReadSuffix(suffix, Stamps);
            }

            // Where a line end was lost, the trailing time would be the next sentence's.
            line.Stamp = envelope.Stamp;
            line.Outcome = Outcome.Malformed;
            if (suffix.IsEmpty || !HoldsAis(suffix))
            {
                ReadSentence(body, envelope, ref line);
            }
        }
    }

    /// <summary>Up to the first comma, or -1 where that is no payload.</summary>
    private static int PayloadLength(ReadOnlySpan<byte> rest) =>
        rest.IndexOf((byte)',') is >= 0 and var length && Payload.IsValid(rest[..length]) ? length : -1;

    /// <summary>
    /// Reads <c>AIVDM,PARTS,PART,SEQUENCE,CHANNEL,PAYLOAD,FILL</c>, and leaves the line as it is if that fails.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadSentence(ReadOnlySpan<byte> body, in Envelope envelope, ref ParsedLine line)
    {
        if (body.Length < 14 || body[7] != ',' || body[9] != ',')
        {
            return;
        }

        var (parts, part) = (body[6] - '0', body[8] - '0');
        var slot = (long)((body[0] << 8) | body[1]);
        var at = 10;
        for (var commas = 0; commas < 2 && at < body.Length; at++)
        {
            commas += body[at] == ',' ? 1 : 0;
            slot = (slot << 8) | body[at];
        }

        // Some plotters add fields of their own after the fill.
        var rest = body[at..];
        var payloadLength = rest is [.., (byte)',', _] && Payload.IsValid(rest[..^2]) ? rest.Length - 2 : PayloadLength(rest);
        var fillBits = rest[(payloadLength + 1)..] switch
        {
            [] or [(byte)',', ..] => 0,
            [>= (byte)'0' and <= (byte)'7'] or [>= (byte)'0' and <= (byte)'7', (byte)',', ..] => rest[payloadLength + 1] - '0',
            _ => -1,
        };
        if (payloadLength is < 0 or > MaxPayloadCharacters || fillBits < 0 || part < 1 || part > parts || parts > 9)
        {
            return;
        }

        if (parts == 1)
        {
            _decoder.Decode(rest[..payloadLength], fillBits, ref line);
            return;
        }

        line.Outcome = Outcome.MessagePart;
        line.Detail = new Fragment(part, parts, slot, envelope.Source, envelope.Group, rest[..payloadLength].ToArray(), fillBits);
    }
}
