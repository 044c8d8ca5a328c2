using CollisionRisk.Domain;
using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Models.Losses;

/// <summary>Prices a year of traffic, and then its accidents under any model.</summary>
internal sealed class Pricing
{
    private readonly LossModel _model;
    private readonly double _arrivalsPerH;
    private readonly double _meanWaitingHourUsd;
    private readonly double _waitingH;
    private readonly double _co2T;
    private readonly (CostPart Part, double Usd)[] _running;

    /// <param name="model">The figures.</param>
    /// <param name="usage">In a year.</param>
    public Pricing(LossModel model, Usage usage)
    {
        _model = model;
        static double Sum(HullTally tally, Func<Party, double> each) =>
            tally.Shares().Sum(share => share.Amount * each(share.Party));
        var passages = usage.Passages.Total;
        _arrivalsPerH = passages * Units.SecondsPerHour / Units.SecondsPerYear;
        _meanWaitingHourUsd = passages > 0 ? Sum(usage.Passages, WaitingHourUsd) / passages : 0;
        _waitingH = usage.WaitingH.Total;
        _co2T = model.Waiting.Co2TPerFuelT * Sum(usage.WaitingH, FuelTPerH);
        _running =
        [
            (CostPart.Waiting, Sum(usage.WaitingH, WaitingHourUsd)),
            (CostPart.Passage, Sum(usage.UnderWayH, HourUsd)),
            (CostPart.Pilots,
                Sum(usage.Piloted, ship => model.Fees.OfPilotUsd(model.CurvesOf(ship).GrossTonnage.At(ship.LengthM)))),
            (CostPart.Tugs, usage.Escorted.Total * model.Fees.Factor * model.Fees.TugUsd),
        ];
    }

    /// <param name="accidents">In a year.</param>
    /// <param name="closureShares">The shares of an accident's severities for traffic. Empty where it closes nothing.</param>
    public Loss Of(Involvement accidents, Func<Accident, IReadOnlyList<double>> closureShares)
    {
        var (loss, perUsd) = (new Loss { [LossMeasure.WaitingH] = _waitingH, [LossMeasure.Co2T] = _co2T }, _model.Money.PerUsd);
        foreach (var impact in ImpactsOf(accidents))
        {
            var (tonnes, spillUsd) = SpillOf(impact);
            loss[LossMeasure.Deaths] += FatalOf(impact).DeathsPerYear;
            loss[LossMeasure.Injuries] += InjuriesOf(impact);
            loss[LossMeasure.OilT] += impact.StruckPerYear * tonnes;
            loss[CostPart.Spills] += impact.StruckPerYear * spillUsd * perUsd;
            loss[CostPart.Repairs] += impact.PerYear * RepairUsd(impact) * perUsd;
        }

        foreach (var accident in Tiers.First)
        {
            var count = accidents.Count(accident);
            loss.Accidents += count;
            foreach (var (share, hours) in closureShares(accident).Zip(_model.Closure.HoursBySeverity))
            {
                loss[LossMeasure.ClosureH] += count * share * hours;
                loss[CostPart.Closures] +=
                    count * share * _model.Closure.ShipHours(hours, _arrivalsPerH) * _meanWaitingHourUsd * perUsd;
            }
        }

        loss[CostPart.Lives] = loss[LossMeasure.Deaths] * _model.Appraisal.YearlyPerDeathUsd * perUsd;
        loss[CostPart.Stated] = _model.Appraisal.PerYear(_model.MeasureCost.Now, _model.MeasureCost.PerYear);
        Array.ForEach(_running, cost => loss[cost.Part] = cost.Usd * perUsd);
        return loss;
    }

    /// <summary>What the F-N curve sums.</summary>
    public List<FatalAccidents> FatalAccidentsOf(Involvement accidents) => ImpactsOf(accidents).ConvertAll(FatalOf);

    private List<Impact> ImpactsOf(Involvement accidents)
    {
        List<Impact> impacts = [];
        foreach (var accident in Tiers.First)
        {
            double Severity(HullShare share) => accident == Accident.Fire
                ? _model.FireFactor
                : share.MeanSpeedRatio(_model.Speed.ReferenceMps, _model.Speed.Exponent);
            impacts.AddRange(accidents.Of(accident).Shares().Select(share => new Impact(accident, share, Severity(share))));
            impacts.AddRange(accidents.Of(accident, isDrifting: true).Shares().Select(share => new Impact(accident, share, 1)));
        }

        return impacts;
    }

    private FatalAccidents FatalOf(Impact impact)
    {
        var (people, ship) = (_model.People, impact.Share.Party);
        var chance = people.FatalChance.Of(impact.Accident, fireAs: Accident.Collision) * people.Factor * impact.Severity;
        var meanDeaths = _model.CurvesOf(ship).DeathsPerFatalAccident.At(ship.LengthM) * people.CrowdingOf(ship);
        return new FatalAccidents(impact.StruckPerYear * Math.Min(1, chance), Math.Max(1, meanDeaths), people.Aboard(ship));
    }

    private double InjuriesOf(Impact impact)
    {
        var (people, ship) = (_model.People, impact.Share.Party);
        var each = _model.CurvesOf(ship).InjuriesPerCollision.At(ship.LengthM) * people.CrowdingOf(ship)
            * people.Injuries.Of(impact.Accident, fireAs: Accident.Collision) * people.Factor * impact.Severity;
        return impact.StruckPerYear * Math.Min(each, people.Aboard(ship));
    }

    private (double Tonnes, double CostUsd) SpillOf(Impact impact)
    {
        var (oil, ship) = (_model.Oil, impact.Share.Party);
        var curves = _model.CurvesOf(ship);
        var aboard = oil.Aboard(
            curves.BunkerCapacityT.At(ship.LengthM),
            ship.Group.CarriesOil ? oil.LadenShare * curves.DeadweightT.At(ship.LengthM) : 0,
            Math.Max(1, curves.CargoTanks.At(ship.LengthM)));
        return oil.Expected(oil.Spills.Of(impact.Accident, fireAs: Accident.Grounding), aboard, impact.Severity);
    }

    private double RepairUsd(Impact impact)
    {
        var ship = impact.Share.Party;
        var damage = _model.CurvesOf(ship).Damage.Of(impact.Accident, fireAs: Accident.Collision);
        return (damage.RepairUsd.At(ship.LengthM) * _model.RepairFactor * impact.Severity)
            + (damage.HoursOutOfService.At(ship.LengthM) * HourUsd(ship));
    }

    private double HourUsd(Party ship) => _model.Waiting.TimeCostFactor * _model.CurvesOf(ship).HourUsd(ship.LengthM);

    private double FuelTPerH(Party ship) => _model.Waiting.FuelTPerH(
        _model.CurvesOf(ship).AuxiliaryKw.At(ship.LengthM), _model.CurvesOf(ship).BoilerKw.At(ship.LengthM));

    private double WaitingHourUsd(Party ship) => HourUsd(ship)
        + (FuelTPerH(ship) * (_model.Waiting.FuelUsdPerT + (_model.Waiting.Co2TPerFuelT * _model.Waiting.Co2UsdPerT)));

    /// <summary>
    /// One group's accidents of one kind. <c>Severity</c> is their harm over that of the source's mean accident.
    /// </summary>
    private readonly record struct Impact(Accident Accident, HullShare Share, double Severity)
    {
        public double PerYear => Share.Amount;

        /// <summary>
        /// Both ships of a collision need repair, and only the struck one, which is either, loses people and oil.
        /// </summary>
        public double StruckPerYear => Accident == Accident.Collision ? PerYear / 2 : PerYear;
    }
}
