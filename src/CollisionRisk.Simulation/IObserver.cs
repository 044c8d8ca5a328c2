using CollisionRisk.Models.Accidents;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation;

/// <summary>Watches the detail of one replication.</summary>
internal interface IObserver
{
    /// <summary>From this time on it need not be told of slice entries and assessments, which are many.</summary>
    double SliceEntriesUntilS => double.PositiveInfinity;

    /// <summary>Told of every ship that enters, in the warm-up and after the measured period too.</summary>
    void OnEntry(Ship ship, bool isMeasured)
    {
    }

    /// <summary>Told of each slice entry of a measured ship.</summary>
    void OnSliceEntry(in SliceEntry entry)
    {
    }

    /// <summary>Told of each ship whose risk is counted in a slice entry, before the entry itself.</summary>
    void OnAssessment(Situation situation, bool isEntering)
    {
    }

    /// <summary>Told of each ship that is waiting when the measured period ends.</summary>
    void OnStillQueued(Ship ship)
    {
    }

    /// <summary>Told each hour, and whenever visibility changes.</summary>
    void OnWeather(WeatherChange change)
    {
    }
}

internal sealed class ObserverPair(IObserver first, IObserver second) : IObserver
{
    public double SliceEntriesUntilS => Math.Max(first.SliceEntriesUntilS, second.SliceEntriesUntilS);

    public static IObserver? Of(IObserver? first, IObserver? second) =>
        first is null || second is null ? first ?? second : new ObserverPair(first, second);

    public void OnEntry(Ship ship, bool isMeasured)
    {
        first.OnEntry(ship, isMeasured);
        second.OnEntry(ship, isMeasured);
    }

    public void OnSliceEntry(in SliceEntry entry)
    {
        first.OnSliceEntry(entry);
        second.OnSliceEntry(entry);
    }

    public void OnAssessment(Situation situation, bool isEntering)
    {
        first.OnAssessment(situation, isEntering);
        second.OnAssessment(situation, isEntering);
    }

    public void OnStillQueued(Ship ship)
    {
        first.OnStillQueued(ship);
        second.OnStillQueued(ship);
    }

    public void OnWeather(WeatherChange change)
    {
        first.OnWeather(change);
        second.OnWeather(change);
    }
}
