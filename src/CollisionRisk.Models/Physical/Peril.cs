using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Models.Physical;

/// <summary>How a ship comes to be on course for an accident. The first four end in collisions.</summary>
internal enum Mechanism
{
    HeadOn,
    Overtaking,
    Crossing,
    Bend,
    OnCourse,
    MissedTurn,
    Drifting,
}

/// <summary>One kind of accident by one mechanism.</summary>
internal readonly record struct Peril(Accident Accident, Mechanism Mechanism)
{
    /// <summary>Those that the physical model covers. Fire is not among them.</summary>
    public static readonly Accident[] Accidents = [Accident.Collision, Accident.Grounding, Accident.Ramming];

    public static readonly Peril[] All =
    [
        .. from accident in Accidents
           from mechanism in Enum.GetValues<Mechanism>()
           where (accident == Accident.Collision) == (mechanism <= Mechanism.Bend)
           select new Peril(accident, mechanism),
    ];

    /// <summary>Its place in <see cref="All"/>.</summary>
    public int Index => (int)Mechanism + (Accident == Accident.Ramming ? 3 : 0);
}
