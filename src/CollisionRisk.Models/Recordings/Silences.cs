using CollisionRisk.Domain;
using CollisionRisk.Domain.Tracks;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.Models.Recordings;

/// <summary>
/// Tells outages from empty water. A receiver that hears no base station or moored ship is silent whenever no ship is near,
/// and leaving such time out would raise every rate. So a silence is an outage only on evidence.
/// </summary>
internal sealed class Silences
{
    private const double Unlikely = 0.02;
    private const double EmptySpellS = 1800;
    private const double DayS = Units.SecondsPerDay;

    // Random traffic leaves the water empty for this many usual waits about a thousandth of the time.
    private const double LongestInWaits = 9;

    // Where the usual wait is shorter than this, a whole date with no ship is more likely a missing file.
    private const double MissingDateWaitS = 5 * Units.SecondsPerHour;

    private readonly List<Period> _all;
    private readonly List<Hearing> _hearings;
    private readonly List<Hearing> _sailed;

    private Silences(ITrackSource source)
    {
        _all = Between(source.ObservedPeriods);
        _hearings = Hearing.In(source, Math.Min(Units.SecondsPerHour, _all.Min(silence => silence.DurationS)));
        _sailed = _hearings.FindAll(hearing => hearing.HasMoved);
    }

    public static List<Period> Between(IReadOnlyList<Period> periods) =>
        [.. periods.Zip(periods.Skip(1), (before, after) => new Period(before.EndS, after.StartS))];

    /// <summary>In order. Reads the source once, if it has any silence.</summary>
    public static List<Period> OutagesIn(ITrackSource source) =>
        source.ObservedPeriods.Count > 1 ? new Silences(source).Outages(source.ObservedPeriods) : [];

    private List<Period> Outages(IReadOnlyList<Period> heard)
    {
        var (paths, hasStation) = (_sailed.FindAll(hearing => hearing.KeepsPath), EmptySpellsHeard(heard) >= 3 * _all.Count);
        var witnessed = _all.Where(silence => CutsShipsOff(silence, paths) || (hasStation && HasEdgeWithNoShip(silence)))
            .ToHashSet();
        Period[] waits = [.. _sailed.Zip(_sailed.Skip(1), (one, next) => new Period(one.Period.StartS, next.Period.StartS))
            .Where(wait => !witnessed.Any(outage => outage.OverlapS(wait) > 0))];
        var medianS = waits.Select(wait => wait.DurationS).Median();
        return [.. _all.Where(silence =>
            witnessed.Contains(silence) || (IsTooLong(silence, waits, medianS) && !Recurs(silence)))];
    }

    private bool CutsShipsOff(Period silence, List<Hearing> paths)
    {
        var chance = 1.0;
        foreach (var hearing in _hearings.TakeWhile(_ => chance >= Unlikely))
        {
            chance *= IsLostAt(hearing, silence) ? hearing.ChanceOfEnd(isLoss: true, paths)
                : IsFoundAt(hearing, silence) ? hearing.ChanceOfEnd(isLoss: false, paths)
                : 1;
        }

        return chance < Unlikely;
    }

    private static bool IsLostAt(Hearing hearing, Period silence) =>
        hearing.Period.EndS <= silence.StartS && silence.StartS - hearing.Period.EndS < hearing.NoticeS;

    private static bool IsFoundAt(Hearing hearing, Period silence) =>
        hearing.Period.StartS >= silence.EndS - 1 && hearing.Period.StartS - silence.EndS < hearing.NoticeS;

    private bool HasEdgeWithNoShip(Period silence) =>
        !_sailed.Exists(hearing => IsLostAt(hearing, silence)) || !_sailed.Exists(hearing => IsFoundAt(hearing, silence));

    // Something fixed is in reach of a receiver that goes on being heard while no ship sails.
    private int EmptySpellsHeard(IReadOnlyList<Period> heard)
    {
        var (count, busyUntilS) = (0, double.NegativeInfinity);
        foreach (var (startS, endS) in _sailed.Select(hearing => hearing.Period))
        {
            count += startS - busyUntilS > EmptySpellS
                && heard.Any(period => period.Contains(busyUntilS) && period.Contains(startS))
                ? 1
                : 0;
            busyUntilS = Math.Max(busyUntilS, endS);
        }

        return count;
    }

    // The usual wait is that from a random moment to the next ship, which allows for convoys. Other missing days are left out.
    private static bool IsTooLong(Period silence, Period[] waits, double medianS)
    {
        var longestS = Math.Max(Math.Max(DayS, silence.DurationS / 2), 5 * medianS);
        var (count, sumS, sumOfSquares) = (0, 0.0, 0.0);
        foreach (var wait in waits.Where(wait => wait.DurationS < longestS && wait.OverlapS(silence) == 0))
        {
            (count, sumS, sumOfSquares) = (count + 1, sumS + wait.DurationS, sumOfSquares + (wait.DurationS * wait.DurationS));
        }

        var (usualS, holdsDate) = (sumOfSquares / (2 * sumS), (Math.Ceiling(silence.StartS / DayS) + 1) * DayS <= silence.EndS);
        return count < 5 || sumS == 0
            ? holdsDate
            : silence.DurationS > LongestInWaits * usualS || (holdsDate && usualS < MissingDateWaitS);
    }

    // A waterway that shuts for the night is empty at the same hours of the day before or after.
    private bool Recurs(Period silence) => silence.DurationS < DayS && _all.Any(other => other.DurationS < DayS
        && ((double[])[-DayS, DayS]).Any(shiftS =>
            other.OverlapS(new Period(silence.StartS + shiftS, silence.EndS + shiftS)) > 0.7 * silence.DurationS));
}
