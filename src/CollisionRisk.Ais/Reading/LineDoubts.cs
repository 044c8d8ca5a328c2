namespace CollisionRisk.Ais.Reading;

/// <summary>What was lost of a line that was otherwise read.</summary>
[Flags]
internal enum LineDoubts : byte
{
    None = 0,
    UnreadableValue = 1,
    UnknownShipType = 2,
    HugeDraught = 4,
    LegacyText = 8,
    FurtherPositions = 16,
    MendedClock = 32,
    StrayClock = 64,
}
