using System.Text.Json;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>Reads a line that holds one JSON object, as gpsd and AIS-catcher write them, perhaps after a stamp.</summary>
internal sealed class JsonLineParser(DateOrder dateOrder, ColumnChoices choices) : ILineParser
{
    private readonly JsonFields _fields = new(choices);
    private readonly NmeaLineParser _sentences = new(dateOrder);
    private readonly MessageDecoder _decoder = new();

    public StampParser Stamps { get; } = new(dateOrder);

    public void Parse(ReadOnlySpan<byte> text, ref ParsedLine line)
    {
        var start = text.IndexOf((byte)'{');
        if (start < 0 || text[0] == '#')
        {
            line.Outcome = text is [(byte)'#', ..] or [(byte)'[' or (byte)']'] ? Outcome.Blank : Outcome.NotAis;
            return;
        }

        var json = text[start..].TrimEnd(",]"u8);
        try
        {
            _fields.Read(json);
        }
        catch (JsonException)
        {
            line.Outcome = Outcome.Malformed;
            return;
        }

        var stamp = Time(json);
        stamp = stamp.IsTime || start == 0 ? stamp : Envelope.FindStamp(text[..start], Stamps);
        if (_fields.Sentences.Count > 0)
        {
            ReadSentences(ref line);
        }
        else if (_fields.Has(Column.Mmsi))
        {
            ReadDecoded(json, ref line);
        }
        else
        {
            // gpsd's TPV objects carry the time from the receiver's own GPS.
            line.Outcome = _fields.IsGpsFix && stamp.IsTime ? Outcome.TimeLine : Outcome.NotAis;
            stamp = line.Outcome == Outcome.TimeLine ? stamp : default;
        }

        line.Stamp = stamp.IsTime || !line.Stamp.IsTime ? stamp : line.Stamp;
    }

    private bool IsStationClock(ReadOnlySpan<byte> json) =>
        _fields.TimeKeyIsTimestamp && Number(json, Column.MessageType) is 4 or 11;

    private Stamp Time(ReadOnlySpan<byte> json)
    {
        // A small number is the second of the minute, which some decoders call "timestamp".
        var time = _fields.Value(json, Column.Time);
        if (time.Length <= 2 || IsStationClock(json))
        {
            return default;
        }

        var stamp = Stamps.ParseAll(time);
        stamp = stamp.Kind == StampKind.Unreadable && double.IsNaN(Cells.Number(time))
            ? Stamps.ParseTyped(Cells.Text(time))
            : stamp;
        return _fields.TimeKeyIsUtc && stamp.IsTime ? stamp with { Kind = StampKind.Utc } : stamp;
    }

    private double Number(ReadOnlySpan<byte> json, Column column) => Cells.Number(_fields.Value(json, column));

    private void ReadSentences(ref ParsedLine line)
    {
        var payload = new List<byte>();
        foreach (var sentence in _fields.Sentences)
        {
            line = default;
            _sentences.Parse(sentence, ref line);
            if (line.Detail is not Fragment fragment)
            {
                return;
            }

            line.Detail = null;
            line.Outcome = Outcome.IncompleteMessage;
            payload.AddRange(fragment.Payload);
            if (fragment.Part == fragment.Parts && fragment.Parts == _fields.Sentences.Count)
            {
                _decoder.Decode([.. payload], fragment.FillBits, ref line);
            }
        }
    }

    private void ReadDecoded(ReadOnlySpan<byte> json, ref ParsedLine line)
    {
        line.VesselId = Cells.Id(_fields.Value(json, Column.Mmsi));
        line.MessageType = Number(json, Column.MessageType) is >= 1 and < 64 and var type ? (byte)type : (byte)0;
        line.IsMmsi = true;
        line.StationTimeMs = IsStationClock(json) ? Stamps.ParseAll(_fields.Value(json, Column.Time)).TimeMs : 0;
        var skipped = line.MessageType > 0 ? MessageDecoder.ReasonToSkip(line.MessageType) : null;
        if (skipped is not null || line.VesselId < 0)
        {
            line.Outcome = skipped ?? Outcome.NoVesselId;
            return;
        }

        var report = StaticReport.FromRaw(
            _fields.Name,
            _fields.Has(Column.ShipType) ? ShipTypes.CodeOf(_fields.Value(json, Column.ShipType)) : 0,
            Size(json, Column.Length, Column.ToBow),
            Size(json, Column.Beam, Column.ToPort),
            Number(json, Column.Draught) / (_fields.IsScaled ? 1 : 10));
        line.Detail = report == StaticReport.Empty ? null : report;
        var isStatic = line.MessageType is 5 or 24
            || (line.MessageType == 0 && line.Detail is not null && !_fields.Has(Column.Lat));
        line.Outcome = isStatic ? Outcome.StaticData : ReadMotion(json, line.MessageType, ref line.Motion);
    }

    private Outcome ReadMotion(ReadOnlySpan<byte> json, int messageType, ref Motion motion)
    {
        // With "scaled":false, gpsd gives the integers of the message itself.
        var isLongRange = messageType == 27;
        var tenth = _fields.IsScaled || isLongRange ? 1 : 0.1;
        var unitsPerDeg = _fields.IsScaled ? 1 : isLongRange ? 600 : 600_000;
        var speedKn = _fields.Value(json, Column.Sog).SequenceEqual("fast"u8) ? 102.2 : Number(json, Column.Sog) * tenth;

        // AIS-catcher leaves out a value that is not available, so a missing key means "absent" only in other writers' lines.
        motion.Sog = messageType == 0 && !_fields.Has(Column.Sog) ? Motion.Absent
            : Motion.FromSpeed(isLongRange && speedKn == 63 ? double.NaN : speedKn);
        motion.Cog = messageType == 0 && !_fields.Has(Column.Cog) ? Motion.Absent
            : Motion.FromAngle(Number(json, Column.Cog) * tenth);
        motion.Heading = Motion.FromAngle(Number(json, Column.Heading));
        return motion.Locate(Number(json, Column.Lat) / unitsPerDeg, Number(json, Column.Lon) / unitsPerDeg);
    }

    private double Size(ReadOnlySpan<byte> json, Column whole, Column side) =>
        _fields.Has(whole) ? Number(json, whole) : Number(json, side) + Number(json, side + 1);
}
