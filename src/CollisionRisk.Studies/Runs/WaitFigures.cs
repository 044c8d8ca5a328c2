using CollisionRisk.Domain;
using CollisionRisk.Simulation.Results;

namespace CollisionRisk.Studies.Runs;

/// <summary>One replication's figures for a group of ships. A mean over no ships is not a number.</summary>
internal sealed record WaitFigures
{
    public const double LeastTellingRise = 5;

    // A queue that is only just stable wanders by about the square root of its arrivals.
    private const double WanderPerRootArrival = 0.5;

    public WaitFigures(ReplicationTally tally, ShipGroup group, double years)
    {
        var cells = group.Among(tally.Waits.Cells).ToArray();
        double entered = cells.Sum(cell => cell.Entered);
        double MeanMin(Func<WaitTally.Cell, double> seconds) => cells.Sum(seconds) / entered / Units.SecondsPerMinute;
        VesselsPerYear = entered / years;
        ArrivalsPerYear = cells.Sum(cell => cell.Arrived) / years;
        MeanWaitMin = MeanMin(cell => cell.WaitS);
        ShipHoursPerYear = cells.Sum(cell => cell.WaitS) / Units.SecondsPerHour / years;
        MeanHeldMin = MeanMin(cell => cell.HeldS);
        MeanPassageMin = MeanMin(cell => cell.PassageS);
        WaitByCauseMin = [.. tally.Waits.Causes.Select((_, cause) => MeanMin(cell => cell.WaitByCauseS[cause]))];
        StillQueued = cells.Sum(cell => cell.StillQueued);
        StillQueuedMin = cells.Sum(cell => cell.StillQueuedS) / Units.SecondsPerMinute;
        OvertakingShare = cells.Sum(cell => cell.Overtook) / entered;
        PilotShare = cells.Sum(cell => cell.WithPilot) / entered;
        TugShare = cells.Sum(cell => cell.WithTug) / entered;
        PilotsAboard = cells.Sum(cell => cell.PilotS) / (years * Units.SecondsPerYear);
        TugsEscorting = cells.Sum(cell => cell.TugS) / (years * Units.SecondsPerYear);
        var rises = group.Among(tally.Queues.FloorRise).ToArray();
        int[] lasting = [.. rises.Zip(group.Among(tally.Queues.LeastAfterwards), Math.Min)];
        QueueGrowthPerYear = rises.Sum() / (0.9 * years);
        SeasonalBacklog = rises.Sum() - lasting.Sum();
        Instability = cells.Zip(lasting, (cell, rise) => rise / RiseByChance(cell)).Max();
    }

    /// <summary>Those that entered.</summary>
    public double VesselsPerYear { get; }

    public double ArrivalsPerYear { get; }

    public double MeanWaitMin { get; }

    /// <summary>The waits of the ships that entered, summed.</summary>
    public double ShipHoursPerYear { get; }

    public double MeanPassageMin { get; }

    /// <summary>The part of the passage that is lost behind slower ships.</summary>
    public double MeanHeldMin { get; }

    /// <summary>In the order of <see cref="RunResult.Causes"/>; they sum to the mean wait.</summary>
    public double[] WaitByCauseMin { get; }

    /// <summary>Ships waiting when the run ended, which are in none of the means.</summary>
    public double StillQueued { get; }

    /// <summary>Their waits so far, summed.</summary>
    public double StillQueuedMin { get; }

    public double OvertakingShare { get; }

    public double PilotShare { get; }

    public double TugShare { get; }

    /// <summary>On average over time.</summary>
    public double PilotsAboard { get; }

    public double TugsEscorting { get; }

    /// <summary>Of the queue's floor, in ships.</summary>
    public double QueueGrowthPerYear { get; }

    /// <summary>
    /// The greatest lasting rise in the floor of any one class and direction, over what chance allows. Above 1 is unstable.
    /// </summary>
    public double Instability { get; }

    /// <summary>The ships by which the floor rose, and that a later season clears.</summary>
    public double SeasonalBacklog { get; }

    public static double RiseByChance(WaitTally.Cell cell) =>
        Math.Max(LeastTellingRise, WanderPerRootArrival * Math.Sqrt(cell.Arrived));
}
