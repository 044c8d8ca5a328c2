namespace CollisionRisk.Simulation.Vts;

/// <summary>One condition on entering the waterway. A ship enters when every rule that applies to it admits it.</summary>
public interface IVtsRule
{
    /// <summary>The cause to which waiting is booked while this rule holds a ship.</summary>
    string Cause { get; }

    /// <summary>Asked once, when the ship arrives.</summary>
    bool AppliesTo(Ship ship);

    /// <summary>
    /// The Unix time before which the ship may not enter; now or earlier admits it. Infinity holds it for a time unknown, and the
    /// rule is asked again whenever a ship enters or leaves, or the light or weather changes, and at least every hour.
    /// </summary>
    /// <remarks>
    /// Ships of one class and direction to which the same rules apply keep their order, and only the first is asked about.
    /// </remarks>
    double HoldsUntilS(Ship ship, IVtsView view);

    /// <summary>Told of every ship that enters, whether the rule applies to it or not.</summary>
    void OnEntry(Ship ship, IVtsView view)
    {
    }
}

/// <summary>What a rule can see.</summary>
public interface IVtsView
{
    /// <summary>In Unix seconds.</summary>
    double NowS { get; }

    bool IsDay { get; }

    /// <summary>Infinite in clear weather.</summary>
    double VisibilityM { get; }

    /// <summary>In the slice where it runs fastest.</summary>
    double CurrentMps { get; }

    IReadOnlyList<Ship> ShipsInside { get; }

    /// <summary>
    /// When a ship inside will leave, or when a waiting one would if it entered now. For a waiting ship it is first an estimate;
    /// if all rules admit the ship on that, they are asked again with the exact time.
    /// </summary>
    double ExitS(Ship ship);
}
