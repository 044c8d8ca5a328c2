using CollisionRisk.Domain;
using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Traffic;

namespace CollisionRisk.Models.Encounters;

/// <summary>The little that counts and maps need of an encounter, so that millions fit in memory.</summary>
internal readonly record struct EncounterNote(
    string Method, SizedShip A, SizedShip B, Period Period, GeoPoint Place, EncounterType Type, bool IsDay)
{
    public static EncounterNote Of(Encounter found) =>
        new(found.Method, found.A, found.B, new Period(found.StartS, found.EndS), found.Place, found.Type, found.IsDay);
}
