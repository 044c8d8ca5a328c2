using CollisionRisk.Models.Statistics;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Simulation.Weather;

/// <summary>The weather and light of one replication.</summary>
internal sealed class Conditions(ScenarioSettings scenario, RandomStream random)
{
    /// <summary>Given the time, for whoever has yet to catch up under the old visibility.</summary>
    public event Action<double>? BeforeVisibilityChanges;

    public CurrentSeries Current { get; } = new(scenario, random.Branch("current"));

    /// <summary>Null where the scenario has no rose.</summary>
    public WindSeries? Wind { get; } = scenario.Weather.Wind is { } rose ? new(rose, scenario.Run.BeginS, random.Branch("wind"))
        : null;

    public Sun Sun { get; } = new(scenario.Waterway.Centre, scenario.Run.BeginS);

    public double VisibilityM { get; private set; } = VisibilitySeries.ClearM;

    /// <summary>Above chart datum.</summary>
    public double WaterLevelM(double timeS, double chainageM) => scenario.WaterLevelM(timeS, chainageM);

    public WeatherChange At(double nowS) => new(nowS, VisibilityM, Current.StrongestMps(nowS), Wind?.At(nowS));

    /// <summary>The same each time that it is read, for whoever must look ahead.</summary>
    public IEnumerable<(double TimeS, double VisibilityM)> VisibilityChanges() =>
        VisibilitySeries.Changes(scenario, random.Branch("visibility"));

    public IEnumerable<SimSharp.Event> ChangeVisibility(Clock clock, Action onChange)
    {
        var alarm = new Clock.Alarm(clock, Turn.Weather);
        foreach (var (timeS, visibilityM) in VisibilityChanges())
        {
            yield return alarm.At(timeS);
            BeforeVisibilityChanges?.Invoke(clock.NowS);
            VisibilityM = visibilityM;
            onChange();
        }
    }
}

/// <summary>The weather from this time until the next change.</summary>
internal readonly record struct WeatherChange(double TimeS, double VisibilityM, double StrongestCurrentMps, Wind? Wind = null);
