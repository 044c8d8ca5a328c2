namespace CollisionRisk.Domain.Waterways;

/// <summary>A named run of slices, numbered from 1, both ends included.</summary>
internal sealed record Zone(string Name, int FirstSlice, int LastSlice);
