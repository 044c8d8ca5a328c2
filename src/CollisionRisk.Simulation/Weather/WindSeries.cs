using CollisionRisk.Domain;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;
using MathNet.Numerics.Distributions;

namespace CollisionRisk.Simulation.Weather;

/// <summary>It comes from <c>FromDeg</c>, clockwise from north.</summary>
internal readonly record struct Wind(double FromDeg, double SpeedMps);

/// <summary>
/// The wind, steady within each hour and the same over the whole waterway. Over a long time its directions and speeds are the
/// rose's. Both forget their past at the rose's memory.
/// </summary>
internal sealed class WindSeries(WindRose rose, double beginS, RandomStream random)
{
    private readonly HourlySeries<Wind> _hours = new(beginS, Drawn(rose, random));

    public Wind At(double timeS) => _hours.At(timeS);

    private static IEnumerable<Wind> Drawn(WindRose rose, RandomStream random)
    {
        double[] shares = [.. rose.Sectors.Select(sector => sector.Share)];
        var (kept, sector) = (Math.Exp(-Units.SecondsPerHour / rose.MemoryS), random.Pick(shares));
        foreach (var strength in HourlySeries.Deviations(rose.MemoryS, random.Branch("speed")))
        {
            var rank = Math.Clamp(Normal.CDF(0, 1, strength), 1e-12, 1 - 1e-12);
            yield return new Wind(rose.Sectors[sector].FromDeg, rose.Sectors[sector].SpeedMps.Quantile(rank));
            sector = random.Next() < kept ? sector : random.Pick(shares);
        }
    }
}
