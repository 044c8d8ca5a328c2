using CollisionRisk.Domain;
using CollisionRisk.Models.Losses;
using CollisionRisk.Scenarios.Yaml;
using static CollisionRisk.Scenarios.Sections.CommonFields;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>
/// The <c>losses</c> section. Its defaults are in the bundled <c>risk/losses.yaml</c>. Each draw of its ranges reads it again, so
/// its larger parts remember what they read.
/// </summary>
internal static class LossFields
{
    public const string Path = "losses";

    private const string BundledCurrency = "USD";
    private const int BundledPriceYear = 2024;

    private static readonly Field<double> Amount = Fields.Number(0, 1e12);
    private static readonly Field<double> Persons = Fields.Number(1, 10_000);

    private static readonly Field<SizeCurve> Curve = Fields.List(Fields.Number(-1e12, 1e12), 2, 2)
        .Where(pair => pair[0] >= 0 && Math.Abs(pair[1]) <= 6
            ? null
            : "expected [the value at 100 m, the power of length], the first from 0 and the second from -6 to 6")
        .Select(pair => new SizeCurve(pair[0], pair[1]))
        .Or(node => node is YamlScalar, Amount.Select(value => new SizeCurve(value)));

    private static readonly Field<Money> Money = Section.Of(section => (
            Currency: section.Required(
                "currency", Fields.Text.Where(text => text.Length <= 8 ? null : "expected a code such as EUR"),
                "Of all results."),
            Year: section.Required("price_year", Fields.Integer(1900, 2500), "Of all results."),
            PerUsd: section.Optional(
                "per_usd", Fields.Number(1e-6, 1e9), double.NaN, "What a US dollar of 2024 comes to in that money.")))
        .Where(money => double.IsNaN(money.PerUsd) && (money.Currency, money.Year) != (BundledCurrency, BundledPriceYear)
            ? $"add 'per_usd': what a US dollar of {BundledPriceYear} comes to in {money.Currency} of {money.Year}"
            : null)
        .Select(money => new Money(money.Currency, money.Year, double.IsNaN(money.PerUsd) ? 1 : money.PerUsd)).Remembered();

    private static readonly Field<(double, double)> Measure = Section.Of(section => (
        section.Required("cost_now", Fields.Number(-1e18, 1e18), "Paid once, at the start."),
        section.Required("cost_per_year", Fields.Number(-1e18, 1e18), "Beyond waiting, pilots and escort tugs."))).Remembered();

    private static readonly Field<Appraisal> Appraisal = Section.Of(section => new Appraisal(
        section.Required("years", Fields.Integer(1, 200), "Over which a measure is judged."),
        section.Required("discount_rate", Fields.Measure(Quantity.Share, 0, 0.5), "For money, and not for lives."),
        section.Required("per_death_usd", Amount, "What averting a death is worth: the criterion for GCAF and NCAF."),
        section.Required("per_tonne_usd", Amount, "The criterion for the cost of averting a tonne of spilt oil.")));

    private static readonly Field<(double, double)> SpeedRule = Section.Of(section => (
        section.Required("reference", Headway, "The speed of the sources' mean accident."),
        section.Required("exponent", Fields.Number(0, 4), "Harm goes as speed to this power.")));

    private static readonly Field<PerAccident<double>> Chances = ByAccident(Fields.Share).Remembered();
    private static readonly Field<PerAccident<double>> Ratios = ByAccident(Factor).Remembered();

    private static readonly Field<(double AtNoLength, double GrowthPerM)> Passengers = Section.Of(section => (
        section.Required("at_no_length", Persons, "People aboard are this..."),
        section.Required("growth_per_metre", Fields.Number(0, 0.02), "...times exp(this x length)."))).Remembered();

    private static readonly Field<PeopleModel> People = Section.Of(section => new PeopleModel
    {
        FatalChance = section.Required("fatal_chance", Chances, "That an accident kills anyone aboard."),
        Injuries = section.Required("injuries", Ratios, "Over those of a collision."),
        Factor = section.Required("factor", Factor, "On deaths and injuries."),
        SmallCrew = section.Required("small_crew", Persons, "Aboard a ship of up to 120 m."),
        LargeCrew = section.Required("large_crew", Persons, "Aboard a longer one."),
        AboardCraft = section.Required("craft", Persons, "Aboard a local boat that is no ferry."),
        AboardFerry = section.Required("ferry", Persons, "Aboard a local ferry."),
        UsualFerryLoad = section.Required("usual_ferry_load", Persons, "The load for which the ferry's curves hold."),
        Passengers = section.Required("passenger_ship", Passengers, "People aboard a passenger ship."),
    });

    private static readonly Field<double> Tanks =
        Fields.Number(0, 100).Or(node => node is YamlScalar { Text: "all" }, Fields.Choice(("all", double.PositiveInfinity)));

    private static readonly Field<PerAccident<IReadOnlyList<Spill>>> Spills = ByAccident(Fields
        .List(
            Section.Of(section => new Spill(
                section.Required("chance", Fields.Share, "Of this outcome."),
                section.Required("tanks", Tanks, "What is lost of one bunker tank and of one cargo tank, or all."))),
            0, 20)
        .Where(spills => spills.Sum(spill => spill.Chance) <= 1 + 1e-9 ? null : "the chances sum to more than 1")).Remembered();

