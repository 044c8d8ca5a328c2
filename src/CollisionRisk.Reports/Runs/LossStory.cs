using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Reports.Briefs;
using CollisionRisk.Studies.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Runs;

/// <summary>Losses in plain words, rounded to what is known.</summary>
internal static class LossStory
{
    public const string Ranges =
        "Brackets hold nine in ten draws from the ranges under losses.ranges and risk.physical.ranges, which are mostly assumed. "
        + "The draws reweight the runs, so they cannot reach figures that act through geometry or light, nor the study's "
        + "regressions; sweep draws those.";

    public static string Answer(RunResult result, LossDoubt doubt)
    {
        var money = result.Settings.Losses.Money;
        string Of(AccidentModel model) =>
            $"{Range(doubt.Of(result, model, loss => loss[LossMeasure.Deaths]))} deaths, "
            + $"{Range(doubt.Of(result, model, loss => loss[LossMeasure.OilT]))} t of oil and "
            + $"{Sum(doubt.Of(result, model, loss => loss.AccidentCost), money)} by the {NameOf(model, result)}";
        return $"Accidents cost, in a year, {Of(AccidentModel.Study)}; and {Of(AccidentModel.Physical)}. Waiting comes to "
            + $"{Show.Rounded(result.LossPerYear(AccidentModel.Study, LossMeasure.WaitingH).Mean)} ship-hours and "
            + $"{Sum(doubt.Of(result, AccidentModel.Study, loss => loss[CostPart.Waiting]), money)}. "
            + $"Prices are of {money.PriceYear}.";
    }

    /// <summary>"physical model, without fires".</summary>
    public static string NameOf(AccidentModel model, RunResult result) => model == AccidentModel.Study
        ? "study's model"
        : $"{(result.Assumptions.Factors.Count > 0 ? "calibrated " : "")}physical model, without "
            + Show.Series(result.NotAssessedBy(model).Select(PhysicalStory.Plural));

    public static string Basis(RunResult result)
    {
        var (losses, factors) = (result.Settings.Losses, result.Assumptions.Factors);
        string Worth(double usd) => Language.English.Sum(usd * losses.Money.PerUsd, losses.Money);
        var calibrated = Show.Series(factors.Keys.Order().Select(PhysicalStory.Plural));
        return (factors.Count == 0
                ? "The physical model's losses rest on its untuned prediction. "
                : $"The physical model's {calibrated} are calibrated to history here. ")
            + $"Money is {LossTables.UnitOf(LossMeasure.Cost, losses.Money)}. A death averted is worth "
            + $"{Worth(losses.Appraisal.PerDeathUsd)}, injuries included. Over {losses.Appraisal.Years} years in which money is "
            + $"discounted and lives are not, one a year is worth {Worth(losses.Appraisal.YearlyPerDeathUsd)} a year. The harm "
            + "of each accident is borrowed from Norway. Cargo, trade, passengers' time and fuel under way are not priced.";
    }

    /// <summary>"1.2 (0.4 to 3.6)".</summary>
    public static string Range(Ranged figure, double unit = 1) => Show.Rounded(figure.Value / unit)
        + (Show.Rounded(figure.Low / unit) is var low && Show.Rounded(figure.High / unit) is var high && low != high
            ? $" ({low} to {high})" : "");

    /// <summary>"USD 12 (5 to 30) million".</summary>
    public static string Sum(Ranged sum, Money money) => Language.ScaleOf(sum.Value) is ("million" or "billion", var size) scale
        ? $"{money.Currency} {Range(sum, size)} {scale.Key}"
        : $"{money.Currency} {Range(sum)}";

    /// <summary>The power of a thousand for a table of sums, and its name: "million USD".</summary>
    public static (double Size, string Name) UnitFor(IEnumerable<double> sums, Money money, Language? words = null)
    {
        var (key, size) = Language.ScaleOf(sums.Where(double.IsFinite).Select(Math.Abs).Append(0).Max());
        return (size, $"{(words ?? Language.English)[key]} {money.Currency}".Trim());
    }

    public static string NameOf(LossMeasure measure) => measure switch
    {
        LossMeasure.OilT => "Oil spilt (t)",
        LossMeasure.ClosureH => "Closed by accidents (h)",
        LossMeasure.WaitingH => "Waiting (ship-hours)",
        LossMeasure.Co2T => "CO2 while waiting (t)",
        _ => measure.ToString(),
    };

    public static string NameOf(CostPart part) => part switch
    {
        CostPart.Repairs => "Repairs and time out of service",
        CostPart.Closures => "Delay after closures",
        CostPart.Waiting => "Waiting, with its fuel and CO2",
        CostPart.Passage => "Time under way",
        CostPart.Stated => "Stated in the scenario",
        _ => part.ToString(),
    };
}
