using CollisionRisk.Domain.Geometry;
using CollisionRisk.Files.Times;

namespace CollisionRisk.Ais.Tables;

/// <summary>
/// Finds units that a file does not state. Speeds and courses must agree with the steps between a ship's positions. Where the
/// first records hold too few steps, whole numbers far out of range show the units of AIS itself.
/// </summary>
internal sealed class UnitSurvey
{
    private const int MinSteps = 4;
    private const double MinStepS = 10;
    private const double MaxStepS = 600;
    private const double MinSpeedKn = 2;
    private const double SpeedTolerance = 0.12;
    private const double MinAgreeingShare = 0.7;
    private const double AngleToleranceDeg = 12;

    private static readonly Column[] Surveyed = [Column.Lat, Column.Lon, Column.Sog, Column.Cog, Column.Heading, Column.Draught];

    private readonly List<Report> _reports = [];
    private readonly List<(Report From, Report To)> _steps = [];
    private readonly HashSet<Column> _stated = [];
    private readonly Dictionary<Column, ValueUnit> _units = [];

    public UnitSurvey(Record record, IEnumerable<byte[]> texts, Conventions conventions)
    {
        RecordReader dayFirst = new(conventions, DateOrder.DayFirst), monthFirst = new(conventions, DateOrder.MonthFirst);
        foreach (var text in texts)
        {
            var stamp = dayFirst.Time(text, record) is { IsTime: true } read ? read : monthFirst.Time(text, record);
            if (stamp.IsTime && dayFirst.VesselId(text, record) is { } id)
            {
                _reports.Add(new Report(id, stamp.TimeMs / 1000.0, Values(text, record)));
            }
        }

        // Counted times may be in any unit, so they say nothing of speeds.
        if (conventions.TimeNumbers != TimeNumbers.ElapsedSeconds)
        {
            FindSteps();
        }
    }

    public Dictionary<Column, ValueUnit> Units(bool mayBeProjected)
    {
        var hasRawCourses = AreWholeAndOutOfRange(Column.Cog, usualMax: 511, max: 3600);
        var places = PlaceUnits(mayBeProjected);
        var fits = (
            from place in places
            from speed in SpeedUnits(isRaw: place is not null)
            select new Fit(place, speed, AgreeingShare(place?.Scale ?? 1, speed?.Scale ?? 1))).ToList();
        var fit = fits.Where(each => each.Share >= MinAgreeingShare).MaxBy(each => each.Share) ?? new Fit(
            hasRawCourses && places.Contains(ValueUnit.AisPlace) ? ValueUnit.AisPlace : null,
            AreWholeAndOutOfRange(Column.Sog, usualMax: hasRawCourses ? 30 : 60, max: 1023) ? ValueUnit.TenthsOfKnots : null,
            0);
        Note(Column.Lat, fit.Place);
        Note(Column.Lon, fit.Place);
        Note(Column.Sog, fit.Speed);
        Note(Column.Cog, AngleUnit(Column.Cog, fit.Place?.Scale ?? 1));
        Note(Column.Heading, AngleUnit(Column.Heading, fit.Place?.Scale ?? 1));

        // AIS cannot say more than 25.5 m, and a draught in feet stays under 80.
        var isDraughtRaw = AreWholeAndOutOfRange(Column.Draught, usualMax: 25, max: 255)
            && (_units.Count > 0 || _reports.Exists(report => report[Column.Draught] > 80));
        Note(Column.Draught, isDraughtRaw ? ValueUnit.Decimetres : null);
        return _units;
    }

    private static double Median(IEnumerable<double> values) => values.Order().ToList() is { Count: >= MinSteps } sorted
        ? sorted[sorted.Count / 2]
        : double.NaN;

    private static PlaneVector Run((Report From, Report To) step, double placeScale) =>
        LocalPlane.Displacement(step.From.Position(placeScale), step.To.Position(placeScale));

    private static double MeanSpeedKn((Report From, Report To) step, double placeScale) =>
        Run(step, placeScale).Length / (step.To.TimeS - step.From.TimeS) / Domain.Units.MetresPerSecondPerKnot;

    private double[] Values(byte[] text, Record record)
    {
        var values = new double[(int)Column.Draught + 1];
        foreach (var column in Surveyed)
        {
            var number = values[(int)column] = Cells.Number(record.Value(text, column));
            if (!double.IsNaN(number) && record.UnitOf(column) is { } unit)
            {
                values[(int)column] *= unit.Scale;
                _stated.Add(column);
            }
        }

        return values;
    }

    private void FindSteps()
    {
        var placed = _reports.FindAll(report => !double.IsNaN(report[Column.Lat] + report[Column.Lon]));
        placed.Sort((a, b) => a.Id != b.Id ? a.Id.CompareTo(b.Id) : a.TimeS.CompareTo(b.TimeS));
        for (int from = 0, to = 1; to < placed.Count; to++)
        {
            var timeS = placed[to].TimeS - placed[from].TimeS;
            if (placed[to].Id == placed[from].Id && timeS is >= MinStepS and <= MaxStepS)
            {
                _steps.Add((placed[from], placed[to]));
            }

            from = placed[to].Id == placed[from].Id && timeS < MinStepS ? from : to;
        }
    }

