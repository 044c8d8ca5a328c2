using CollisionRisk.Models.Losses;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Reports.Briefs;

/// <summary>What a brief says of an option. Each is a key in the language files.</summary>
internal enum Finding
{
    Worth,

    /// <summary>It saves more in time than it adds in harm.</summary>
    Riskier,
    Likely,
    Split,
    Unclear,
    Unlikely,
    NotWorth,
    OtherTraffic,
    Same,
    BaseFaulty,
    Faulty,
    Jams,
    Grows,
}

/// <summary>A difference from the base. One that is not clear may be the simulation's chance.</summary>
internal readonly record struct Change(double Value, bool IsClear);

/// <summary>What one accident model says of an option, in a year.</summary>
/// <param name="Accidents">Their change.</param>
/// <param name="Deaths">Their change.</param>
/// <param name="OilT">Its change.</param>
/// <param name="HarmAverted">Lives included.</param>
/// <param name="IsHarmClear">Whether that is more than chance.</param>
/// <param name="Chance">That the option is worth its cost; null where that is unknown.</param>
internal sealed record Outcome(
    Change Accidents, Change Deaths, Change OilT, Ranged HarmAverted, bool IsHarmClear, double? Chance);

/// <summary>One thing that could be done, against the base.</summary>
/// <param name="Name">What the reader calls it.</param>
/// <param name="MeanWaitMin">Under it.</param>
/// <param name="Cost">What it adds in a year.</param>
/// <param name="ByModel">By accident model.</param>
internal sealed record Proposal(string Name, double MeanWaitMin, Ranged Cost, Outcome[] ByModel)
{
    /// <summary>Two chances in three, either way, make a finding.</summary>
    public const double FairlySure = 2.0 / 3;

    /// <summary>Why its cost cannot be weighed against its benefit, if it cannot.</summary>
    public Finding? Obstacle { get; init; }

    /// <summary>The largest part of its cost, where that is known.</summary>
    public CostPart? ChiefCost { get; init; }

    /// <summary>The paths of the inputs that most decide it.</summary>
    public IReadOnlyList<string> Deciders { get; init; } = [];

    /// <summary>The models that have a say. One that sees nothing of a change which the other sees has none.</summary>
    public int[] Voices => Enumerable.Range(0, ByModel.Length).Where(model => Math.Abs(ByModel[model].HarmAverted.Value) > 0)
        .ToArray() is [_, ..] seeing
        ? seeing
        : [.. Enumerable.Range(0, ByModel.Length).Where(model => double.IsFinite(ByModel[model].HarmAverted.Value))];

    /// <summary>By the model that likes it least.</summary>
    public double NetCost => Voices.Max(NetCostBy);

    public bool HasFigures => Finding <= Finding.OtherTraffic;

    public Finding Finding
    {
        get
        {
            // The best figure and the chance must point the same way, so that the picture never contradicts the words.
            bool Pays(int model, double least) => NetCostBy(model) < 0 && ByModel[model].Chance >= least;
            bool Fails(int model, double least) => NetCostBy(model) > 0 && 1 - ByModel[model].Chance >= least;
            var voices = Voices;
            var isRiskier = voices.Any(model =>
                ByModel[model] is { IsHarmClear: true, HarmAverted.Value: < 0 } or { Deaths: { IsClear: true, Value: > 0 } });
            return Obstacle ?? (voices.All(model => Cost.Value == 0 && NetCostBy(model) == 0) ? Finding.Same
                : isRiskier && voices.All(model => Pays(model, 0.5)) ? Finding.Riskier
                : voices.All(model => Pays(model, FairlySure)) ? Finding.Worth
                : voices.All(model => Fails(model, FairlySure)) ? Finding.NotWorth
                : voices.All(model => Pays(model, 0.5)) ? Finding.Likely
                : voices.All(model => Fails(model, 0.5)) ? Finding.Unlikely
                : voices.Any(model => Pays(model, 0.5)) && voices.Any(model => Fails(model, 0.5)) ? Finding.Split
                : Finding.Unclear);
        }
    }

    public double NetCostBy(int model) => Cost.Value - ByModel[model].HarmAverted.Value;

    /// <summary>What a run's own warnings make of it, or else the base's.</summary>
    public static Finding? ObstacleIn(IReadOnlyList<RunWarning> own, IReadOnlyList<RunWarning> ofBase) =>
        own.FirstOrDefault(warning => warning.Disqualifies)?.Kind switch
        {
            RunWarnings.Unstable => Finding.Grows,
            RunWarnings.Jammed => Finding.Jams,
            not null => Finding.Faulty,
            null => ofBase.Any(warning => warning.Disqualifies) ? Finding.BaseFaulty : null,
        };
}
