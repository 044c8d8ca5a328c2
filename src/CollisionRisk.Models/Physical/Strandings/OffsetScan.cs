namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>Integrates over ships' offsets what each one's path meets, halving its steps where that changes abruptly.</summary>
internal static class OffsetScan
{
    private const int LeastSteps = 96;
    private const int MostSteps = 1500;
    private const int Halvings = 7;

    // Two paths that end this far apart met different things.
    private const double JumpM = 60;

    /// <param name="spread">Of the offsets.</param>
    /// <param name="finestOffset">The width of the narrowest hazard that must not be stepped over.</param>
    /// <param name="follow">The path at one offset, with a share of 1; null where it meets nothing.</param>
    public static List<Strike> Of(OffsetSpread spread, double finestOffset, Func<double, Strike?> follow)
    {
        List<Strike> strikes = [];
        void Add(Strike? strike, double share)
        {
            if (strike is { } found && share > 0)
            {
                strikes.Add(found with { Share = share });
            }
        }

        void Step(double low, Strike? atLow, double high, Strike? atHigh, int halvingsLeft)
        {
            var middle = (low + high) / 2;
            if (halvingsLeft > 0 && !AreAlike(atLow, atHigh, isFine: halvingsLeft < Halvings - 1))
            {
                var atMiddle = follow(middle);
                Step(low, atLow, middle, atMiddle, halvingsLeft - 1);
                Step(middle, atMiddle, high, atHigh, halvingsLeft - 1);
                return;
            }

            Add(atLow, spread.ShareBetween(low, middle));
            Add(atHigh, spread.ShareBetween(middle, high));
        }

        var previous = follow(spread.Low);
        if (spread.IsPoint)
        {
            Add(previous, 1);
            return strikes;
        }

        var steps = (int)Math.Clamp((spread.High - spread.Low) / finestOffset, LeastSteps, MostSteps);
        double OffsetAt(int step) => double.Lerp(spread.Low, spread.High, (double)step / steps);
        for (var step = 0; step < steps; step++)
        {
            var next = follow(OffsetAt(step + 1));
            Step(OffsetAt(step), previous, OffsetAt(step + 1), next, Halvings);
            previous = next;
        }

        return strikes;
    }

    // A bank that is met at a glancing angle moves the contact far with each step, and that is no jump.
    private static bool AreAlike(Strike? one, Strike? other, bool isFine) => one is { } a && other is { } b
        ? a.Contact.IsStructure == b.Contact.IsStructure
            && Math.Abs(a.Contact.AfterM - b.Contact.AfterM) < (isFine ? 4 * JumpM : JumpM)
        : one is null && other is null;
}
