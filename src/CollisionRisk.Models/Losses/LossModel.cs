using CollisionRisk.Models.Accidents;

namespace CollisionRisk.Models.Losses;

/// <summary>The figures that turn accidents and time into lives, oil and money: a scenario's <c>losses</c>.</summary>
internal sealed record LossModel
{
    public required Money Money { get; init; }

    public required Appraisal Appraisal { get; init; }

    /// <summary>In the scenario's own money, unlike every other sum.</summary>
    public required (double Now, double PerYear) MeasureCost { get; init; }

    /// <summary>On accidents whose level was calibrated to history, which may not repeat itself.</summary>
    public required double HistoryFactor { get; init; }

    /// <summary>Repair, and the chances of spill, death and injury, go as (speed / reference) to this power.</summary>
    public required (double ReferenceMps, double Exponent) Speed { get; init; }

    /// <summary>On all that a fire borrows from collisions and groundings.</summary>
    public required double FireFactor { get; init; }

    public required double RepairFactor { get; init; }

    public required PeopleModel People { get; init; }

    public required OilModel Oil { get; init; }

    public required ClosureModel Closure { get; init; }

    public required WaitingModel Waiting { get; init; }

    public required Fees Fees { get; init; }

    /// <summary>By <see cref="ShipKind"/>.</summary>
    public required IReadOnlyList<ShipCurves> Ships { get; init; }

    public ShipCurves CurvesOf(Party party) => Ships[(int)party.Group.Kind];
}

/// <summary>What results are stated in. <c>PerUsd</c> is what a US dollar of 2024 comes to.</summary>
internal sealed record Money(string Currency, int PriceYear, double PerUsd);

/// <param name="HoursBySeverity">How long an accident closes the waterway, by its <see cref="Severity"/> for traffic.</param>
/// <param name="Load">Arrivals over the rate at which a backlog is let through.</param>
internal sealed record ClosureModel(IReadOnlyList<double> HoursBySeverity, double Load)
{
    /// <summary>The waiting that one closure adds, until its backlog has cleared.</summary>
    public double ShipHours(double closedH, double arrivalsPerH) => arrivalsPerH * closedH * closedH / (2 * (1 - Load));
}

internal sealed record WaitingModel
{
    /// <summary>On every ship's <see cref="TimeCost"/>.</summary>
    public required double TimeCostFactor { get; init; }

    public required double AuxiliaryGPerKwh { get; init; }

    public required double BoilerGPerKwh { get; init; }

    public required double Co2TPerFuelT { get; init; }

    public required double FuelUsdPerT { get; init; }

    public required double Co2UsdPerT { get; init; }

    public double FuelTPerH(double auxiliaryKw, double boilerKw) =>
        ((auxiliaryKw * AuxiliaryGPerKwh) + (boilerKw * BoilerGPerKwh)) / 1e6;
}

/// <summary>For one passage. <c>Factor</c> scales them all.</summary>
internal sealed record Fees(double PilotUsd, double PilotPer1000GtUsd, double TugUsd, double Factor)
{
    /// <summary>The tariff charges each further 1,000 GT or part, which is half a step more on average.</summary>
    public double OfPilotUsd(double grossTonnage) =>
        Factor * (PilotUsd + (PilotPer1000GtUsd * Math.Max(0, (grossTonnage / 1000) - 0.5)));
}
