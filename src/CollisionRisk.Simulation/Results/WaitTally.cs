using CollisionRisk.Domain;
using CollisionRisk.Models.Losses;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using CollisionRisk.Simulation.Transit;
using CollisionRisk.Simulation.Vts.Rules;

namespace CollisionRisk.Simulation.Results;

/// <summary>Waiting, passage times and the use of pilots and tugs in one replication, by class and direction.</summary>
/// <remarks>A stop in a waiting place counts as waiting, and not as passage.</remarks>
internal sealed class WaitTally(ScenarioSettings scenario, IReadOnlyList<string> causes)
{
    private readonly Period _measured = scenario.Run.Measured;
    private readonly Soundings? _unguarded = scenario.Vts.UnderKeelClearance is null ? Soundings.Of(scenario) : null;
    private readonly int _stoppedCause = causes.ToList().IndexOf(WaitingPlaceRule.Name);

    public IReadOnlyList<string> Causes => causes;

    public Cell[] Cells { get; } = [.. Enumerable.Range(0, 2 * scenario.Classes.Count).Select(_ => new Cell(causes.Count))];

    public Usage Usage { get; } = new();

    public void AddArrival(Ship ship) => CellOf(ship).Arrived += _measured.Contains(ship.Vessel.ArrivalS) ? 1 : 0;

    public void Add(Ship ship, double[] waitByCauseS)
    {
        var (cell, passage) = (CellOf(ship), ship.Passage!);
        var (waitS, passageS) = (passage.EntryS - ship.Vessel.ArrivalS + passage.StoppedS, passage.ExitS - passage.EntryS);
        Usage.Add(
            ship.Party, waitS / Units.SecondsPerHour, (passageS - passage.StoppedS) / Units.SecondsPerHour, ship.TakesPilot,
            ship.TakesTug);
        cell.Entered++;
        cell.WaitS += waitS;
        cell.Waits.Add(waitS);
        cell.PassageS += passageS - passage.StoppedS;
        cell.Carried += passage.WasCarried ? 1 : 0;
        cell.TooDeep += _unguarded?.HasWater(ship.Vessel, passage, ship.Vessel.DraughtM) == false ? 1 : 0;
        cell.HeldS += passage.HeldS;
        cell.Overtook += passage.OvertakingPieces is null ? 0 : 1;
        cell.WithPilot += ship.TakesPilot ? 1 : 0;
        cell.PilotS += ship.TakesPilot ? passageS : 0;
        cell.WithTug += ship.TakesTug ? 1 : 0;
        cell.TugS += ship.TakesTug ? passageS : 0;
        for (var cause = 0; cause < waitByCauseS.Length; cause++)
        {
            cell.WaitByCauseS[cause] += waitByCauseS[cause];
        }

        if (passage.StoppedS > 0)
        {
            cell.WaitByCauseS[_stoppedCause] += passage.StoppedS;
        }
    }

    public void AddStillQueued(Ship ship, double endS)
    {
        CellOf(ship).StillQueued++;
        CellOf(ship).StillQueuedS += endS - ship.Vessel.ArrivalS;
    }

    private Cell CellOf(Ship ship) => Cells[ShipGroup.CellOf(ship.ClassIndex, ship.Direction)];

    internal sealed class Cell(int causeCount)
    {
        public long Arrived { get; set; }

        public long Entered { get; set; }

        public long StillQueued { get; set; }

        public long Overtook { get; set; }

        /// <summary>Those that the current would have stopped.</summary>
        public long Carried { get; set; }

        /// <summary>Those that drew more than the water in the fairway.</summary>
        public long TooDeep { get; set; }

        public long WithPilot { get; set; }

        public long WithTug { get; set; }

        public double WaitS { get; set; }

        public double StillQueuedS { get; set; }

        public double PassageS { get; set; }

        public double HeldS { get; set; }

        public double PilotS { get; set; }

        public double TugS { get; set; }

        public double[] WaitByCauseS { get; } = new double[causeCount];

        public LogHistogram Waits { get; } = new();
    }
}
