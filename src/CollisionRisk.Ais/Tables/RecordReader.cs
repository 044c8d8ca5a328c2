using System.Runtime.CompilerServices;
using System.Text.Unicode;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>Reads a report from the values of a table's row or of a JSON object. Each thread needs its own.</summary>
internal sealed class RecordReader(Conventions conventions, DateOrder dateOrder)
{
    /// <summary>NOAA stored the 12 bits of the course as a signed number of tenths.</summary>
    private const double NoaaCourseWrapDeg = 409.6;

    private const int MaxRemembered = 100_000;

    private readonly double[] _shownScales =
        Array.ConvertAll(Enum.GetValues<Column>(), column => conventions.ShownUnits.GetValueOrDefault(column)?.Scale ?? 1);

    private readonly byte[] _dateAndTime = new byte[128];

    // Every row repeats its vessel's particulars and its kind, so each spelling of them is read once.
    private readonly Dictionary<ulong, (StaticReport? Report, LineDoubts Doubts)> _particulars = [];
    private readonly Dictionary<ulong, Outcome?> _kinds = [];

    public StampParser Stamps { get; } = new(dateOrder);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<byte> text, Record record, ref ParsedLine line)
    {
        line.Stamp = Time(text, record);
        line.IsMmsi = record.IsMmsi;
        var kind = Kind(text, record, ref line);
        var id = VesselId(text, record);
        if (kind is not (Outcome.Position or Outcome.StaticData) || id is null)
        {
            line.Outcome = kind is Outcome.Position or Outcome.StaticData ? Outcome.NoVesselId : kind;
            return;
        }

        line.VesselId = id.Value;
        line.Detail = Particulars(text, record, ref line.Doubts);

        // A static message has no position, though some feeds add the last that they know.
        line.Outcome = kind == Outcome.StaticData ? kind : ReadMotion(text, record, ref line);
    }

    public long? VesselId(ReadOnlySpan<byte> text, Record record) => conventions.HasTextIds
        ? Cells.IdOfText(record.Value(text, Column.Mmsi))
        : Cells.VesselId(record.Value(text, Column.Mmsi));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Stamp Time(ReadOnlySpan<byte> text, Record record)
    {
        var time = record.Value(text, Column.Time);
        if (time.IsEmpty)
        {
            return default;
        }

        var date = conventions.NeedsDate ? record.Value(text, Column.Date) : [];
        if (!date.IsEmpty && date.Length + time.Length < _dateAndTime.Length)
        {
            // A workbook or a database gives a date as its midnight.
            date = date.EndsWith("00:00:00"u8) ? date[..^8].TrimEnd(" T"u8) : date;
            date.CopyTo(_dateAndTime);
            _dateAndTime[date.Length] = (byte)' ';
            time.CopyTo(_dateAndTime.AsSpan(date.Length + 1));
            time = _dateAndTime.AsSpan(0, date.Length + 1 + time.Length);
        }

        var stamp = Stamps.ParseAll(time);
        stamp = stamp.Kind == StampKind.Unreadable ? UnusualTime(time) : stamp;
        return record.IsUtc && stamp.Kind == StampKind.Local ? stamp with { Kind = StampKind.Utc } : stamp;
    }

    /// <summary>Null where the record says nothing of the vessel itself.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StaticReport? Particulars(ReadOnlySpan<byte> text, Record record, ref LineDoubts doubts)
    {
        // gpsd's lines say one by one whether the draught is scaled.
        var hash = record.UnitOf(Column.Draught) is null ? 0 : ulong.MaxValue / 3;
        for (var column = Column.Name; column <= Column.ToStarboard; column++)
        {
            hash = Cells.Hash(hash, record.Value(text, column));
        }

        if (!_particulars.TryGetValue(hash, out var known))
        {
            if (_particulars.Count == MaxRemembered)
            {
                _particulars.Clear();
            }

            var report = ReadParticulars(text, record, ref known.Doubts);
            known.Report = report == StaticReport.Empty ? null : report;
            _particulars[hash] = known;
        }

        doubts |= known.Doubts;
        return known.Report;
    }

    private StaticReport ReadParticulars(ReadOnlySpan<byte> text, Record record, ref LineDoubts doubts)
    {
        var sizes = new double[(int)Column.ToStarboard + 1];
        for (var column = Column.Length; column <= Column.ToStarboard; column++)
        {
            // Converting must not add digits that were never measured.
            var sizeM = Measure(text, record, column, ref doubts);
            var isConverted = sizeM != Cells.Number(record.Value(text, column));
            sizes[(int)column] = isConverted ? Math.Round(sizeM, sizeM < 30 ? 2 : 1) : sizeM;
        }

        var name = record.Value(text, Column.Name);
        var shipType = ShipTypes.CodeOf(record.Value(text, Column.ShipType));
        doubts |= (Utf8.IsValid(name) ? 0 : LineDoubts.LegacyText) | (shipType is null ? LineDoubts.UnknownShipType : 0)
            | (sizes[(int)Column.Draught] > StaticReport.MaxDraughtM ? LineDoubts.HugeDraught : 0);
        return StaticReport.FromRaw(
            Cells.SaysMissing(name) || name.SequenceEqual("-99"u8) ? null : Cells.Text(name),
            shipType ?? 0,
            new Extent(sizes[(int)Column.ToBow], sizes[(int)Column.ToStern], sizes[(int)Column.Length]),
            new Extent(sizes[(int)Column.ToPort], sizes[(int)Column.ToStarboard], sizes[(int)Column.Beam]),
            sizes[(int)Column.Draught]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome ReadMotion(ReadOnlySpan<byte> text, Record record, ref ParsedLine line)
    {
        var speedKn = Measure(text, record, Column.Sog, ref line.Doubts);
        var courseDeg = Measure(text, record, Column.Cog, ref line.Doubts);
        var sog = Motion.FromSpeed(line.MessageType == 27 && speedKn == 63 ? double.NaN : speedKn);
        var cog =
            Motion.FromAngle(conventions.IsNoaa && courseDeg < 0 ? Math.Round(courseDeg + NoaaCourseWrapDeg, 2) : courseDeg);
        line.Motion.Sog = sog == Motion.NotAvailable && !conventions.HasSog ? Motion.Absent : sog;
        line.Motion.Cog = cog == Motion.NotAvailable && !conventions.HasCog ? Motion.Absent : cog;
        line.Motion.Heading = record.Value(text, Column.Heading).SequenceEqual("511"u8)
            ? Motion.NotAvailable
            : Motion.FromAngle(Measure(text, record, Column.Heading, ref line.Doubts));

        var lat = record.Value(text, Column.Lat);
        var lon = record.Value(text, Column.Lon);
        var (latDeg, lonDeg) = lat.IsEmpty || lon.IsEmpty
            ? Cells.Point(record.Value(text, Column.Geometry))
            : (Cells.Degrees(lat) * Scale(record, Column.Lat), Cells.Degrees(lon) * Scale(record, Column.Lon));

        // Some tables count longitude east from 0 to 360. AIS's "not available" is 181.
        var placed =
            line.Motion.Locate(latDeg, lonDeg is > 180 and <= 360 && Math.Abs(lonDeg - 181) > 1e-9 ? lonDeg - 360 : lonDeg);
        return placed == Outcome.NoPosition && line.Detail is not null && lat.IsEmpty ? Outcome.StaticData : placed;
    }

    private double Scale(Record record, Column column) => record.UnitOf(column)?.Scale ?? _shownScales[(int)column];

    /// <summary>In knots, degrees or metres.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Measure(ReadOnlySpan<byte> text, Record record, Column column, ref LineDoubts doubts)
    {
        var cell = record.Value(text, column);
        var number = Cells.Number(cell) * Scale(record, column);
        if (!double.IsNaN(number) || cell.IsEmpty || Cells.SaysMissing(cell))
        {
            return number;
        }

        number = Cells.WithUnit(cell, column);
        doubts |= double.IsNaN(number) ? LineDoubts.UnreadableValue : 0;
        return number;
    }

    /// <summary>A position, unless the message type or the station type says otherwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome Kind(ReadOnlySpan<byte> text, Record record, ref ParsedLine line)
    {
        var message = record.Value(text, Column.MessageType);
        if (Cells.Id(message is [(byte)'2', (byte)'4', >= (byte)'A'] ? message[..2] : message) is > 0 and < 64 and var type)
        {
            line.MessageType = (byte)type;
            return type is 5 or 24 ? Outcome.StaticData : MessageDecoder.ReasonToSkip(line.MessageType) ?? Outcome.Position;
        }

        // Signal K's ids start with the kind of station, as in "atons.urn:mrn:imo:mmsi:992710001".
        var station = record.Value(text, Column.Station);
        var id = record.Value(text, Column.Mmsi);
        station = station.IsEmpty && id is [> (byte)'9', ..] && id.IndexOf(".urn:"u8) is > 0 and var end ? id[..end] : station;
        var stationKind = station.IsEmpty || station.StartsWith("Class"u8) ? null : KindOfWords(station);
        return stationKind is { } kind and not Outcome.Position
            ? kind
            : (message.IsEmpty ? null : KindOfWords(message)) ?? Outcome.Position;
    }

    private Outcome? KindOfWords(ReadOnlySpan<byte> words)
    {
        var hash = Cells.Hash(0, words);
        if (!_kinds.TryGetValue(hash, out var kind))
        {
            kind = ReportKinds.OfWords(Cells.Key(words));
            if (_kinds.Count < MaxRemembered)
            {
                _kinds[hash] = kind;
            }
        }

        return kind;
    }

    private Stamp UnusualTime(ReadOnlySpan<byte> time) => (conventions.TimeNumbers, Cells.Number(time)) switch
    {
        (_, double.NaN) => Stamps.ParseTyped(Cells.Text(time)),
        (_, < 0) => Stamp.Unreadable,
        (TimeNumbers.SpreadsheetDays, < 1e5 and var day) => Stamp.FromSpreadsheetDay(day),
        (TimeNumbers.ElapsedSeconds, < 1e8 and var seconds) => new Stamp(StampKind.Utc, (long)Math.Round(seconds * 1000)),
        (_, var count) => Stamp.FromEpoch(count),
    };
}
