using System.Runtime.CompilerServices;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>Reads a row of a table of positions.</summary>
internal sealed class RowParser(TableLayout layout, DateOrder dateOrder) : ILineParser
{
    /// <summary>NOAA stored the 12 bits of the course as a signed number of tenths.</summary>
    private const double NoaaCourseWrapDeg = 409.6;

    private const int MaxRemembered = 100_000;

    private readonly ColumnMap _columns = layout.Columns;
    private readonly RowSplitter _fields = new(layout.Separator);
    private readonly bool _isNoaa = layout.IsNoaa;
    private readonly bool _isMmsi = layout.Columns.HeaderSays(Column.Mmsi, "mmsi");
    private readonly bool _isUtc = layout.Columns.HeaderSays(Column.Time, "utc") || layout.Columns.HeaderSays(Column.Time, "gmt");
    private readonly int _fieldsNeeded =
        1 + new[] { Column.Mmsi, Column.Time, Column.Date, Column.Lat, Column.Lon }.Max(column => layout.Columns[column]);

    private readonly byte[] _dateAndTime = new byte[128];

    // Every row repeats its vessel's particulars, so each spelling of them is read once.
    private readonly Dictionary<ulong, (StaticReport? Report, bool HasUnreadableCell)> _particulars = [];

    public StampParser Stamps { get; } = new(dateOrder);

