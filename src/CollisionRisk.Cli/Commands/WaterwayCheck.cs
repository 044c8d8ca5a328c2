using CollisionRisk.Domain;
using CollisionRisk.Reports.Waterways;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Checks;

namespace CollisionRisk.Cli.Commands;

internal sealed class WaterwayCheck : IFileCheck
{
    public bool Recognises(YamlMap root) => WaterwayFile.IsWaterway(root);

    public string Check(string source, CommandContext context)
    {
        var layout = new WaterwayLayout(WaterwayFile.Load(source));
        context.Warn(layout.Warnings);
        if (context.WantsReport)
        {
            Draw(layout, source, context);
        }

        return WaterwayReport.Describe(layout.Waterway);
    }

    public static void Draw(WaterwayLayout layout, string source, CommandContext context)
    {
        var waterway = layout.Waterway;
        using var output = context.OpenOutput("check-" + SourceFile.Stem(source));
        output.AddInput(source);
        File.WriteAllBytes(output.DraftPath("gates.png"), WaterwayReport.GatesMap(layout).ToPng());
        File.WriteAllBytes(output.DraftPath("slices.png"), WaterwayReport.SlicesMap(waterway).ToPng());
        var headline = new { Gates = waterway.Gates.Count, LengthNm = waterway.LengthM / Units.MetresPerNauticalMile };
        context.Finish(output, () => WaterwayReport.Build(layout), headline);
    }
}
