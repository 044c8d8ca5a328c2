using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Simulation.LocalTraffic;

namespace CollisionRisk.StudyFit;

/// <summary>Fits the lost scale values and the ferry routes' trips to the published slice risks.</summary>
internal static class RiskFit
{
    private const int CensusYears = 16;
    private const int HalfLocalTraffic = 12;
    private const double ReportedTripsPerDay = 2100;

    // A shape keeps a scale's levels in order. As in the study, the worst level is 1, but for the classes of vessel.
    private static readonly Parameter[] Shapes =
    [
        new("exponent of a vessel class's rank", 0.15, 0.3, 2),
        new("following within 8 cables", 0.1, 0.85, 0.95),
        new("meeting, as a share of following", 0, 0.8, 0.9),
        new("exponent of a current's rank", 0.4, 0.75, 3),
        new("middling local traffic", 0, 0.3, 0.9),
        new("the worst vessel class", 0.2, 0.4, 1),
        new("zone 1", 0, 0.4, 1),
        new("zone 2", 0, 0.6, 1),
        new("zone 3", 0, 0.7, 1),
        new("zone 5", 0, 0.7, 1),
        new("zone 6", 0, 0.9, 1),
    ];

    private static readonly Parameter[] Routes =
    [
        new("local_traffic.routes.besiktas_uskudar.trips_per_day", 100, 300, 900),
        new("local_traffic.routes.eminonu_uskudar.trips_per_day", 20, 50, 700),
        new("local_traffic.routes.karakoy_kadikoy.trips_per_day", 100, 300, 900),
        new("local_traffic.routes.ortakoy_uskudar.trips_per_day", 50, 500, 900),
        new("local_traffic.routes.shore_line.trips_per_day", 20, 150, 400),
    ];

    // The study's own constants (its Table 2-12). Each cause's historical rate over its constant is the mean exp factor.
    private static readonly (Cause Cause, double Constant)[] PublishedConstants =
    [
        (new(Accident.Collision, Instigator.HumanError), 4.58692e-8), (new(Accident.Collision, Instigator.Steering), 1.52547e-9),
        (new(Accident.Fire, Instigator.HumanError), 6.11866e-6), (new(Accident.Fire, Instigator.MechElec), 2.73693e-5),
    ];

    public static void Run(Study study)
    {
        var seed = $"simulation.seed={WaitFit.FittingSeed}";
        var censuses = Study.Open.Where(number => number != HalfLocalTraffic).AsParallel()
            .ToDictionary(number => number, number => new SituationCensus(study.Load(number, seed), CensusYears));
        var basis = study.Load(0);
        var fitted = new LeastSquares([.. Shapes, .. Routes], stepShare: 0.005, rounds: 6)
            .Minimise(values => Residuals(study, basis, censuses, values));
        Parameter.Store(study.BasePath, Changes(fitted, Parameter.Text));
    }

    private static IEnumerable<(string Path, string Text)> Changes(double[] values, Func<double, string, string> text)
    {
        var (vesselClass, following, meeting, current, middle) = (values[0], values[1], values[2], values[3], values[4]);
        IEnumerable<(string, string)> Scale(string key, Factor factor, Func<int, double> valueOf) =>
            RiskFields.LevelNames(factor).Select((name, level) => ($"risk.scales.{key}.{name}", text(valueOf(level), "")));

        // The narrows are the worst zone.
        double[] zones = [.. values[6..9], 1, .. values[9..11]];

        // Overtaking lies between meeting and following, which the experts ranked as worse; nearer still is worst.
        double ProximityAt(int level) => (Proximity)level switch
        {
            Proximity.Clear => 0,
            Proximity.Within4Cables => 1,
            _ => following * double.Lerp(meeting, 1, (level - 1.0) / ((int)Proximity.Within8Cables - 1)),
        };
        return
        [
            .. Scale("vessel_class", Factor.OwnClass, level => values[5] * Math.Pow(level / 10.0, vesselClass)),
            .. Scale("proximity", Factor.Proximity, ProximityAt),
            .. Scale("current", Factor.Current, level => Math.Pow(level / 7.0, current)),
            .. Scale("local_traffic", Factor.LocalTraffic, level => level switch { 0 => 0, 1 => middle, _ => 1 }),
            ("risk.scales.zone", $"[{string.Join(", ", zones.Select(zone => text(zone, "")))}]"),
            .. Routes.Select((route, i) => (route.Path, text(values[Shapes.Length + i], ""))),
        ];
    }

    private static double[] Residuals(Study study, Scenario basis, Dictionary<int, SituationCensus> censuses, double[] values)
    {
        var changes = Changes(values, (value, _) => FormattableString.Invariant($"{value:R}"))
            .Select(change => $"{change.Path}={change.Text}");
        var settings = basis.With(basis.Tree.With(changes)).Settings;
        var (model, unit) = (settings.Risk, Calibration.Unit(settings.Risk));
        var local = new LocalDensity(settings.LocalTraffic, settings.Waterway);
        var halved = new LocalDensity(settings.LocalTraffic with { Factor = 0.5 }, settings.Waterway);
        var constants = censuses[0].MeanProbabilities(new AccidentTables(model, unit), local)
            .ToDictionary(mean => mean.Key, mean => model.RatePerTransit[mean.Key] / mean.Value);
        var accidents = new AccidentTables(model, new Calibration(constants, unit.Severities));
        var risks = Study.Open.AsParallel().ToDictionary(number => number, number => number == HalfLocalTraffic
            ? censuses[0].SliceRisk(accidents, halved)
            : censuses[number].SliceRisk(accidents, local));

        List<double> residuals = [];
        foreach (var number in Study.Open)
        {
            // Cubed as well, so that one figure out of bounds weighs more than several a little off.
            residuals.AddRange(risks[number]
                .Zip(study.SliceRisk(number), (our, their) =>
                    Math.Log(our / their.Mean) * their.Mean / Study.Allowance(their, 0.1))
                .Select(miss => miss * (0.3 + (miss * miss)) * (number == 0 ? 2 : 0.4)));
            residuals.Add(((risks[number].Sum() / risks[0].Sum()) - 1 - study.ChangeOfRisk(number)) / 0.007);
        }

        residuals.AddRange(PublishedConstants.Select(published => Math.Log(constants[published.Cause] / published.Constant)));
        residuals.Add(Math.Log(settings.LocalTraffic.Routes.Sum(route => route.TripsPerDay) / ReportedTripsPerDay) / 0.2);
        return [.. residuals];
    }
}
