using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Yaml;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Risk;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Reports.Runs;

/// <summary>Streams the tables of <c>--trace</c>. Replications must be observed one at a time.</summary>
internal sealed class TraceWriter(OutputFolder output) : IDisposable
{
    private readonly TableWriter<(Source Source, Ship Ship, bool HasEntered)> _transits = output.OpenTable(Transits());
    private readonly TableWriter<(Source Source, SliceEntry Entry)> _entries = output.OpenTable(SliceEntries());
    private readonly TableWriter<(Source Source, WeatherChange Change)> _weather = output.OpenTable(
        new TableSchema<(Source Source, WeatherChange Change)>("weather")
            .Text("scenario", row => row.Source.Scenario.Name)
            .Integer("replication", row => row.Source.Replication + 1)
            .Time("time", row => row.Change.TimeS)
            .Number("visibility_m", row => row.Change.VisibilityM)
            .Number("strongest_current_kn", row => row.Change.StrongestCurrentMps / Units.MetresPerSecondPerKnot)
            .Number("wind_from_deg", row => row.Change.Wind?.FromDeg)
            .Number("wind_kn", row => row.Change.Wind?.SpeedMps / Units.MetresPerSecondPerKnot));

    private TableWriter<(Source Source, Ship Ship, double SailedM, Period Time)>? _stops;

    public IObserver Observe(Scenario scenario, int replication)
    {
        _stops ??= scenario.Settings.Vts.WaitingPlaces.Count > 0 ? output.OpenTable(Stops()) : null;
        return new Source(this, scenario, replication);
    }

    public void Finish()
    {
        _transits.Finish();
        _entries.Finish();
        _weather.Finish();
        _stops?.Finish();
    }

    public void Dispose()
    {
        _transits.Dispose();
        _entries.Dispose();
        _weather.Dispose();
        _stops?.Dispose();
    }

    private static TableSchema<(Source Source, Ship Ship, bool HasEntered)> Transits() =>
        new TableSchema<(Source Source, Ship Ship, bool HasEntered)>("transits")
            .Text("scenario", row => row.Source.Scenario.Name)
            .Integer("replication", row => row.Source.Replication + 1)
            .Integer("vessel", row => row.Ship.Number)
            .Text("class", row => row.Ship.Class)
            .Text("direction", row => row.Source.Scenario.Settings.Waterway.DirectionNames[row.Ship.Direction])
            .Number("length_m", row => row.Ship.Vessel.LengthM)
            .Flag("pilot", row => row.Ship.TakesPilot)
            .Flag("tug", row => row.Ship.TakesTug)
            .Time("arrival", row => row.Ship.Vessel.ArrivalS)
            .Time("entry", row => row.HasEntered ? row.Ship.Passage!.EntryS : null)
            .Time("exit", row => row.HasEntered ? row.Ship.Passage!.ExitS : null)
            .Text("type", row => Fields.NameOf(row.Ship.Vessel.Type))
            .Flag("dangerous", row => row.Ship.Vessel.IsDangerous)
            .Flag("loaded", row => row.Ship.Vessel.IsLoaded)
            .Number("speed_kn", row => row.Ship.Vessel.SpeedMps / Units.MetresPerSecondPerKnot)
            .Number("beam_m", row => row.Ship.Vessel.BeamM)
            .Number("draught_m", row => row.Ship.Vessel.DraughtM)
            .Text("stream", row => row.Ship.Vessel.Stream)
            .Number("stopped_min", row => row.HasEntered ? row.Ship.Passage!.StoppedS / Units.SecondsPerMinute : null);

    // A ship stops at the very end of a slice.
    private static TableSchema<(Source Source, Ship Ship, double SailedM, Period Time)> Stops() =>
        new TableSchema<(Source Source, Ship Ship, double SailedM, Period Time)>("stops")
            .Text("scenario", row => row.Source.Scenario.Name)
            .Integer("replication", row => row.Source.Replication + 1)
            .Integer("vessel", row => row.Ship.Number)
            .Integer("slice", row =>
                1 + row.Source.Waterway.SliceAt(row.Source.Waterway.ChainageM(row.Ship.Direction, row.SailedM - 1)))
            .Time("from", row => row.Time.StartS)
            .Time("to", row => row.Time.EndS);

    private static TableSchema<(Source Source, SliceEntry Entry)> SliceEntries()
    {
        var table = new TableSchema<(Source Source, SliceEntry Entry)>("slice-entries")
            .Text("scenario", row => row.Source.Scenario.Name)
            .Integer("replication", row => row.Source.Replication + 1)
            .Integer("vessel", row => row.Entry.Ship.Number)
            .Time("time", row => row.Entry.TimeS)
            .Integer("slice", row => row.Entry.Slice + 1);
        foreach (var factor in Situation.AccidentFactors)
        {
            table.Number(Fields.NameOf(factor), row => row.Source.Scales[(int)factor][row.Entry.Situation[(int)factor]]);
        }

        foreach (var accident in Tiers.First)
        {
            table.Number("p_" + Fields.NameOf(accident), row => row.Entry.Probabilities[(int)accident]);
        }

        return table.Number("slice_risk", row => row.Entry.SliceRisk).Number("own_risk", row => row.Entry.OwnRisk)
            .Integer("ships_in_slice", row => row.Entry.ShipsInSlice).Number("share_of_slice", row => row.Entry.Share);
    }

    private sealed class Source(TraceWriter writer, Scenario scenario, int replication) : IObserver
    {
        public Scenario Scenario => scenario;

        public Waterway Waterway => scenario.Settings.Waterway;

        public int Replication => replication;

        public double[][] Scales { get; } = [.. scenario.Settings.Risk.Scales.Accident.Select(scale => scale.ToArray())];

        public void OnEntry(Ship ship, bool isMeasured)
        {
            if (isMeasured)
            {
                writer._transits.Add((this, ship, true));
                foreach (var (sailedM, time) in ship.Passage!.Stops())
                {
                    writer._stops!.Add((this, ship, sailedM, time));
                }
            }
        }

        public void OnSliceEntry(in SliceEntry entry) => writer._entries.Add((this, entry));

        public void OnStillQueued(Ship ship) => writer._transits.Add((this, ship, false));

        public void OnWeather(WeatherChange change) => writer._weather.Add((this, change));
    }
}
