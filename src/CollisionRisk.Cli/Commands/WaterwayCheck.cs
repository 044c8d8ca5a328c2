using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Reports;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli.Commands;

internal sealed class WaterwayCheck : IFileCheck
{
    public bool Recognises(YamlMap root) => WaterwayFile.IsWaterway(root);

    public string Check(string source, CommandContext context)
    {
        var waterway = WaterwayFile.Load(source);
        context.Warn(waterway.Chart?.Notes ?? []);
        if (context.WantsReport)
        {
            Draw(waterway, source, context);
        }

        return WaterwayReport.Describe(waterway);
    }

    public static void Draw(Waterway waterway, string source, CommandContext context)
    {
        using var output = context.OpenOutput("check-" + SourceFile.Stem(source));
        output.AddInput(source);
        File.WriteAllBytes(output.DraftPath("gates.png"), WaterwayReport.Map(waterway).ToPng());
        var headline = new { Gates = waterway.Gates.Count, LengthNm = waterway.LengthM / Units.MetresPerNauticalMile };
        context.Finish(output, () => WaterwayReport.Build(waterway), headline);
    }
}
