namespace CollisionRisk.Models.Losses;

/// <summary>Accidents that kill. Their deaths are geometric, cut off at the people aboard.</summary>
/// <param name="PerYear">How often they happen.</param>
/// <param name="MeanDeaths">Before the cut.</param>
/// <param name="Aboard">The most that can die.</param>
internal readonly record struct FatalAccidents(double PerYear, double MeanDeaths, double Aboard)
{
    /// <summary>The potential loss of life, which is the sum of <see cref="AtLeast"/> over all numbers of deaths.</summary>
    public double DeathsPerYear => PerYear * MeanDeaths * (1 - Math.Pow(1 - (1 / MeanDeaths), Math.Floor(Aboard)));

    /// <summary>A point of the F-N curve: accidents a year with so many deaths or more.</summary>
    public double AtLeast(int deaths) => deaths > Aboard ? 0 : PerYear * Math.Pow(1 - (1 / MeanDeaths), deaths - 1);
}

internal sealed record PeopleModel
{
    /// <summary>That an accident kills anyone aboard; in a collision, aboard the struck ship.</summary>
    public required PerAccident<double> FatalChance { get; init; }

    /// <summary>Over those of a collision.</summary>
    public required PerAccident<double> Injuries { get; init; }

    /// <summary>On deaths and injuries.</summary>
    public required double Factor { get; init; }

    public required double SmallCrew { get; init; }

    public required double LargeCrew { get; init; }

    public required double AboardCraft { get; init; }

    public required double AboardFerry { get; init; }

    /// <summary>The load for which the ferry's curves hold. Its deaths and injuries go with the people really aboard.</summary>
    public required double UsualFerryLoad { get; init; }

    /// <summary>The people aboard a passenger ship grow exponentially with its length.</summary>
    public required (double AtNoLength, double GrowthPerM) Passengers { get; init; }

    public double Aboard(Party party)
    {
        const double LongestInSourceM = 350;
        return party.Group == HullGroup.Ferry ? AboardFerry
            : party.Group == HullGroup.Craft ? AboardCraft
            : party.Group.Kind == ShipKind.PassengerShip
                ? Passengers.AtNoLength * Math.Exp(Passengers.GrowthPerM * Math.Min(party.LengthM, LongestInSourceM))
            : party.Group.TopM <= HullGroup.SmallCrewM ? SmallCrew
            : LargeCrew;
    }

    public double CrowdingOf(Party party) => party.Group == HullGroup.Ferry ? AboardFerry / UsualFerryLoad : 1;
}
