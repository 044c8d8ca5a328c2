namespace CollisionRisk.Files.Times;

/// <summary>How to read a date such as 03/04/2021.</summary>
internal enum DateOrder
{
    Unknown,
    DayFirst,
    MonthFirst,
}
