using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Reading;

namespace CollisionRisk.Ais.Cleaning;

/// <summary>One MMSI, or other id, and the first thing it ever said of each of its particulars.</summary>
internal sealed class Sender(long id, int index, bool isMmsi)
{
    /// <summary>The report that was noted last, with its index in the <see cref="Fleet"/>.</summary>
    public (StaticReport? Report, long TimeMs, int Index) LastSaid, LastSaidInland;

    private long _nameMs = long.MaxValue, _typeMs = long.MaxValue, _lengthMs = long.MaxValue, _beamMs = long.MaxValue;
    private long _draughtMs = long.MaxValue, _centreMs = long.MaxValue, _inlandMs = long.MaxValue;

    public long Id => id;

    public int Index => index;

    /// <summary>Stands in for particulars that a track ended too early to hear.</summary>
    public StaticReport FirstSaid { get; private set; } = StaticReport.Empty;

    /// <summary>Why this is no ship, where the form of its MMSI says so (ITU-R M.585).</summary>
    public Outcome? NotAShip => !isMmsi ? null : id switch
    {
        >= 111_200_000 and < 111_800_000 => Outcome.Aircraft,
        (>= 992_000_000 and < 998_000_000) or (>= 970_000_000 and < 975_000_000) => Outcome.AidOrBeacon,
        _ => null,
    };

    public void Note(StaticReport report, long timeMs)
    {
        FirstSaid = new StaticReport(
            IsFirst(report.Name is not null, timeMs, ref _nameMs) ? report.Name : FirstSaid.Name,
            IsFirst(report.ShipType is not null, timeMs, ref _typeMs) ? report.ShipType : FirstSaid.ShipType,
            IsFirst(report.LengthM is not null, timeMs, ref _lengthMs) ? report.LengthM : FirstSaid.LengthM,
            IsFirst(report.BeamM is not null, timeMs, ref _beamMs) ? report.BeamM : FirstSaid.BeamM,
            IsFirst(report.DraughtM is not null, timeMs, ref _draughtMs) ? report.DraughtM : FirstSaid.DraughtM)
        {
            Centre = IsFirst(report.Centre is not null, timeMs, ref _centreMs) ? report.Centre : FirstSaid.Centre,
            Inland = IsFirst(report.Inland is not null, timeMs, ref _inlandMs) ? report.Inland : FirstSaid.Inland,
        };
    }

    private static bool IsFirst(bool isSaid, long timeMs, ref long firstMs)
    {
        var isFirst = isSaid && timeMs < firstMs;
        firstMs = isFirst ? timeMs : firstMs;
        return isFirst;
    }
}