    private void Note(Column column, ValueUnit? unit)
    {
        if (unit is not null && !_stated.Contains(column))
        {
            _units[column] = unit;
        }
    }

    private List<double> Positive(Column column) => [.. _reports.Select(report => report[column]).Where(value => value > 0)];

    private bool AreWholeAndOutOfRange(Column column, double usualMax, double max)
    {
        // The largest is AIS's "not available", which some tables leave unscaled among scaled values.
        var values = Positive(column).FindAll(value => value != max);
        return !_stated.Contains(column) && values.TrueForAll(double.IsInteger)
            && values.Count(value => value > usualMax && value < max) * 5 > values.Count;
    }

    /// <summary>Null is degrees.</summary>
    private List<ValueUnit?> PlaceUnits(bool mayBeProjected)
    {
        var placed = _reports.FindAll(report => !double.IsNaN(report[Column.Lat] + report[Column.Lon]));
        bool Fits(double scale) => placed.Count(report => report.Position(scale) is { LatDeg: >= -91 and <= 91 } point
            && Math.Abs(point.LonDeg) <= 360) * 10 >= placed.Count * 9;
        ValueUnit[] raw = [ValueUnit.AisPlace, new("1e-6deg", 1e-6), new("1e-7deg", 1e-7)];
        return Fits(1) || mayBeProjected || _stated.Contains(Column.Lat)
            || !placed.TrueForAll(report => double.IsInteger(report[Column.Lat]) && double.IsInteger(report[Column.Lon]))
            ? [null]
            : [.. raw.Where(unit => Fits(unit.Scale))];
    }

    /// <summary>
    /// Null is knots. Two unknown scales could cancel out, so raw positions admit only the speeds that go with them.
    /// </summary>
    private List<ValueUnit?> SpeedUnits(bool isRaw)
    {
        string[] whole = Positive(Column.Sog).TrueForAll(double.IsInteger) ? ["0.1kn", "0.01kn", "cm/s", "mm/s"] : [];
        var names = _stated.Contains(Column.Sog) ? [] : isRaw ? whole.Take(1) : ["km/h", "m/s", .. whole];
        return [null, .. names.Select(name => ValueUnit.Parse(name, Column.Sog))];
    }

    private double AgreeingShare(double placeScale, double speedScale)
    {
        var (moving, agreeing) = (0, 0);
        foreach (var step in _steps)
        {
            if (step.From[Column.Sog] > 0 && MeanSpeedKn(step, placeScale) is >= MinSpeedKn and var meanKn)
            {
                moving++;
                agreeing += Math.Abs((step.From[Column.Sog] * speedScale / meanKn) - 1) <= SpeedTolerance ? 1 : 0;
            }
        }

        return moving < MinSteps ? 0 : (double)agreeing / moving;
    }

    private ValueUnit? AngleUnit(Column column, double placeScale)
    {
        var moving = _steps.FindAll(step => step.From[column] is >= 0 and not 511 && MeanSpeedKn(step, placeScale) >= MinSpeedKn);
        double ErrorDeg(double scale) => Median(moving.Select(step => step.From[column] * scale is < 360 and var angleDeg
            ? Math.Abs(Math.IEEERemainder(angleDeg - Run(step, placeScale).BearingDeg, 360))
            : 180));
        var usualErrorDeg = ErrorDeg(1);
        if (usualErrorDeg <= AngleToleranceDeg / 4)
        {
            return null;
        }

        var values = Positive(column);
        ValueUnit[] others = values.TrueForAll(double.IsInteger) ? [ValueUnit.TenthsOfDegrees, new("0.01deg", 0.01)]
            : values.TrueForAll(value => value < 2.01 * Math.PI) ? [ValueUnit.Radians]
            : [];
        return others.Where(unit => ErrorDeg(unit.Scale) < Math.Min(AngleToleranceDeg, usualErrorDeg / 3))
            .MinBy(unit => ErrorDeg(unit.Scale))
            ?? (AreWholeAndOutOfRange(column, usualMax: 511, max: 3600) ? ValueUnit.TenthsOfDegrees
                : others is [var radians] && double.IsNaN(usualErrorDeg) && values.Distinct().Count() > 20 ? radians
                : null);
    }

    private sealed record Fit(ValueUnit? Place, ValueUnit? Speed, double Share);

    /// <param name="Values">By <see cref="Column"/>. Those of a stated unit are converted.</param>
    private sealed record Report(long Id, double TimeS, double[] Values)
    {
        public double this[Column column] => Values[(int)column];

        public GeoPoint Position(double scale) => new(this[Column.Lat] * scale, this[Column.Lon] * scale);
    }
}
