using CollisionRisk.Domain.Waterways;

namespace CollisionRisk.Models.Physical;

/// <summary>A run of gates that turn the same way, under a kilometre apart, by ten degrees or more in all.</summary>
/// <param name="Turns">Each gate's index, with its turn to a forward ship's starboard.</param>
/// <param name="ChainageM">Its middle, by angle.</param>
internal sealed record Bend(IReadOnlyList<(int Gate, double StarboardDeg)> Turns, double ChainageM)
{
    private const double MostApartM = 1000;
    private const double LeastDeg = 10;

    // A gate that turns less lies on a straight, as nearly as coordinates are typed.
    private const double StraightDeg = 0.5;

    public double StarboardDeg { get; } = Turns.Sum(turn => turn.StarboardDeg);

    public static List<Bend> Along(Centreline line)
    {
        var (points, chainagesM) = (line.GateMidpoints, line.GateChainageM);
        List<List<(int Gate, double StarboardDeg)>> runs = [];
        for (var gate = 1; gate < points.Count - 1; gate++)
        {
            var (before, after) = (points[gate] - points[gate - 1], points[gate + 1] - points[gate]);
            var starboardDeg = -double.RadiansToDegrees(Math.Atan2(before.Cross(after), before.Dot(after)));
            if (Math.Abs(starboardDeg) < StraightDeg)
            {
                continue;
            }

            if (runs is not [.., [.., var last]] || last.StarboardDeg * starboardDeg < 0
                || chainagesM[gate] - chainagesM[last.Gate] >= MostApartM)
            {
                runs.Add([]);
            }

            runs[^1].Add((gate, starboardDeg));
        }

        return
        [
            .. from run in runs
               let totalDeg = run.Sum(turn => turn.StarboardDeg)
               where Math.Abs(totalDeg) >= LeastDeg
               select new Bend(run, run.Sum(turn => chainagesM[turn.Gate] * turn.StarboardDeg) / totalDeg),
        ];
    }
}
