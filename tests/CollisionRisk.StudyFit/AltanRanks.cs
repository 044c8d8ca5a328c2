using CollisionRisk.Files;
using CollisionRisk.Models.Geometric;
using CollisionRisk.Models.Physical;
using CollisionRisk.Scenarios;
using CollisionRisk.Simulation.Tracks;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Studies.TrackRisk;
using MathNet.Numerics.Statistics;

namespace CollisionRisk.StudyFit;

/// <summary>Prints how far each model ranks the 13 sectors as Altan (2017) did, beside rankings that need no model.</summary>
internal static class AltanRanks
{
    // Slices are equal and sectors are not, so the physical model is run on slices far shorter than any sector.
    private const int FineSlices = 200;
    private static readonly Mechanism[] Collisions = [Mechanism.HeadOn, Mechanism.Overtaking, Mechanism.Crossing, Mechanism.Bend];

    public static void Print(string folder, string[] changes)
    {
        var published = CsvTable.Read(Path.Combine(folder, "published", "altan-sectors.csv"), "sector").Rows;
        double[] Column(string name) => [.. published.Select(row => row.Number(name))];
        var (theirs, miles) = (Column("probability_pedersen"), Column("length_nm"));
        double[] PerMile(double[] values) => [.. values.Zip(miles, (value, length) => value / length)];
        void Row(string name, double[] perSector, double[] perMile) => Markdown.Row(
            [name, $"{Correlation.Spearman(perSector, theirs):F2}", $"{Correlation.Spearman(perMile, PerMile(theirs)):F2}"]);

        Markdown.Header(["Sectors ranked by", "Per sector", "Per mile"]);
        Row("Length", miles, miles);
        Row(
            "Narrowness", [.. miles.Zip(Column("width_nm"), (length, width) => length / width)],
            [.. Column("width_nm").Select(width => -width)]);
        foreach (var name in (string[])["altan-2014", "base"])
        {
            var path = Path.Combine(folder, name + ".yaml");
            var cells = Geometric(Scenario.Load(path, ["simulation.days=30", .. changes]));
            double[] geometric =
                [.. cells.Sectors.GroupBy(part => part.Sector).Select(parts => parts.Sum(part => part.PedersenPerYear))];
            var physical =
                Physical(Scenario.Load(path, [$"waterway.slices={FineSlices}", "simulation.replications=1", .. changes]));
            Row($"`{name}`, geometric", geometric, PerMile(geometric));
            Row($"`{name}`, physical", physical, PerMile(physical));
            var lengths = CandidateSplits.ByLength(cells).Where(band => band.Sector is null);
            Console.Error.WriteLine(
                string.Join("; ", lengths.Select(band => $"{band.FromM} m: {band.Share:P0}, x{band.RelativePerMile:F2}")));
        }
    }

    private static GeometricResult Geometric(Scenario scenario) =>
        CellModel.Run(new SimulatedTracks(scenario.Name, scenario.Settings), scenario.Settings.Waterway, new());

    private static double[] Physical(Scenario scenario)
    {
        var (waterway, figures) = (scenario.Settings.Waterway, Simulator.Run(scenario).Replications[0].Physical);
        var candidates = new double[waterway.Gates.Count - 1];
        for (var step = 0; step < waterway.SliceCount; step++)
        {
            var slice = waterway.SliceAtStep(Domain.Waterways.Direction.Forward, step);
            candidates[waterway.Centreline.SectorAt((step + 0.5) * waterway.SliceLengthM)] +=
                Collisions.Sum(mechanism => figures.In(slice, mechanism).Candidates);
        }

        return candidates;
    }
}