    public static StaticReport ReadParticulars(
        ReadOnlySpan<byte> row, RowSplitter fields, ColumnMap columns, ref bool hasUnreadableCell)
    {
        var sizes = new double[(int)Column.ToStarboard + 1];
        for (var column = Column.Length; column <= Column.ToStarboard; column++)
        {
            sizes[(int)column] = columns.ScaleOf(column)
                * Cells.Measure(fields.Field(row, columns[column]), columns.UnitOf(column), ref hasUnreadableCell);
        }

        double Size(Column whole, Column side) =>
            sizes[(int)whole] > 0 ? sizes[(int)whole] : sizes[(int)side] + sizes[(int)side + 1];
        var name = fields.Field(row, columns[Column.Name]);
        return StaticReport.FromRaw(
            Cells.SaysMissing(name) || name.SequenceEqual("-99"u8) ? null : Cells.Text(name),
            ShipTypes.CodeOf(fields.Field(row, columns[Column.ShipType])),
            Size(Column.Length, Column.ToBow),
            Size(Column.Beam, Column.ToPort),
            sizes[(int)Column.Draught]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Parse(ReadOnlySpan<byte> text, ref ParsedLine line)
    {
        _fields.Split(text);
        var id = Cell(text, Column.Mmsi);
        var lat = Cell(text, Column.Lat);
        line.VesselId = layout.HasTextIds ? Cells.IdOfText(id) : Cells.Id(id);
        var (latDeg, lonDeg) = _columns.Has(Column.Lat) && _columns.Has(Column.Lon)
            ? (Cells.Degrees(lat), Cells.Degrees(Cell(text, Column.Lon)))
            : Cells.Point(Cell(text, Column.Geometry));
        if ((double.IsNaN(latDeg) || text[0] == '#') && OtherThanData(text, ref line) is { } other)
        {
            line.Outcome = other;
            return;
        }

        // With more fields than headers, nothing says which column a value belongs to.
        if (_fields.Count < _fieldsNeeded || _fields.HasValueFrom(text, _columns.Headers.Length))
        {
            line.Outcome = Outcome.Malformed;
            return;
        }

        line.Stamp = Time(text);
        line.IsMmsi = _isMmsi;
        if ((StationKind(text, ref line) ?? (line.VesselId < 0 ? Outcome.NoVesselId : null)) is { } dropped)
        {
            line.Outcome = dropped;
            return;
        }

        ReadMovement(text, ref line);
        line.Detail = Particulars(text, ref line);

        // Some tables count longitude east from 0 to 360. AIS's "not available" is 181 exactly.
        var placed = line.Motion.Locate(latDeg, lonDeg is > 180 and <= 360 and not 181 ? lonDeg - 360 : lonDeg);
        line.Outcome = placed == Outcome.NoPosition && line.Detail is not null && lat.IsEmpty ? Outcome.StaticData : placed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ReadOnlySpan<byte> Cell(ReadOnlySpan<byte> row, Column column) => _fields.Field(row, _columns[column]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadMovement(ReadOnlySpan<byte> row, ref ParsedLine line)
    {
        var courseDeg = Number(row, Column.Cog, ref line);
        var sog = Motion.FromSpeed(Number(row, Column.Sog, ref line) * _columns.ScaleOf(Column.Sog));
        var cog = Motion.FromAngle(_isNoaa && courseDeg < 0 ? Math.Round(courseDeg + NoaaCourseWrapDeg, 2) : courseDeg);
        line.Motion.Sog = sog == Motion.NotAvailable && !layout.HasSog ? Motion.Absent : sog;
        line.Motion.Cog = cog == Motion.NotAvailable && !layout.HasCog ? Motion.Absent : cog;
        line.Motion.Heading = Motion.FromAngle(Number(row, Column.Heading, ref line));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Number(ReadOnlySpan<byte> row, Column column, ref ParsedLine line)
    {
        var cell = Cell(row, column);
        var number = Cells.Number(cell);
        return double.IsNaN(number) && !cell.IsEmpty
            ? Cells.Measure(cell, _columns.UnitOf(column), ref line.HasUnreadableCell)
            : number;
    }

    /// <summary>Files that were joined end to end repeat their header, and it may not be the same one.</summary>
    private Outcome? OtherThanData(ReadOnlySpan<byte> row, ref ParsedLine line)
    {
        var hasId = Cells.Id(Cell(row, Column.Mmsi)) >= 0;
        if (!hasId && !Cell(row, Column.Time).ContainsAnyInRange((byte)'0', (byte)'9')
            && new ColumnMap(_fields.Texts(row), _columns.Choices) is { Missing: [] } header)
        {
            var isSame = header.Headers.Select(Spelling.Key).SequenceEqual(_columns.Headers.Select(Spelling.Key));
            if (isSame || new ColumnMap(header.Headers, ColumnChoices.None).Missing is [])
            {
                line.Detail = isSame ? null : header;
                return Outcome.Header;
            }
        }

        return (row[0] == '#' && !hasId) || !_fields.HasValueFrom(row, 0) ? Outcome.Blank : null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outcome? StationKind(ReadOnlySpan<byte> row, ref ParsedLine line)
    {
        if (Cells.Id(Cell(row, Column.MessageType)) is > 0 and < 64 and var messageType)
        {
            line.MessageType = (byte)messageType;
            return MessageDecoder.ReasonToSkip(line.MessageType);
        }

        var station = Cell(row, Column.Station);
        if (station.IsEmpty || station.StartsWith("Class"u8))
        {
            return null;
        }

        return (station.SequenceEqual("Base Station"u8) ? "basestation" : Cells.Key(station)) switch
        {
            "basestation" => Outcome.BaseStation,
            "sarairborne" or "saraircraft" => Outcome.Aircraft,
            "aton" or "searchandrescuetransponder" or "manoverboarddevice" or "emergencypirb" => Outcome.AidOrBeacon,
            _ => null,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Stamp Time(ReadOnlySpan<byte> row)
    {
        var time = Cell(row, Column.Time);
        if (time.IsEmpty)
        {
            return default;
        }

        var date = Cell(row, Column.Date);
        if (!date.IsEmpty && date.Length + time.Length < _dateAndTime.Length)
        {
            date.CopyTo(_dateAndTime);
            _dateAndTime[date.Length] = (byte)' ';
            time.CopyTo(_dateAndTime.AsSpan(date.Length + 1));
            time = _dateAndTime.AsSpan(0, date.Length + 1 + time.Length);
        }

        var stamp = Stamps.ParseAll(time);
        stamp = stamp.Kind == StampKind.Unreadable ? UnusualTime(time) : stamp;
        return _isUtc && stamp.Kind == StampKind.Local ? stamp with { Kind = StampKind.Utc } : stamp;
    }

    private Stamp UnusualTime(ReadOnlySpan<byte> time) => (layout.TimeNumbers, Cells.Number(time)) switch
    {
        (_, double.NaN) => Stamps.ParseTyped(Cells.Text(time)),
        (_, < 0) => Stamp.Unreadable,
        (TimeNumbers.SpreadsheetDays, < 1e5 and var day) => Stamp.FromSpreadsheetDay(day),
        (TimeNumbers.ElapsedSeconds, < 1e8 and var seconds) => new Stamp(StampKind.Utc, (long)Math.Round(seconds * 1000)),
        (_, var count) => Stamp.FromEpoch(count),
    };

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private StaticReport? Particulars(ReadOnlySpan<byte> row, ref ParsedLine line)
    {
        var hash = 0UL;
        for (var column = Column.Name; column <= Column.ToStarboard; column++)
        {
            hash = Cells.Hash(hash, _fields.Field(row, _columns[column]));
        }

        if (!_particulars.TryGetValue(hash, out var known))
        {
            if (_particulars.Count == MaxRemembered)
            {
                _particulars.Clear();
            }

            var report = ReadParticulars(row, _fields, _columns, ref known.HasUnreadableCell);
            known.Report = report == StaticReport.Empty ? null : report;
            _particulars[hash] = known;
        }

        line.HasUnreadableCell |= known.HasUnreadableCell;
        return known.Report;
    }
}
