namespace CollisionRisk.Models.Accidents;

/// <summary>The two accounts of how often accidents happen. Neither is the truth, and they are never added or averaged.</summary>
public enum AccidentModel
{
    /// <summary>The regressions of Istanbul's experts, calibrated to history.</summary>
    Study,

    /// <summary>Geometry and causation factors. It does not assess fire.</summary>
    Physical,
}
