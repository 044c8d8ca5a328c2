using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Nmea;

/// <summary>
/// Decodes whole AIS messages, laid out as in ITU-R M.1371. A payload may be long, or short of fields that we skip.
/// </summary>
internal sealed class MessageDecoder
{
    private const int HeaderBits = 38;
    private const double UnitsPerDeg = 600_000;

    private readonly Payload _bits = new();

    /// <summary>Why a message of this type is dropped, or null where it tells of a vessel.</summary>
    public static Outcome? ReasonToSkip(int messageType) => messageType switch
    {
        1 or 2 or 3 or 5 or 18 or 19 or 24 or 27 => null,
        4 => Outcome.BaseStation,
        9 => Outcome.Aircraft,
        21 => Outcome.AidOrBeacon,
        _ => Outcome.OtherMessageType,
    };

    /// <summary>A ship's tender sends its mother ship's MMSI where others send their size.</summary>
    public static bool IsTender(long mmsi) => mmsi / 10_000_000 == 98;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Decode(ReadOnlySpan<byte> payload, int fillBits, ref ParsedLine line)
    {
        // Types 5, 8, 19 and 24 start with these characters. The others' fields all lie in three words.
        _bits.Load(payload, fillBits, words: payload is [(byte)'5' or (byte)'8' or (byte)'C' or (byte)'H', ..] ? 7 : 3);
        var bitCount = _bits.BitCount;
        if (bitCount < HeaderBits)
        {
            line.Outcome = Outcome.ShortPayload;
            return;
        }

        line.MessageType = (byte)_bits.Unsigned(0, 6);
        line.VesselId = _bits.Unsigned(8, 30);
        line.IsMmsi = true;
        line.Outcome = line.MessageType switch
        {
            1 or 2 or 3 when bitCount >= 144 => ClassAPosition(ref line.Motion),
            18 when bitCount >= 144 => ClassBPosition(ref line.Motion),
            19 when bitCount >= 301 => PositionWithSize(ref line),
            27 when bitCount >= 94 => LongRangePosition(ref line.Motion),
            5 when bitCount >= 302 => Voyage(ref line),
            24 when bitCount >= 46 => ClassBStatic(ref line),
            8 when bitCount >= 155 && _bits.Unsigned(40, 10) == 200 && _bits.Unsigned(50, 6) == 10 => InlandSize(ref line),
            4 when bitCount >= 78 => BaseStation(ref line),
            _ => ReasonToSkip(line.MessageType) ?? Outcome.ShortPayload,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private Outcome ClassAPosition(ref Motion motion) => Position(50, ref motion);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Outcome ClassBPosition(ref Motion motion) => Position(46, ref motion);

    /// <summary>Class A and class B have the same fields from the speed on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Outcome Position(int speedAt, ref Motion motion)
    {
        motion.Sog = Motion.FromSpeed(_bits.Unsigned(speedAt, 10) * 0.1);
        var course = _bits.Unsigned(speedAt + 66, 12);
        var heading = _bits.Unsigned(speedAt + 78, 9);
        motion.Cog = course < 3600 ? (ushort)(course * 10) : Motion.NotAvailable;
        motion.Heading = heading < 360 ? (ushort)(heading * 100) : Motion.NotAvailable;
        return motion.Locate(_bits.Signed(speedAt + 39, 27) / UnitsPerDeg, _bits.Signed(speedAt + 11, 28) / UnitsPerDeg);
    }

    private Outcome PositionWithSize(ref ParsedLine line)
    {
        line.Detail = Particulars(_bits.Text(143, 20), 263, 271, 0);
        return ClassBPosition(ref line.Motion);
    }

    private Outcome LongRangePosition(ref Motion motion)
    {
        motion.Sog = _bits.Unsigned(79, 6) is < 63 and var speedKn ? Motion.FromSpeed(speedKn) : Motion.NotAvailable;
        motion.Cog = Motion.FromAngle(_bits.Unsigned(85, 9));
        motion.Heading = Motion.NotAvailable;
        return motion.Locate(_bits.Signed(62, 17) / 600.0, _bits.Signed(44, 18) / 600.0);
    }

    private Outcome Voyage(ref ParsedLine line)
    {
        line.Detail = Particulars(_bits.Text(112, 20), 232, 240, _bits.Unsigned(294, 8) / 10.0);
        return Outcome.StaticData;
    }

    /// <summary>Inland AIS's own static message (area code 200, function 10), in decimetres and centimetres.</summary>
    private Outcome InlandSize(ref ParsedLine line)
    {
        var sizes = StaticReport.FromRaw(
            null,
            0,
            Extent.Unknown with { StatedM = _bits.Unsigned(104, 13) / 10.0 },
            Extent.Unknown with { StatedM = _bits.Unsigned(117, 10) / 10.0 },
            _bits.Unsigned(144, 11) / 100.0);
        line.Detail = sizes == StaticReport.Empty ? null : StaticReport.Empty with { Inland = sizes };
        return Outcome.StaticData;
    }

    private Outcome ClassBStatic(ref ParsedLine line)
    {
        var part = _bits.Unsigned(38, 2);
        if (part > 1 || (part == 1 && _bits.BitCount < 162))
        {
            return part > 1 ? Outcome.Malformed : Outcome.ShortPayload;
        }

        line.Detail = part == 0 ? StaticReport.FromRaw(_bits.Text(40, 20), 0, Extent.Unknown, Extent.Unknown, 0)
            : IsTender(line.VesselId) ? StaticReport.FromRaw(null, _bits.Unsigned(40, 8), Extent.Unknown, Extent.Unknown, 0)
            : Particulars(null, 40, 132, 0);
        return Outcome.StaticData;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome BaseStation(ref ParsedLine line)
    {
        line.StationTimeMs = Stamp.FromUtc(
            _bits.Unsigned(38, 14),
            _bits.Unsigned(52, 4),
            _bits.Unsigned(56, 5),
            _bits.Unsigned(61, 5),
            _bits.Unsigned(66, 6),
            _bits.Unsigned(72, 6)).TimeMs;
        return Outcome.BaseStation;
    }

    /// <summary>The size is sent as the antenna's distances to bow, stern, port and starboard.</summary>
    private StaticReport Particulars(string? name, int typeAt, int sizeAt, double draughtM) => StaticReport.FromRaw(
        name,
        _bits.Unsigned(typeAt, 8),
        new Extent(_bits.Unsigned(sizeAt, 9), _bits.Unsigned(sizeAt + 9, 9)),
        new Extent(_bits.Unsigned(sizeAt + 18, 6), _bits.Unsigned(sizeAt + 24, 6)),
        draughtM);
}
