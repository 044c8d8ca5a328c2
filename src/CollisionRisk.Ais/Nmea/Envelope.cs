using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Nmea;

/// <summary>What loggers and networks put around a sentence: a leading stamp, tag blocks and trailing fields.</summary>
internal struct Envelope
{
    public Stamp Stamp;

    /// <summary>A hash of the receiver's name, or 0.</summary>
    public int Source;

    /// <summary>A hash of the tag blocks' group id, or 0.</summary>
    public int Group;

    /// <summary>Reads what stands before the sentence, and gives a reason if that spoils the line.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome? ReadPrefix(ReadOnlySpan<byte> prefix, StampParser stamps, bool checksTags) =>
        stamps.TryParsePlain(prefix, out Stamp) ? null : ReadAnyPrefix(prefix, stamps, checksTags);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome? ReadAnyPrefix(ReadOnlySpan<byte> prefix, StampParser stamps, bool checksTags)
    {
        var open = prefix.IndexOf((byte)'\\');
        if (open != 0)
        {
            Stamp = FindStamp(open < 0 ? prefix : prefix[..open], stamps);
        }

        while (open >= 0)
        {
            prefix = prefix[(open + 1)..];
            var close = prefix.IndexOf((byte)'\\');
            if (close < 0)
            {
                return Outcome.Malformed;
            }

            var star = prefix[..close].LastIndexOf((byte)'*');
            if (star >= 0 && checksTags && !IsIntact(prefix[..star], prefix[(star + 1)..close]))
            {
                return Outcome.BadChecksum;
            }

            ReadTags(prefix[..(star < 0 ? close : star)], stamps);
            prefix = prefix[(close + 1)..];
            open = prefix.IndexOf((byte)'\\');
        }

        return null;
    }

    /// <summary>Reads what follows the checksum, such as the US Coast Guard's <c>,r003669987,1152921693</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ReadSuffix(ReadOnlySpan<byte> suffix, StampParser stamps)
    {
        while (!suffix.IsEmpty)
        {
            var start = suffix.LastIndexOfAny((byte)',', (byte)';', (byte)'\t') + 1;
            var field = suffix[start..].Trim(" \"[]()"u8);
            suffix = suffix[..Math.Max(0, start - 1)];
            if (field is [> (byte)'9', ..] && field.IndexOfAny((byte)':', (byte)'=') is > 0 and var colon)
            {
                ReadLabelled(field[..colon], field[(colon + 1)..].Trim(" \""u8), stamps);
            }
            else if (field is [(byte)'r' or (byte)'b' or (byte)'B', _, ..] && Source == 0)
            {
                Source = Hash(field);
            }
            else if (Stamp.Kind != StampKind.Utc && field is [>= (byte)'0' and <= (byte)'9', ..])
            {
                var stamp = stamps.ParseAll(field);
                var isBetter = stamp.Kind == StampKind.Utc || (!Stamp.IsTime && stamp.Kind != StampKind.Unreadable);
                Stamp = isBetter && stamps.HadClock ? stamp : Stamp;
            }
        }
    }

    /// <summary>Such as AIS-catcher's <c>timestamp: 20210320140500</c>, which is UTC though it does not say so.</summary>
    private void ReadLabelled(ReadOnlySpan<byte> label, ReadOnlySpan<byte> value, StampParser stamps)
    {
        var isTime = label.IndexOf("ime"u8) > 0 || label.IndexOf("IME"u8) > 0 || label.SequenceEqual("toa"u8);
        if (isTime && Stamp.Kind != StampKind.Utc && stamps.ParseAll(value) is { IsTime: true } stamp && stamps.HadClock)
        {
            Stamp = value.Length >= 14 && !value[..14].ContainsAnyExceptInRange((byte)'0', (byte)'9')
                ? stamp with { Kind = StampKind.Utc }
                : stamp;
        }
    }

    /// <summary>The stamp may follow a bracket, a line number or a station's name.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Stamp FindStamp(ReadOnlySpan<byte> text, StampParser stamps)
    {
        const int MaxLead = 100;
        var hasDigit = false;
        for (var at = 0; at < Math.Min(text.Length, MaxLead); at++)
        {
            hasDigit |= char.IsAsciiDigit((char)text[at]);
            var startsWord = at == 0
                || (text[at - 1] is (byte)' ' or (byte)'\t' or (byte)',' or (byte)';' or (byte)'|' or (byte)'"'
                or (byte)'[' or (byte)'(' or (byte)'<' or (byte)'=');
            if (startsWord && char.IsAsciiLetterOrDigit((char)text[at]))
            {
                var stamp = stamps.ParseStart(text[at..], out _);
                if (stamp.Kind != StampKind.Unreadable && stamps.HadClock)
                {
                    return stamp;
                }
            }
        }

        return hasDigit ? Stamp.Unreadable : default;
    }

    /// <summary>Some networks put a group in front of the other tags and leave the checksum as it was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsIntact(ReadOnlySpan<byte> tags, ReadOnlySpan<byte> checksum) =>
        Checksum.Matches(tags, checksum)
        || (tags.StartsWith("g:"u8) && Checksum.Matches(tags[(tags.IndexOf((byte)',') + 1)..], checksum));

    // Not HashCode, which differs from run to run.
    private static int Hash(ReadOnlySpan<byte> text)
    {
        var hash = 17;
        foreach (var character in text)
        {
            hash = (hash * 131) + character;
        }

        return (hash << 1) | 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadTags(ReadOnlySpan<byte> tags, StampParser stamps)
    {
        foreach (var range in tags.Split((byte)','))
        {
            switch (tags[range])
            {
                case [(byte)'c', (byte)':', .. var time]:
                    var stamp = stamps.ParseAll(time);
                    Stamp = stamp.IsTime ? stamp with { Kind = StampKind.Utc } : Stamp.IsTime ? Stamp : stamp;
                    break;
                case [(byte)'s', (byte)':', .. var source]:
                    Source = Hash(source);
                    break;
                case [(byte)'g', (byte)':', .. var group]:
                    Group = Hash(group[(group.LastIndexOf((byte)'-') + 1)..]);
                    break;

                // The older spelling of a group, such as 1G2:4711.
                case [_, (byte)'G', _, (byte)':', .. var group]:
                    Group = Hash(group);
                    break;
            }
        }
    }
}
