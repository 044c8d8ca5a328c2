using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Losses;
using CollisionRisk.Tests.Support;
using Xunit.Abstractions;
using static CollisionRisk.Tests.Losses.CheckCaseTests;

namespace CollisionRisk.Tests.Losses;

/// <summary>
/// The bundled curves against the tables that they were fitted to, in each length band for which they are used.
/// </summary>
public sealed class FittedCurveTests(ITestOutputHelper output)
{
    private static readonly (ShipKind Kind, string Type, double FromM, double ToM)[] Kinds =
    [
        (ShipKind.SmallCargo, "general_cargo", 30, 150), (ShipKind.LargeCargo, "bulk_carrier", 150, 400),
        (ShipKind.SmallTanker, "chemical_tanker", 30, 200), (ShipKind.LargeTanker, "oil_tanker", 200, 400),
        (ShipKind.GasCarrier, "gas_carrier", 70, 300), (ShipKind.PassengerShip, "ropax", 30, 300),
        (ShipKind.Ferry, "passenger_boat", 0, 100),
    ];

    /// <summary>Inflated in kroner to 2024, and then exchanged.</summary>
    internal static double UsdPerNok(int year) => 133.3 / year switch { 2013 => 95.9, 2016 => 103.6, _ => 116.1 } / 10.75;

    /// <summary>
    /// The limits are those that docs/losses.md states: the root mean square of the log ratio, and the worst ratio.
    /// </summary>
    [SharedTheory]
    [InlineData("deaths", 0.25, 1.7)]
    [InlineData("injuries", 0.25, 2.1)]
    [InlineData("bunkers spilt", 0.15, 1.4)]
    [InlineData("repair", 0.2, 1.7)]
    [InlineData("hours lost", 0.2, 1.9)]
    [InlineData("cargo tanks", 0.1, 1.1)]
    [InlineData("time cost", 0.15, 1.9)]
    [InlineData("fuel at anchor", 0.25, 2.2)]
    public void Each_curve_is_within_its_stated_error(string figure, double typical, double worst)
    {
        var errors = Pairs().Where(pair => pair.Figure == figure && pair.Theirs > 0)
            .Select(pair => Math.Abs(Math.Log(pair.Ours / pair.Theirs!.Value))).ToList();
        var found = (Typical: Math.Sqrt(errors.Average(error => error * error)), Worst: Math.Exp(errors.Max()));
        output.WriteLine($"{figure}: {errors.Count} values, {found}");
        Assert.True(found.Typical <= typical && found.Worst <= worst, $"{found}");
    }

    private static IEnumerable<(string Figure, double Ours, double? Theirs)> Pairs()
    {
        static IReadOnlyList<CsvRow> Rows(string name) =>
            CsvTable.Read(Repository.Shared($"costs/fsa-{name}.csv"), "ship_type").Rows;
        var (ships, accidents, powers) = (Rows("ships"), Rows("accidents"), Rows("anchor-power"));
        foreach (var (kind, type, fromM, toM) in Kinds)
        {
            var curves = Bundled.Ships[(int)kind];
            foreach (var ship in ships.Where(row => row.Text("ship_type") == type && BandOf(row) >= fromM && BandOf(row) < toM))
            {
                var lengthM = ship.OptionalNumber("mean_length_m") ?? BandOf(ship) + 25;
                yield return ("cargo tanks", curves.CargoTanks.At(lengthM), ship.OptionalNumber("cargo_tanks"));
                yield return ("time cost", curves.HourUsd(lengthM),
                    ship.OptionalNumber("time_cost_nok2021_per_h") * UsdPerNok(2021));
                var power =
                    powers.LastOrDefault(row => row.Text("ship_type") == type && row.Number("size_from") <= SizeOf(ship, row));
                yield return (
                    "fuel at anchor", Bundled.Waiting.FuelTPerH(curves.AuxiliaryKw.At(lengthM), curves.BoilerKw.At(lengthM)),
                    power is null ? null : ((185 * power.Number("auxiliary_kw")) + (320 * power.Number("boiler_kw"))) / 1e6);
                foreach (var pair in accidents.Where(row => row.Text("ship_type") == type && BandOf(row) == BandOf(ship))
                    .SelectMany(row => OfAccident(curves, lengthM, row)))
                {
                    yield return pair;
                }
            }
        }
    }

    private static (string, double, double?)[] OfAccident(ShipCurves curves, double lengthM, CsvRow row)
    {
        var accident = Enum.Parse<Accident>(row.Text("accident"), ignoreCase: true);
        T Pick<T>(PerAccident<T> figures) => figures.Of(accident, accident);
        var (people, oil, damage) = (Bundled.People, Bundled.Oil, Pick(curves.Damage));
        return
        [
            ("deaths", Pick(people.FatalChance) * curves.DeathsPerFatalAccident.At(lengthM), row.Number("mean_deaths")),
            ("injuries", Pick(people.Injuries) * curves.InjuriesPerCollision.At(lengthM), row.Number("mean_injuries")),
            ("bunkers spilt", oil.Expected(Pick(oil.Spills), oil.Aboard(curves.BunkerCapacityT.At(lengthM), 0, 1)).Tonnes,
                row.Number("mean_bunker_outflow_t")),
            ("repair", damage.RepairUsd.At(lengthM),
                row.OptionalNumber("repair_nok") * UsdPerNok((int)(row.OptionalNumber("repair_price_year") ?? 0))),
            ("hours lost", damage.HoursOutOfService.At(lengthM), row.OptionalNumber("hours_out_of_service")),
        ];
    }

    private static double BandOf(CsvRow row) => row.Number("length_from_m");

    private static double? SizeOf(CsvRow ship, CsvRow power) => ship.OptionalNumber(
        power.Text("size_unit") switch
        {
            "dwt" => "mean_deadweight_t",
            "m3" => "mean_gas_capacity_m3",
            _ => "mean_gross_tonnage"
        });
}
