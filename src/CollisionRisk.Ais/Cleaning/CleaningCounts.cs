namespace CollisionRisk.Ais.Cleaning;

/// <summary>What cleaning met and did, beside the lines that it booked in the ledger.</summary>
internal sealed class CleaningCounts
{
    /// <summary>Valid positions, once per vessel and stamp.</summary>
    public long PositionsBefore => PositionsSeen - PositionsSpread;

    /// <summary>Valid positions, once per vessel and time.</summary>
    public long PositionsSeen { get; set; }

    /// <summary>
    /// Positions that shared a stamp in whole minutes with another, and were given a later time in that minute.
    /// </summary>
    public long PositionsSpread { get; set; }

    /// <summary>Different positions that were dropped because the vessel had another at that time.</summary>
    public long PositionsAtOneTime { get; set; }

    /// <summary>Steps of ships under way that report a speed.</summary>
    public long StepsUnderWay { get; set; }

    /// <summary>Of those, the ones whose mean speed is near the reported one.</summary>
    public long StepsAtReportedSpeed { get; set; }

    public int VesselsBefore { get; set; }

    public long SpeedsRepaired { get; set; }

    public long SpeedsDerived { get; set; }

    /// <summary>Silences of a ship that ended its track.</summary>
    public long Gaps { get; set; }

    public long Stops { get; set; }

    /// <summary>MMSIs that two or more ships used at once.</summary>
    public List<long> SharedMmsis { get; } = [];
}
