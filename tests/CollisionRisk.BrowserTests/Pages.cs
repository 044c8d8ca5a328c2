using System.Collections.Concurrent;
using System.CommandLine.Parsing;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.BrowserTests;

/// <summary>Each kind of report, made once from small made-up inputs. They stay in artifacts/reports, to be looked at.</summary>
internal static class Pages
{
    private const string River = "scenarios/examples/river/river.yaml";
    private const string Ais = "scenarios/examples/ais/generated-seine.csv";
    private const string Scene = $"{Ais} --waterway scenarios/seine/waterway.yaml";
    private const string Predict = "scenarios/examples/predict/generated";
    private const string Inputs = "tests/CollisionRisk.BrowserTests/Inputs";
    private const string Short = "--days 10 --replications 2";

    private static readonly ConcurrentDictionary<string, string> Made = new();

    public static Dictionary<string, string> Commands { get; } = new()
    {
        ["run"] = $"run {Short}",
        ["check"] = "check scenarios/istanbul/waterway.yaml",
        ["calibrate"] = $"calibrate bundled:istanbul/base.yaml {Short}",
        ["compare"] = $"compare scenarios/istanbul/base.yaml scenarios/istanbul/s03-halved-gaps.yaml {Short}",
        ["capacity"] = $"capacity {Inputs}/canal.yaml --growth 3% --max-wait 2h",
        ["sweep-grid"] = $"sweep {Inputs}/grid.yaml",
        ["sweep-sensitivity"] = $"sweep {Inputs}/sensitivity.yaml",
        ["sweep-uncertainty"] = $"sweep {Inputs}/uncertainty.yaml",
        ["optimize"] = $"optimize {Inputs}/rules.yaml",
        ["import"] = "ais import scenarios/examples/ais/generated-receiver.log --timezone Europe/Istanbul",
        ["traffic"] = $"ais traffic {Scene}",
        ["geometric"] = $"ais geometric {Scene}",
        ["legs"] = "ais geometric --legs scenarios/examples/ais/legs.csv",
        ["encounters"] = $"ais encounters {Scene} --method all",
        ["conflicts"] = $"ais conflicts {Scene}",
        ["fit"] = $"ais fit {Scene}",
        ["replay"] = $"ais replay {Ais} --scenario {River}",
        ["validate"] = $"ais validate {Ais} --scenario {River}",
        ["elicit-design"] = "elicit design --for grounding --attributes own_class,no_pilot,current,night",
        ["elicit-fit"] = "elicit fit scenarios/examples/elicit/generated-answers.csv",
        ["causation"] = "causation --given visibility=bad",
        ["causation-tracks"] = $"causation {Ais}",
        ["predict"] = $"predict {Predict}-port.csv",
        ["predict-fit"] = $"predict fit {Predict}-conflicts --features {Predict}-features.csv",
        ["predict-probit"] = $"predict probit {Predict}-survey.csv",
        ["predict-correlate"] = $"predict correlate {Predict}-conflicts --perceived {Predict}-perceived.csv",
    };

    /// <summary>The folder that holds the pages of this kind.</summary>
    public static string FolderOf(string kind) => Made.GetOrAdd(kind, Make);

    private static string Make(string kind)
    {
        var folder = Repository.PathOf($"artifacts/reports/{kind}");
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }

        Directory.SetCurrentDirectory(Repository.Root);
        Tool.Succeeds([.. CommandLineParser.SplitCommandLine(Commands[kind]), "--out", folder]);
        return folder;
    }
}
