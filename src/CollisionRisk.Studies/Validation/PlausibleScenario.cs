using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Fitting;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Studies.Validation;

/// <summary>
/// What a fitted scenario could as well have been on other days. Each fitted value is moved by its standard error, which follows
/// from the ships that the fitted days held, and the whole by how much days differ.
/// </summary>
internal sealed class PlausibleScenario
{
    // Small streams borrow their spreads from others of their kind.
    private const double FewestForSpread = 10;

    private readonly ScenarioSettings _fitted;
    private readonly double _fittedYears;
    private RandomStream _random;

    private PlausibleScenario(ScenarioSettings fitted, double fittedDays, RandomStream random) =>
        (_fitted, _fittedYears, _random) = (fitted, fittedDays / Units.DaysPerYear, random);

    public static ScenarioSettings Draw(ScenarioSettings fitted, DayToDay days, double judgedDays, RandomStream random) =>
        new PlausibleScenario(fitted, days.FittedDays, random).Draw(days, judgedDays);

    private ScenarioSettings Draw(DayToDay days, double judgedDays)
    {
        // Both the fitted days and the judged ones are means of a few. A river's flow lasts, so more days do not even it out.
        var (ofFitted, ofJudged) = (1 / Math.Max(1, days.FittedDays), 1 / Math.Max(1, judgedDays));
        var traffic = Factor(days.TrafficShare * Math.Sqrt(ofFitted + ofJudged));
        var speed = Factor(days.SpeedShare * Math.Sqrt(ofFitted + ofJudged));
        var (current, wander) = (_fitted.Weather.Current, _fitted.Transit.Wander);
        var lanes = _fitted.AllLanes.Distinct().ToDictionary(each => each, Moved);
        var ships = _fitted.Traffic.Streams.Sum(stream => stream.PerYear) * _fittedYears;
        return _fitted with
        {
            Traffic = _fitted.Traffic with
            {
                Streams = [.. _fitted.Traffic.Streams.Select(stream => stream with
                {
                    PerYear = stream.PerYear * traffic * CountFactor(stream.PerYear * _fittedYears),
                    SpeedMps = EachWay(direction => Moved(stream.SpeedMps[direction], ShipsOf(stream, direction))
                        .Select(speedMps => speed * Math.Max(speedMps, Units.MetresPerSecondPerKnot / 2))),
                    Lanes = stream.Lanes is null ? null : lanes[stream.Lanes],
                })],
            },
            Weather = _fitted.Weather with
            {
                Current = current with
                {
                    MeanForwardMps = current.MeanForwardMps + (days.CurrentMps * Math.Sqrt(1 + ofFitted) * _random.NextNormal()),
                },
            },
            Vts = _fitted.Vts with
            {
                // The slack rests on half of each convoy; and a fitted convoy closes when its day's ships were through.
                GapSlackS = _fitted.Vts.GapSlackS is { } slack
                    ? EachWay(direction => Moved(slack[direction], ships / 4).Select(slackS => Math.Max(0, slackS)))
                    : null,
                Convoys = [.. _fitted.Vts.Convoys.Select(convoy => convoy with { Window = Stretched(convoy.Window, traffic) })],
            },
            Transit = _fitted.Transit with
            {
                Lanes = lanes[_fitted.Transit.Lanes],
                Wander = wander with { Sd = wander.Sd * SpreadFactor(ships) },
            },
            LocalTraffic = _fitted.LocalTraffic with
            {
                Routes = [.. _fitted.LocalTraffic.Routes.Select(route => route with
                {
                    TripsPerDay = route.TripsPerDay * traffic * CountFactor(route.TripsPerDay * days.FittedDays),
                })],
            },
        };
    }

    private static ByDirection<T> EachWay<T>(Func<Direction, T> value) => new(value(Direction.Forward), value(Direction.Reverse));

    private static DirectionWindow Stretched(DirectionWindow window, double factor) => window with
    {
        ToS = (window.FromS + Math.Round(Math.Min(Units.SecondsPerDay, factor * window.DurationS))) % Units.SecondsPerDay,
    };

    private double ShipsOf(ArrivalStream stream, Direction direction) =>
        stream.PerYear * stream.DirectionShares[direction] * _fittedYears;

    private ShipLanes Moved(ShipLanes lanes)
    {
        var ships = EachWay(direction => _fitted.Traffic.Streams.Where(stream => (stream.Lanes ?? _fitted.Transit.Lanes) == lanes)
            .Sum(stream => ShipsOf(stream, direction)));
        return new ShipLanes(
            EachWay<IReadOnlyList<double>>(direction => [.. lanes.ByGate[direction].Select((share, gate) =>
                share + (_fitted.Transit.Wander.SdAt(gate) * _random.NextNormal() / Math.Sqrt(Math.Max(1, ships[direction]))))]),
            EachWay(direction => Moved(lanes.Lateral[direction], ships[direction])));
    }

    private Variate Moved(Variate fitted, double ships)
    {
        var (median, sd) = (fitted.Quantile(0.5), (fitted.Quantile(0.84) - fitted.Quantile(0.16)) / 2);
        var (shift, spread) = (sd * _random.NextNormal() / Math.Sqrt(Math.Max(1, ships)), SpreadFactor(ships));
        return fitted.Select(value => median + shift + (spread * (value - median)));
    }

    private double CountFactor(double count) => Factor(1 / Math.Sqrt(Math.Max(1, count)));

    private double SpreadFactor(double count) => Factor(1 / Math.Sqrt(2 * Math.Max(FewestForSpread, count)));

    // Lognormal, with a mean of 1.
    private double Factor(double sd)
    {
        var logSd = Math.Sqrt(Math.Log(1 + (sd * sd)));
        return Math.Exp(logSd * (_random.NextNormal() - (logSd / 2)));
    }
}
