using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>The tables of losses, for one scenario or several.</summary>
internal static class LossTables
{
    public static readonly AccidentModel[] Models = Enum.GetValues<AccidentModel>();

    public static IReadOnlyList<string> Names { get; } = ["losses", "costs", "fn-curve"];

    public static void Write(OutputFolder output, LossDoubt doubt)
    {
        IEnumerable<(AccidentModel Model, T Of)> Each<T>()
            where T : struct, Enum => Models.SelectMany(_ => Enum.GetValues<T>(), (model, of) => (model, of));
        RunTables.Write(output, doubt.Results, "losses", _ => Each<LossMeasure>(), table => table
            .Text("model", row => Fields.NameOf(row.Key.Model))
            .Text("measure", row => Fields.NameOf(row.Key.Of))
            .Number("per_year", row => row.Result.LossPerYear(row.Key.Model, row.Key.Of).Mean)
            .Number("half_width", row => row.Result.LossPerYear(row.Key.Model, row.Key.Of).HalfWidth)
            .Number("low", row => doubt.Of(row.Result, row.Key.Model, loss => loss[row.Key.Of]).Low)
            .Number("high", row => doubt.Of(row.Result, row.Key.Model, loss => loss[row.Key.Of]).High)
            .Text("unit", row => UnitOf(row.Key.Of, row.Result.Settings.Losses.Money))
            .Text("not_assessed", row => row.Key.Of is LossMeasure.WaitingH or LossMeasure.Co2T
                ? null : NotAssessed(row.Result, row.Key.Model)));
        RunTables.Write(output, doubt.Results, "costs", _ => Each<CostPart>(), table => table
            .Text("model", row => Fields.NameOf(row.Key.Model))
            .Text("part", row => Fields.NameOf(row.Key.Of))
            .Number("per_year", row => doubt.Of(row.Result, row.Key.Model, loss => loss[row.Key.Of]).Value)
            .Number("low", row => doubt.Of(row.Result, row.Key.Model, loss => loss[row.Key.Of]).Low)
            .Number("high", row => doubt.Of(row.Result, row.Key.Model, loss => loss[row.Key.Of]).High)
            .Text("unit", row => UnitOf(LossMeasure.Cost, row.Result.Settings.Losses.Money))
            .Text("not_assessed", row => row.Key.Of >= CostPart.Waiting ? null : NotAssessed(row.Result, row.Key.Model)));
        RunTables.Write(
            output, doubt.Results, "fn-curve",
            result => Models.SelectMany(result.FatalityCurve, (model, point) => (Model: model, Point: point)),
            table => table
                .Text("model", row => Fields.NameOf(row.Key.Model))
                .Integer("deaths_at_least", row => row.Key.Point.Deaths)
                .Number("per_year", row => row.Key.Point.PerYear)
                .Text("not_assessed", row => NotAssessed(row.Result, row.Key.Model)));
    }

    /// <summary>For <c>summary.json</c>: by model, then by measure.</summary>
    public static object Headline(RunResult result) => new
    {
        result.Settings.Losses.Money.Currency,
        result.Settings.Losses.Money.PriceYear,
        PerYear = Models.ToDictionary(
            model => Fields.NameOf(model),
            model => Enum.GetValues<LossMeasure>()
                .ToDictionary(measure => Fields.NameOf(measure), measure => result.LossPerYear(model, measure))),
        NotAssessedByPhysical = result.NotAssessedBy(AccidentModel.Physical).Select(accident => Fields.NameOf(accident)),
    };

    public static string? NotAssessed(RunResult result, AccidentModel model) =>
        result.NotAssessedBy(model) is [_, ..] kinds ? string.Join(' ', kinds.Select(accident => Fields.NameOf(accident))) : null;

    public static string UnitOf(LossMeasure measure, Money money) => measure switch
    {
        LossMeasure.Deaths or LossMeasure.Injuries => "people",
        LossMeasure.OilT or LossMeasure.Co2T => "t",
        LossMeasure.ClosureH => "h",
        LossMeasure.WaitingH => "ship-hours",
        _ => $"{money.Currency} of {money.PriceYear}",
    };
}
