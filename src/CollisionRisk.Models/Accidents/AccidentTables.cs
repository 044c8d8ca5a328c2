using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CollisionRisk.Models.Accidents;

/// <summary>
/// The probability of each cause in a situation. Factors have few levels, so <c>P0 exp(b.x)</c> is worked out in advance as a
/// product of a few small tables, each over the factors that its terms use. Safe to share between threads.
/// </summary>
internal sealed class AccidentTables
{
    // Small enough to build in a millisecond and to stay in the processor's cache.
    private const int MaxCells = 1024;

    private readonly Table[] _tables;

    public AccidentTables(RiskModel model, Calibration calibration)
    {
        Causes = [.. calibration.Accidents.Where(constant => constant.Value > 0).Select(constant => constant.Key)
            .OrderBy(cause => cause.Instigator).ThenBy(cause => cause.Accident)];
        Instigators = [.. Causes.Select(cause => cause.Instigator).Distinct()];
        var terms = Causes.SelectMany(cause => model.Regressions.TermsOf(cause).Select(term => (Cause: cause, Term: term)))
            .ToList();
        var groups = GroupFactors(terms.Select(item => item.Term.Factors), model.Scales);
        var termsByGroup = terms.ToLookup(item => groups.FindIndex(group => group.IsSupersetOf(item.Term.Factors)));
        _tables = [.. groups.Select((factors, index) => Build([.. factors], [.. termsByGroup[index]], model.Scales))];
        var constants = Array.ConvertAll(Instigators, instigator =>
            Vector256.Create(
                Array.ConvertAll(
                    Tiers.First, accident => calibration.Accidents.GetValueOrDefault(new Cause(accident, instigator)))));
        for (var i = 0; i < _tables[0].Cells.Length; i++)
        {
            _tables[0].Cells[i] *= constants[i % constants.Length];
        }
    }

    public Cause[] Causes { get; }

    /// <summary>Those that can cause an accident, in the order of <see cref="Evaluate"/>'s results.</summary>
    public Instigator[] Instigators { get; }

    public bool Uses(Factor factor) => _tables.Any(table => table.Axes.Any(axis => axis.Factor == (int)factor));

    public Vector256<double> Evaluate(Situation situation) =>
        Evaluate(situation, stackalloc Vector256<double>[Instigators.Length]);

    /// <summary>
    /// Gives the per-transit probability of each first-tier accident, and fills in the same for each instigator.
    /// </summary>
    public Vector256<double> Evaluate(in Situation situation, Span<Vector256<double>> byInstigator)
    {
        for (var t = 0; t < _tables.Length; t++)
        {
            var row = _tables[t].Row(situation, byInstigator.Length);
            for (var i = 0; i < byInstigator.Length; i++)
            {
                byInstigator[i] = t == 0 ? row[i] : byInstigator[i] * row[i];
            }
        }

        var total = Vector256<double>.Zero;
        foreach (var probabilities in byInstigator)
        {
            total += probabilities;
        }

        return total;
    }

    // Each term joins the group that it enlarges least, or starts a new one where all would grow too large.
    private static List<SortedSet<Factor>> GroupFactors(IEnumerable<IReadOnlyList<Factor>> terms, RiskScales scales)
    {
        long Cells(IEnumerable<Factor> factors) =>
            factors.Aggregate(1L, (cells, factor) => cells * scales.Accident[(int)factor].Count);
        List<SortedSet<Factor>> groups = [[]];
        var distinct = terms.DistinctBy(factors => factors.Sum(factor => 1 << (int)factor));
        foreach (var factors in distinct.OrderByDescending(factors => factors.Count))
        {
            var best = groups.Where(group => Cells(group.Union(factors)) <= Math.Max(MaxCells, Cells(group)))
                .MinBy(group => Cells(factors.Except(group)));
            if (best is null)
            {
                groups.Add(best = []);
            }

            best.UnionWith(factors);
        }

        return groups;
    }

    private Table Build(Factor[] factors, (Cause Cause, RiskTerm Term)[] terms, RiskScales scales)
    {
        var counts = Array.ConvertAll(factors, factor => scales.Accident[(int)factor].Count);
        var strides = counts.Select((_, i) => counts.Take(i).Aggregate(1, (product, count) => product * count)).ToArray();
        var cellCount = counts.Aggregate(1, (product, count) => product * count);
        var slots = Array.ConvertAll(
            terms, item => (Array.IndexOf(Instigators, item.Cause.Instigator) * Tiers.FirstCount) + (int)item.Cause.Accident);
        var cells = new Vector256<double>[cellCount * Instigators.Length];
        var sums = new double[Instigators.Length * Tiers.FirstCount];
        var values = new double[Situation.FactorCount];
        Func<Factor, double> valueOf = factor => values[(int)factor];
        for (var cell = 0; cell < cellCount; cell++)
        {
            for (var i = 0; i < factors.Length; i++)
            {
                values[(int)factors[i]] = scales.Accident[(int)factors[i]][cell / strides[i] % counts[i]];
            }

            Array.Clear(sums);
            for (var i = 0; i < terms.Length; i++)
            {
                sums[slots[i]] += terms[i].Term.ValueAt(valueOf);
            }

            for (var i = 0; i < Instigators.Length; i++)
            {
                var at = i * Tiers.FirstCount;
                cells[(cell * Instigators.Length) + i] =
                    Vector256.Create(Math.Exp(sums[at]), Math.Exp(sums[at + 1]), Math.Exp(sums[at + 2]), Math.Exp(sums[at + 3]));
            }
        }

        return new Table([.. factors.Select((factor, i) => ((int)factor, strides[i]))], cells);
    }

    private readonly record struct Table((int Factor, int Stride)[] Axes, Vector256<double>[] Cells)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public ReadOnlySpan<Vector256<double>> Row(in Situation situation, int width)
        {
            var cell = 0;
            foreach (var (factor, stride) in Axes)
            {
                cell += situation[factor] * stride;
            }

            return Cells.AsSpan(cell * width, width);
        }
    }
}
