using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios.Sections;

/// <summary>The <c>risk</c> section as written.</summary>
internal sealed record RiskDraft(
    IReadOnlyList<RiskRegressions> OwnRegressions,
    ScalesDraft Scales,
    IReadOnlyDictionary<Cause, double> Rates,
    double? RatesLengthM,
    IReadOnlyDictionary<(Accident, Accident), double> SecondTier,
    IReadOnlyDictionary<Harm, IReadOnlyList<double>> SeverityShares,
    (double, double)[] Impacts,
    PhysicalModel Physical)
{
    public RiskModel ToModel(Waterway waterway, Reading scenario)
    {
        IReadOnlyList<double> PerZone(IReadOnlyList<double> values, string key) =>
            CommonFields.OnePer(values, waterway.Zones.Count, "zones", scenario, "risk.scales." + key);
        double[] yesOrNo = [0, 1];
        double[] zone =
        [
            .. PerZone(Scales.Zone.Forward, "zone").Zip(PerZone(Scales.Zone.Reverse, "zone"))
                .SelectMany(pair => (double[])[pair.First, pair.Second]),
        ];
        var accident = Array.ConvertAll(Situation.AccidentFactors, factor => factor switch
        {
            Factor.OwnClass or Factor.OtherClass => Scales.VesselClass,
            Factor.Proximity => Scales.Proximity,
            Factor.Visibility => Scales.Visibility,
            Factor.Current => Scales.Current,
            Factor.LocalTraffic => Scales.LocalTraffic,
            Factor.Zone => zone,
            Factor.Reliability => Scales.Reliability,
            _ => yesOrNo,
        });
        return new RiskModel(
            OwnRegressions.Aggregate(RegressionsFile.Published, (all, own) => all.ReplacedBy(own)),
            new RiskScales(accident, Scales.VesselType, PerZone(Scales.ConsequenceZone, "consequence_zone")),
            Rates,
            SecondTier,
            SeverityShares,
            Impacts)
        {
            RelativeLength = Tiers.First.Where(_ => RatesLengthM is not null)
                .ToDictionary(kind => kind, _ => waterway.LengthM / RatesLengthM!.Value),
        };
    }
}

internal sealed record ScalesDraft(
    double[] VesselClass,
    double[] Proximity,
    double[] Visibility,
    double[] Current,
    double[] LocalTraffic,
    ByDirection<IReadOnlyList<double>> Zone,
    double[] Reliability,
    double[][] VesselType,
    IReadOnlyList<double> ConsequenceZone);
