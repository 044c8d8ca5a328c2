using System.Runtime.Intrinsics;
using CollisionRisk.Domain.Vessels;

namespace CollisionRisk.Models.Losses;

/// <summary>Vessels so alike in kind, load and length that they are priced as one, at their mean length.</summary>
internal readonly record struct HullGroup(int Index)
{
    public const int Count = (TypeCount * BandCount) + 2;

    /// <summary>Where the crew grows, cargo ships become bulk carriers, and tankers carry crude.</summary>
    public const double SmallCrewM = 120, SmallCargoM = 150, SmallTankerM = 200;

    public static readonly HullGroup Ferry = new(Count - 2);
    public static readonly HullGroup Craft = new(Count - 1);

    private const int TypeCount = 5;
    private const int BandCount = 9;

    private static readonly double[] BandTopsM =
        [70, 100, SmallCrewM, SmallCargoM, 175, SmallTankerM, 250, 300, double.PositiveInfinity];

    private enum Carrying
    {
        DryCargo,
        Ballast,
        Oil,
        Gas,
        Passengers,
    }

    /// <summary>A laden tanker.</summary>
    public bool CarriesOil => Load == Carrying.Oil;

    public ShipKind Kind => Load switch
    {
        Carrying.DryCargo => TopM <= SmallCargoM ? ShipKind.SmallCargo : ShipKind.LargeCargo,
        Carrying.Ballast or Carrying.Oil => TopM <= SmallTankerM ? ShipKind.SmallTanker : ShipKind.LargeTanker,
        Carrying.Gas => ShipKind.GasCarrier,
        Carrying.Passengers => ShipKind.PassengerShip,
        _ => this == Ferry ? ShipKind.Ferry : ShipKind.SmallCargo,
    };

    public double TopM => BandTopsM[Index % BandCount];

    private Carrying Load => (Carrying)(Index / BandCount);

    public static HullGroup Of(Vessel vessel)
    {
        var load = vessel.Type switch
        {
            VesselType.Tanker => vessel.IsLoaded ? Carrying.Oil : Carrying.Ballast,
            VesselType.GasCarrier => Carrying.Gas,
            VesselType.Passenger => Carrying.Passengers,
            _ => Carrying.DryCargo,
        };
        var band = 0;
        while (vessel.LengthM > BandTopsM[band])
        {
            band++;
        }

        return new HullGroup(((int)load * BandCount) + band);
    }
}

/// <summary>A vessel, as far as losses need to know it.</summary>
internal readonly record struct Party(HullGroup Group, double LengthM)
{
    public static Party Of(Vessel vessel) => new(HullGroup.Of(vessel), vessel.LengthM);

    public static Party OfBoat(bool isFerry, double lengthM) => new(isFerry ? HullGroup.Ferry : HullGroup.Craft, lengthM);
}

/// <summary>An amount for each hull group, such as accidents or hours, with the lengths and speeds that it came at.</summary>
internal sealed class HullTally
{
    // The amount, and its products with length, speed and the square of speed.
    private readonly Vector256<double>[] _sums = new Vector256<double>[HullGroup.Count];

    public double Total => _sums.Sum(sums => sums[0]);

    public double MeanSpeedMps => _sums.Sum(sums => sums[2]) / Total;

    public static Vector256<double> MomentsOf(Party party, double amount, double speedMps) =>
        amount * Vector256.Create(1, party.LengthM, speedMps, speedMps * speedMps);

    public void Add(Party party, double amount, double speedMps = 0) => Add(party.Group, MomentsOf(party, amount, speedMps));

    public void Add(HullGroup group, Vector256<double> moments) => _sums[group.Index] += moments;

    public void Add(HullTally other, double weight)
    {
        for (var group = 0; group < _sums.Length; group++)
        {
            _sums[group] += weight * other._sums[group];
        }
    }

    /// <summary>The groups that have any.</summary>
    public IEnumerable<HullShare> Shares()
    {
        for (var group = 0; group < _sums.Length; group++)
        {
            if (_sums[group] is var sums && sums[0] > 0)
            {
                yield return new(new(new(group), sums[1] / sums[0]), sums[0], sums[2] / sums[0], sums[3] / sums[0]);
            }
        }
    }
}

/// <summary>One group's amount, at its mean length.</summary>
internal readonly record struct HullShare(Party Party, double Amount, double MeanSpeedMps, double MeanSquareSpeed)
{
    /// <summary>
    /// The mean of (speed / reference) to a power. It is exact for the powers 0, 1 and 2, and for any where speeds are lognormal.
    /// </summary>
    public double MeanSpeedRatio(double referenceMps, double power) => power == 0 ? 1
        : MeanSpeedMps <= 0 ? 0
        : Math.Pow(MeanSpeedMps / referenceMps, power)
            * Math.Pow(MeanSquareSpeed / (MeanSpeedMps * MeanSpeedMps), power * (power - 1) / 2);
}
