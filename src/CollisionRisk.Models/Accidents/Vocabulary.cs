namespace CollisionRisk.Models.Accidents;

/// <summary>The first four can start a chain (first tier). All but collision can follow another (second tier).</summary>
internal enum Accident
{
    Collision,
    Grounding,
    Ramming,
    Fire,
    Sinking,
}

internal enum Instigator
{
    HumanError,
    Steering,
    Propulsion,
    CommNav,
    MechElec,
}

internal enum Consequence
{
    HumanCasualty,
    PropertyDamage,
    EnvironmentalDamage,
    TrafficEffectiveness,
}

internal enum Severity
{
    Low,
    Medium,
    High,
}

/// <summary>A first-tier accident and what set it off.</summary>
internal readonly record struct Cause(Accident Accident, Instigator Instigator);

/// <summary>One kind of harm from one kind of accident.</summary>
internal readonly record struct Harm(Consequence Consequence, Accident Accident);

internal static class Tiers
{
    public const int FirstCount = 4;
    public const int SeverityCount = 3;

    public static readonly Accident[] First = [Accident.Collision, Accident.Grounding, Accident.Ramming, Accident.Fire];
    public static readonly Accident[] Second = [Accident.Grounding, Accident.Ramming, Accident.Fire, Accident.Sinking];
}
