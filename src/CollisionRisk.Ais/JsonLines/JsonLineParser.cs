using System.Text.Json;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>Reads a line that holds one JSON object, flat or nested, perhaps after a stamp.</summary>
internal sealed class JsonLineParser(JsonLayout layout, DateOrder dateOrder) : ILineParser
{
    private static readonly ValueUnit LongRangePlace = new("0.1min", 1 / 600.0);

    private readonly JsonFields _fields = new(layout.MeaningOf);
    private readonly RecordReader _reader = new(layout.Conventions, dateOrder);
    private readonly NmeaLineParser _sentences = new(dateOrder);
    private readonly MessageDecoder _decoder = new();

    public StampParser Stamps => _reader.Stamps;

    /// <summary>Gives the record the units and the zone that its own keys state.</summary>
    public static void Complete(JsonFields fields, ReadOnlySpan<byte> json)
    {
        var record = fields.Record;
        record.IsUtc = fields.SourceOf(Column.Time)?.IsUtc ?? false;

        // With "scaled":false, gpsd gives the integers of the message itself.
        if (!fields.IsScaled && !json.IsEmpty)
        {
            var isLongRange = Cells.Id(record.Value(json, Column.MessageType)) == 27;
            record.SetUnit(Column.Lat, isLongRange ? LongRangePlace : ValueUnit.AisPlace);
            record.SetUnit(Column.Lon, isLongRange ? LongRangePlace : ValueUnit.AisPlace);
            record.SetUnit(Column.Sog, isLongRange ? null : ValueUnit.TenthsOfKnots);
            record.SetUnit(Column.Cog, isLongRange ? null : ValueUnit.TenthsOfDegrees);
            record.SetUnit(Column.Draught, ValueUnit.Decimetres);
        }
    }

    public void Parse(ReadOnlySpan<byte> text, ref ParsedLine line)
    {
        var json = JsonLayout.ObjectIn(text);
        if (json.IsEmpty || text[0] == '#')
        {
            line.Outcome = text is [(byte)'#', ..] or [(byte)'[' or (byte)']'] ? Outcome.Blank : Outcome.NotAis;
            return;
        }

        try
        {
            json = _fields.Read(json);
        }
        catch (JsonException)
        {
            line.Outcome = Outcome.Malformed;
            return;
        }

        Complete(_fields, json);
        var stamp = _fields.Sentences.Count > 0 ? ReadSentences(json, ref line)
            : _fields.SourceOf(Column.Mmsi) is not null ? ReadDecoded(json, ref line)
            : ReadOther(json, ref line);
        stamp = stamp.IsTime || text[0] == '{' ? stamp : Envelope.FindStamp(text[..text.IndexOf((byte)'{')], Stamps);
        line.Stamp = stamp.IsTime || !line.Stamp.IsTime ? stamp : line.Stamp;
    }

    private bool IsStationClock(in ParsedLine line) =>
        line.MessageType is 4 or 11 && _fields.SourceOf(Column.Time)?.Text == "timestamp";

    private Stamp ReadSentences(ReadOnlySpan<byte> json, ref ParsedLine line)
    {
        var payload = new List<byte>();
        foreach (var sentence in _fields.Sentences)
        {
            line = default;
            _sentences.Parse(sentence, ref line);
            if (line.Detail is not Fragment fragment)
            {
                break;
            }

            if (_fields.Sentences.Count == 1 && _fields.SourceOf(Column.Mmsi) is null)
            {
                // Its other parts are in the records that follow.
                break;
            }

            line.Detail = null;
            line.Outcome = Outcome.IncompleteMessage;
            payload.AddRange(fragment.Payload);
            if (fragment.Part == fragment.Parts && fragment.Parts == _fields.Sentences.Count)
            {
                _decoder.Decode([.. payload], fragment.FillBits, ref line);
            }
        }

        if (line.Outcome is Outcome.IncompleteMessage or Outcome.Malformed && _fields.SourceOf(Column.Mmsi) is not null)
        {
            line = default;
            return ReadDecoded(json, ref line);
        }

        return IsStationClock(line) && Cells.Id(_fields.Record.Value(json, Column.MessageType)) > 0
            ? default
            : _reader.Time(json, _fields.Record);
    }

    private Stamp ReadDecoded(ReadOnlySpan<byte> json, ref ParsedLine line)
    {
        _reader.Read(json, _fields.Record, ref line);
        line.Doubts |= _fields.HasSeveralPositions ? LineDoubts.FurtherPositions : 0;

        // gpsd's word for 102.2 kn or more.
        if (_fields.Record.Value(json, Column.Sog).SequenceEqual("fast"u8))
        {
            (line.Motion.Sog, line.Doubts) = (Motion.FromSpeed(102.2), line.Doubts & ~LineDoubts.UnreadableValue);
        }

        // AIS-catcher leaves out a value that is not available, so a missing key means "absent" only in other writers' lines.
        if (line.MessageType == 0)
        {
            line.Motion.Sog = _fields.SourceOf(Column.Sog) is null ? Motion.Absent : line.Motion.Sog;
            line.Motion.Cog = _fields.SourceOf(Column.Cog) is null ? Motion.Absent : line.Motion.Cog;
        }

        if (IsStationClock(line))
        {
            (line.StationTimeMs, line.Stamp) = (line.Stamp.TimeMs, default);
        }

        return line.Stamp;
    }

    /// <summary>gpsd's TPV objects carry the time from the receiver's own GPS.</summary>
    private Stamp ReadOther(ReadOnlySpan<byte> json, ref ParsedLine line)
    {
        var stamp = _fields.IsGpsFix ? _reader.Time(json, _fields.Record) : default;
        line.Outcome = stamp.IsTime ? Outcome.TimeLine : Outcome.NotAis;
        return stamp;
    }
}