    private static readonly Field<OilModel> Oil = Section.Of(section => new OilModel
    {
        Spills = section.Required("spills", Spills, "The outcomes that spill."),
        ChanceFactor = section.Required("chance_factor", Factor, "On their chances, such as for double hulls."),
        BunkerTanks = section.Required("bunker_tanks", Fields.Number(1, 100), "In which a ship's own fuel lies."),
        BunkersFull = section.Required("bunkers_full", Fields.Share, "How full they are."),
        LadenShare = section.Required("laden_share", Fields.Share, "A laden tanker's cargo over its deadweight."),
        FirstTonneUsd = section.Required("first_tonne_usd", Amount, "A spill costs this..."),
        CostExponent = section.Required("cost_exponent", Fields.Number(0.1, 2), "...times its tonnes to this power."),
    });

    private static readonly Field<double> ClosedH = Duration.Select(seconds => seconds / Units.SecondsPerHour);

    private static readonly Field<ClosureModel> Closure = Section.Of(section => new ClosureModel(
        Array.ConvertAll(["low", "medium", "high"], name => section.Required(name, ClosedH, "At this severity for traffic.")),
        section.Required("load", Fields.Measure(Quantity.Share, 0, 0.99), "Arrivals over the rate at which a backlog clears.")));

    private static readonly Field<WaitingModel> Waiting = Section.Of(section => new WaitingModel
    {
        TimeCostFactor = section.Required("time_cost_factor", Factor, "On what an hour costs any ship."),
        AuxiliaryGPerKwh = section.Required("auxiliary_g_per_kwh", Fields.Number(0, 1000), "Fuel that generators burn."),
        BoilerGPerKwh = section.Required("boiler_g_per_kwh", Fields.Number(0, 1000), "Fuel that boilers burn."),
        Co2TPerFuelT = section.Required("co2_per_fuel", Fields.Number(0, 4), "By weight."),
        FuelUsdPerT = section.Required("fuel_per_tonne_usd", Amount, "Its price."),
        Co2UsdPerT = section.Required("co2_per_tonne_usd", Amount, "Its price."),
    });

    private static readonly Field<Fees> Fees = Section.Of(section => new Fees(
        section.Required("pilot_usd", Amount, "For a passage of a ship of up to 1,000 GT."),
        section.Required("pilot_per_1000_gt_usd", Amount, "For each further 1,000 GT or part."),
        section.Required("tug_usd", Amount, "For an escorted passage."),
        section.Required("factor", Factor, "Scales them all.")));

    private static readonly Field<Damage> Damage = Section.Of(section => new Damage(
        section.Required("repair_usd", Curve, "On average."), section.Required("hours_lost", Curve, "Out of service.")));

    private static readonly Field<TimeCost> Time = Section.Of(section => new TimeCost(
        section.Required("fixed", Amount, "For any ship."),
        section.Optional("per_dwt", Amount, 0, "For each tonne of deadweight."),
        section.Optional("per_gt", Amount, 0, "For each gross ton.")));

    private static readonly Field<ShipCurves> Ship = Section.Of(section => new ShipCurves
    {
        DeadweightT = section.Required("deadweight_t", Curve, "One number, or [the value at 100 m, the power of length]."),
        GrossTonnage = section.Required("gross_tonnage", Curve, "Likewise."),
        BunkerCapacityT = section.Required("bunkers_t", Curve, "The fuel that it can hold."),
        CargoTanks = section.Optional("cargo_tanks", Curve, default, "Of a tanker."),
        DeathsPerFatalAccident = section.Required("deaths_per_fatal_accident", Curve, "On average."),
        InjuriesPerCollision = section.Required("injuries_per_collision", Curve, "Aboard the struck ship."),
        AuxiliaryKw = section.Required("auxiliary_kw", Curve, "At anchor."),
        BoilerKw = section.Required("boiler_kw", Curve, "At anchor."),
        Time = section.Required("hour_usd", Time, "Capital, crew and upkeep for an hour."),
        Damage = AskByAccident(section, Damage),
    });

    private static readonly Field<ShipCurves[]> Ships = Section.Of(section => Array.ConvertAll(
        Enum.GetValues<ShipKind>(), kind => section.Required(Fields.NameOf(kind), Ship, "Its figures by length."))).Remembered();

    public static Field<LossModel> Losses { get; } = Section.Of(section =>
    {
        DoubtRanges.Ask(section);
        return new LossModel
        {
            Money = section.Required("money", Money, "What results are stated in."),
            MeasureCost = section.Required("measure", Measure, "What this scenario costs to bring about, in that money."),
            Appraisal = section.Required("appraisal", Appraisal, "How a measure is judged."),
            HistoryFactor = section.Required("history_factor", Factor, "On accidents whose level is calibrated to history."),
            Speed = section.Required("speed", SpeedRule, "How harm grows with the speed at impact."),
            FireFactor = section.Required("fire_factor", Factor, "On the harm of a fire."),
            RepairFactor = section.Required("repair_factor", Factor, "On the cost of repairs."),
            People = section.Required("people", People, "Deaths and injuries."),
            Oil = section.Required("oil", Oil, "Spills, and their cost."),
            Closure = section.Required("closure", Closure, "How long an accident closes the waterway."),
            Waiting = section.Required("waiting", Waiting, "What ships' time costs, and the fuel that they burn at anchor."),
            Fees = section.Required("fees", Fees, "Of pilots and escort tugs."),
            Ships = section.Required("ships", Ships, "Each kind of ship."),
        };
    }).Remembered();

    private static Field<PerAccident<T>> ByAccident<T>(Field<T> field) => Section.Of(section => AskByAccident(section, field));

    private static PerAccident<T> AskByAccident<T>(Section section, Field<T> field) => new(
        section.Required("collision", field, "For a collision."),
        section.Required("grounding", field, "For a grounding."),
        section.Required("ramming", field, "For a ramming."));
}
