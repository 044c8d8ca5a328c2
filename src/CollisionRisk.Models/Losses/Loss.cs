namespace CollisionRisk.Models.Losses;

/// <summary>What a year of traffic loses.</summary>
public enum LossMeasure
{
    Deaths,
    Injuries,

    /// <summary>Tonnes of cargo and bunkers spilt.</summary>
    OilT,

    /// <summary>Hours for which accidents close the waterway.</summary>
    ClosureH,

    /// <summary>Ship-hours of waiting to enter.</summary>
    WaitingH,

    /// <summary>Tonnes of CO2 emitted in those hours.</summary>
    Co2T,

    /// <summary>Accidents, ships' time, pilots, tugs and the scenario's stated cost, in the money that it states.</summary>
    Cost,
}

/// <summary>The parts of <see cref="LossMeasure.Cost"/>. The first four come of accidents.</summary>
internal enum CostPart
{
    Lives,
    Repairs,
    Spills,
    Closures,
    Waiting,
    Passage,
    Pilots,
    Tugs,
    Stated,
}

/// <summary>One year's losses under one accident model.</summary>
internal sealed class Loss
{
    private readonly double[] _amounts = new double[(int)LossMeasure.Cost];
    private readonly double[] _costs = new double[(int)CostPart.Stated + 1];

    /// <summary>The first-tier accidents that were priced.</summary>
    public double Accidents { get; set; }

    /// <summary>What accidents cost, lives apart. Its fall is a measure's economic benefit.</summary>
    public double Damage => this[CostPart.Repairs] + this[CostPart.Spills] + this[CostPart.Closures];

    public double AccidentCost => Damage + this[CostPart.Lives];

    /// <summary>What the traffic costs without accidents. Its rise is a measure's cost.</summary>
    public double RunningCost =>
        this[CostPart.Waiting] + this[CostPart.Passage] + this[CostPart.Pilots] + this[CostPart.Tugs] + this[CostPart.Stated];

    public double this[LossMeasure measure]
    {
        get => measure == LossMeasure.Cost ? AccidentCost + RunningCost : _amounts[(int)measure];
        set => _amounts[(int)measure] = value;
    }

    public double this[CostPart part]
    {
        get => _costs[(int)part];
        set => _costs[(int)part] = value;
    }
}

/// <summary>A figure with the range that doubt about its inputs leaves.</summary>
internal readonly record struct Ranged(double Value, double Low, double High)
{
    public static Ranged Exactly(double value) => new(value, value, value);
}
