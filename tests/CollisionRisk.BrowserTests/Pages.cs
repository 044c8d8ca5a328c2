using System.Collections.Concurrent;
using System.CommandLine.Parsing;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.BrowserTests;

/// <summary>Each kind of report, made once from small made-up inputs. They stay in artifacts/reports, to be looked at.</summary>
internal static class Pages
{
    private const string River = "scenarios/examples/river/river.yaml";
    private const string Ais = "scenarios/examples/ais/generated-seine.csv";
    private const string Barges = "scenarios/examples/ais/barges";
    private const string Scene = $"{Ais} --waterway scenarios/seine/waterway.yaml";
    private const string Predict = "scenarios/examples/predict/generated";
    private const string Inputs = "tests/CollisionRisk.BrowserTests/Inputs";
    private const string Short = "--days 10 --replications 2";

    private static readonly ConcurrentDictionary<string, Made> Cache = new();

    public static Dictionary<string, string> Commands { get; } = new()
    {
        ["run"] = $"run {Short}",
        ["check"] = "check scenarios/istanbul/base.yaml",
        ["calibrate"] = $"calibrate bundled:istanbul/base.yaml {Short}",
        ["compare"] = $"compare scenarios/istanbul/base.yaml scenarios/istanbul/s03-halved-gaps.yaml {Short}",
        ["capacity"] = $"capacity {Inputs}/canal.yaml --growth 3% --max-wait 2h",
        ["sweep-grid"] = $"sweep {Inputs}/grid.yaml",
        ["sweep-sensitivity"] = $"sweep {Inputs}/sensitivity.yaml",
        ["sweep-uncertainty"] = $"sweep {Inputs}/uncertainty.yaml",
        ["optimize"] = $"optimize {Inputs}/rules.yaml",

        // A second thread would rehearse on a map that no page shows.
        ["import"] = "ais import scenarios/examples/ais/generated-receiver.log --timezone Europe/Istanbul --threads 1",
        ["gates"] = $"ais gates {Ais}",
        ["traffic"] = $"ais traffic {Scene}",
        ["geometric"] = $"ais geometric {Scene}",
        ["legs"] = "ais geometric --legs scenarios/examples/ais/legs.csv",
        ["encounters"] = $"ais encounters {Scene} --method all",
        ["conflicts"] = $"ais conflicts {Scene}",
        ["fit"] = $"ais fit {Scene}",
        ["replay"] = $"ais replay {Ais} --scenario {Barges}.yaml --what-if {Barges}-no-meeting.yaml --trace --format csv",
        ["validate"] = $"ais validate {Ais} --scenario {River} --replications 39",
        ["elicit-design"] = "elicit design --for grounding --attributes own_class,no_pilot,current,night",
        ["elicit-fit"] = "elicit fit scenarios/examples/elicit/generated-answers.csv",
        ["causation"] = "causation --given visibility=bad",
        ["causation-tracks"] = $"causation {Ais}",
        ["predict"] = $"predict {Predict}-port.csv",
        ["predict-fit"] = $"predict fit {Predict}-conflicts --features {Predict}-features.csv",
        ["predict-probit"] = $"predict probit {Predict}-survey.csv",
        ["predict-correlate"] = $"predict correlate {Predict}-conflicts --perceived {Predict}-perceived.csv",
        ["run-traced"] = $"run {Inputs}/canal.yaml --days 2 --replications 1 --trace --format csv",
        ["run-crowded"] = $"run {CrowdedInputs.Base}",
        ["compare-crowded"] = $"compare {CrowdedInputs.Base} {string.Join(' ', CrowdedInputs.Policies)} --days 2",
        ["capacity-crowded"] = $"capacity {CrowdedInputs.Base}",
        ["sweep-crowded"] = $"sweep {CrowdedInputs.Folder}/sweep.yaml",
    };

    public static Made Of(string kind) => Cache.GetOrAdd(kind, Make);

    public static string ReportOf(string kind) => Path.Combine(Of(kind).Folder, "report.html");

    private static Made Make(string kind)
    {
        var folder = Repository.PathOf($"artifacts/reports/{kind}");
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.SetCurrentDirectory(Repository.Root);
        CrowdedInputs.Write();
        List<List<string>> faults = [];
        void Examine(ChartLayout layout) =>
            faults.Add(PlotFaults.Of(layout).ConvertAll(fault => $"{fault}, in '{layout.Chart.XTitle}' at {layout.WidthPx} px"));
        ChartLayout.Drawn += Examine;
        try
        {
            Tool.Succeeds([.. CommandLineParser.SplitCommandLine(Commands[kind]), "--out", folder]);
        }
        finally
        {
            ChartLayout.Drawn -= Examine;
        }

        return new Made(folder, faults);
    }

    /// <param name="Folder">Holds the pages.</param>
    /// <param name="FaultsByPicture">Of each picture that was drawn.</param>
    public sealed record Made(string Folder, List<List<string>> FaultsByPicture);
}
