using System.Globalization;
using System.Text;
using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios.Sections;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Scenarios;

/// <summary>Calibration constants with fingerprints of what they were fitted to.</summary>
/// <param name="Constants">The constants themselves.</param>
/// <param name="ScenarioFingerprint">Of everything in the scenario that bears on them.</param>
/// <param name="RiskFingerprint">Of its <c>risk</c> section alone.</param>
/// <param name="FittedOn">For the reader: which scenario, and how many years.</param>
internal sealed record CalibrationFile(Calibration Constants, string ScenarioFingerprint, string RiskFingerprint, string FittedOn)
{
    public const string Kind = "calibration";

    private static readonly Field<IReadOnlyDictionary<Accident, int>> Counts = RiskFields.Table(
        Fields.Choice(Tiers.First, accident => Fields.NameOf(accident)), Fields.Integer(0, int.MaxValue));

    // The study's constants do not depend on these. The last is the path from within the risk section.
    private static readonly string[] Incidental =
    [
        "format", "name", "description", "simulation", "fitted_on", DayToDayFields.Key, "calibration", "waterway.name",
        "waterway.shoreline",
        "waterway.banks", "waterway.places", "losses", PhysicalFields.Path, "physical",
    ];

    private static readonly Field<IReadOnlyDictionary<Accident, double>> Factors = RiskFields.Table(
        Fields.Choice(Peril.Accidents, accident => Fields.NameOf(accident)), Fields.Number(0, 1e100));

    public static Field<CalibrationFile> Field { get; } = Section.Of(section =>
    {
        section.Format(Kind);
        var constant = Fields.Number(0, 1e100);
        var severities = Fields.List(constant, Tiers.SeverityCount, Tiers.SeverityCount)
            .Where(three => three.Sum() > 0 ? null : "all three are zero");
        return new CalibrationFile(
            new Calibration(
                section.Required("accidents", RiskFields.Table(RiskFields.CauseKey, constant), "P0 by accident/instigator."),
                section.Required("severities", RiskFields.Table(RiskFields.HarmKey, severities),
                    "P0 for [low, medium, high], by consequence/accident.")),
            section.Optional("scenario_fingerprint", Fields.Text, "", "Of the scenario that was fitted."),
            section.Optional("risk_fingerprint", Fields.Text, "", "Of its risk section."),
            section.Optional("fitted_on", Fields.Text, "", "What the constants were fitted on."))
        {
            Counted = section.Optional("counted", Counts, new Dictionary<Accident, int>(), "The accidents behind the rates."),
            HasGeometricCollisions = section.Optional(
                "geometric_collisions", Fields.Flag, false, "Whether the rate of collisions comes from the geometric model."),
            PhysicalFactors = section.Optional(
                "physical", Factors, new Dictionary<Accident, double>(), "History over the physical model's prediction."),
            PhysicalFingerprint = section.Optional("physical_fingerprint", Fields.Text, "", "Of the figures of that model."),
        };
    });

    /// <summary>The user's own accidents that set some of the rates. Results carry the uncertainty of these counts.</summary>
    public IReadOnlyDictionary<Accident, int> Counted { get; init; } = new Dictionary<Accident, int>();

    public bool HasGeometricCollisions { get; init; }

    /// <summary>History over the physical model's prediction, for each accident that has both.</summary>
    public IReadOnlyDictionary<Accident, double> PhysicalFactors { get; init; } = new Dictionary<Accident, double>();

    public string PhysicalFingerprint { get; init; } = "";

    public static CalibrationFile For(Calibration constants, YamlMap scenario, string fittedOn) =>
        new(constants, Fingerprint(scenario), Fingerprint(scenario["risk"]!), fittedOn);

    /// <summary>Of the physical model's figures. Standby tugs are a measure, and no part of the model.</summary>
    public static string PhysicalFingerprintOf(YamlMap scenario) =>
        Fingerprint(((YamlMap)scenario.At(PhysicalFields.Path)!).Without(DoubtRanges.Key).Without("standby_tugs"));

    public CalibrationFile WithPhysical(IReadOnlyDictionary<Accident, double> factors, YamlMap scenario) =>
        this with { PhysicalFactors = factors, PhysicalFingerprint = factors.Count == 0 ? "" : PhysicalFingerprintOf(scenario) };

    /// <summary>The same for any layout, comments and order of keys; classes keep their order, which matters.</summary>
    public static string Fingerprint(YamlNode node)
    {
        var classOrder = (node.At("classes") as YamlMap)?.Entries.Select(entry => entry.Key) ?? [];
        var lines = (node is YamlMap root ? InheritedPlaces.AsSlices(root) : node).Leaves()
            .Where(leaf => !Incidental.Any(key => leaf.Path == key || leaf.Path.StartsWith(key + ".", StringComparison.Ordinal)))
            .Select(leaf => leaf.Path + "=" + (leaf.Path == "traffic.recorded" ? ""
                : NamedFiles.DigestOf(leaf.Path, leaf.Value) ?? leaf.Value.Text.Replace(" ", "", StringComparison.Ordinal)))
            .Order(StringComparer.Ordinal);
        return FileStamp.Of("", Encoding.UTF8.GetBytes(string.Join('\n', lines.Concat(classOrder)))).Sha256![..16];
    }

    public string ToText() =>
        "# Written by collision-risk calibrate. Scenarios that extend the one fitted keep these constants.\n"
        + YamlWriter.ToText(ToYaml());

    public YamlMap ToYaml()
    {
        var place = new Place("calibrate", null);
        var fitted = place with { Comment = "fitted" };
        YamlNode Text(string text) => new YamlScalar(place, text);
        YamlNode Number(double value) => Text(value.ToString("G10", CultureInfo.InvariantCulture));
        YamlMap Map(IEnumerable<(string Key, YamlNode Value)> entries) =>
            new(place, [.. entries.Select(entry => new YamlEntry(place, entry.Key, entry.Value))]);
        var accidents = Map(Constants.Accidents.Select(pair => (RiskFields.NameOf(pair.Key), Number(pair.Value))));
        var severities = Map(Constants.Severities.Select(pair =>
            (RiskFields.NameOf(pair.Key), (YamlNode)new YamlList(place, [.. pair.Value.Select(Number)]))));
        var head = Map([("format", Text($"{Kind}/1")), ("fitted_on", Text(FittedOn)),
            ("scenario_fingerprint", Text(ScenarioFingerprint)), ("risk_fingerprint", Text(RiskFingerprint))]);
        var counted = Map(Counted.OrderBy(pair => pair.Key).Select(pair => (Fields.NameOf(pair.Key), Number(pair.Value))));
        YamlEntry[] counts = Counted.Count == 0 ? [] : [new(place with { Comment = "reported" }, "counted", counted)];
        YamlEntry[] geometric = HasGeometricCollisions ? [new(place, "geometric_collisions", Text("true"))] : [];
        var factors = Map(PhysicalFactors.OrderBy(pair => pair.Key).Select(pair => (Fields.NameOf(pair.Key), Number(pair.Value))));
        YamlEntry[] physical = PhysicalFactors.Count == 0
            ? []
            : [new(place, "physical_fingerprint", Text(PhysicalFingerprint)), new(fitted, "physical", factors)];
        return new YamlMap(
            place,
            [
                .. head.Entries, .. geometric, .. counts, new(fitted, "accidents", accidents),
                new(fitted, "severities", severities), .. physical,
            ]);
    }
}
