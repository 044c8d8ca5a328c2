namespace CollisionRisk.Models.Fitting;

/// <summary>
/// A table with gaps, split by least squares into an effect of each row and a mean of each column. With ships as rows and places
/// as columns, a place's mean does not depend on which ships happened to be measured there.
/// </summary>
internal sealed class Effects
{
    private const int Rounds = 25;

    /// <param name="rows">Not a number where there is no value. Each has at least one value.</param>
    /// <param name="weights">How much each column counts in a row's effect.</param>
    public Effects(IReadOnlyList<double[]> rows, double[] weights)
    {
        (OfRow, OfColumn) = (new double[rows.Count], new double[weights.Length]);
        Counts = [.. OfColumn.Select((_, column) => rows.Count(row => double.IsFinite(row[column])))];
        for (var round = 0; round < Rounds && rows.Count > 0; round++)
        {
            OfColumn = [.. OfColumn.Select((_, column) => MeanOf(rows.Select((row, i) => row[column] - OfRow[i])))];
            OfRow = [.. rows.Select(row =>
                row.Select((value, column) => weights[column] * (value - OfColumn[column])).Where(double.IsFinite).Sum()
                / weights.Where((_, column) => double.IsFinite(row[column])).Sum())];
        }

        var (rowMean, columnMean) = (MeanOf(OfRow), MeanOf(OfColumn));
        OfRow = Array.ConvertAll(OfRow, effect => effect - rowMean);
        OfColumn = Array.ConvertAll(OfColumn, mean => (double.IsFinite(mean) ? mean : columnMean) + rowMean);
    }

    /// <summary>They average zero.</summary>
    public double[] OfRow { get; }

    /// <summary>A column with no values has the mean of the others. All are not a number where there are no rows.</summary>
    public double[] OfColumn { get; }

    public int[] Counts { get; }

    private static double MeanOf(IEnumerable<double> values) =>
        values.Where(double.IsFinite).DefaultIfEmpty(double.NaN).Average();
}
