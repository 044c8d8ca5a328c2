using CollisionRisk.Models.Accidents;
using CollisionRisk.Studies.Runs;

namespace CollisionRisk.Studies.Comparisons;

/// <summary>Finds the term of the study's regressions that does most to move one kind of accident between two runs.</summary>
internal static class TermDriver
{
    /// <summary>
    /// The factors of the term without which the change would shrink most. Empty where the number of transits does more than any.
    /// </summary>
    public static IReadOnlyList<Factor> Of(Accident accident, RunResult basis, RunResult other)
    {
        var (before, after) = (SumsWithoutEachTerm(accident, basis), SumsWithoutEachTerm(accident, other));
        var change = Math.Log(after.Whole / before.Whole);
        var byTerm = before.Without.Keys.Intersect(after.Without.Keys)
            .Select(term => (Term: term, Part: change - Math.Log(after.Without[term] / before.Without[term])))
            .Append((Term: 0, Part: Math.Log(after.Entries / before.Entries)));
        var sign = Math.Sign(
            other.Of(figures => figures.Risk.FirstTierPerYear(accident))
                .Mean - basis.Of(figures => figures.Risk.FirstTierPerYear(accident)).Mean);
        var driver = byTerm.MaxBy(each => sign * each.Part).Term;
        return [.. Situation.AccidentFactors.Where(factor => (driver & (1 << (int)factor)) != 0)];
    }

    // A term is known by its factors, a bit for each, so that it is the same term in every cause's regression.
    private static (double Entries, double Whole, Dictionary<int, double> Without) SumsWithoutEachTerm(
        Accident accident, RunResult result)
    {
        var (model, slices) = (result.Settings.Risk, result.Settings.Waterway.SliceCount);
        var causes = result.Prepared.Calibration.Accidents.Where(constant => constant.Key.Accident == accident).Select(constant =>
            (Constant: constant.Value, Terms: model.Regressions.TermsOf(constant.Key).ToArray())).ToArray();
        static int KeyOf(RiskTerm term) => term.Factors.Aggregate(0, (bits, factor) => bits | (1 << (int)factor));
        int[] keys = [.. causes.SelectMany(cause => cause.Terms).Select(KeyOf).Where(key => key != 0).Distinct()];
        var slots = Array.ConvertAll(causes, cause => Array.ConvertAll(cause.Terms, term => Array.IndexOf(keys, KeyOf(term)) + 1));
        var (entries, whole, without, byKey) = (0.0, 0.0, new double[keys.Length], new double[keys.Length + 1]);
        foreach (var (situation, count) in result.Pooled.Situations)
        {
            Func<Factor, double> valueOf = factor => model.Scales.Accident[(int)factor][situation[(int)factor]];
            entries += count / slices;
            foreach (var (index, (constant, terms)) in causes.Index())
            {
                Array.Clear(byKey);
                for (var term = 0; term < terms.Length; term++)
                {
                    byKey[slots[index][term]] += terms[term].ValueAt(valueOf);
                }

                var probability = count / slices * constant * Math.Exp(byKey.Sum());
                whole += probability;
                for (var key = 0; key < keys.Length; key++)
                {
                    without[key] += byKey[key + 1] == 0 ? probability : probability * Math.Exp(-byKey[key + 1]);
                }
            }
        }

        return (entries, whole, keys.Zip(without).ToDictionary());
    }
}
