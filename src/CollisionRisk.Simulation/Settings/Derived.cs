using CollisionRisk.Domain.Vessels;

namespace CollisionRisk.Simulation.Settings;

/// <summary>What follows from several of a scenario's sections together.</summary>
internal static class Derived
{
    extension(ScenarioSettings scenario)
    {
        /// <summary>Every object that a <see cref="Ship.Lanes"/> can be.</summary>
        public IEnumerable<ShipLanes> AllLanes =>
            scenario.Traffic.Streams.Select(stream => stream.Lanes).OfType<ShipLanes>().Prepend(scenario.Transit.Lanes);

        public ShipLanes LanesOf(Vessel vessel)
        {
            var streams = scenario.Traffic.Streams;
            for (var i = 0; i < streams.Count; i++)
            {
                if (streams[i].Lanes is { } lanes && streams[i].Name == vessel.Stream)
                {
                    return lanes;
                }
            }

            return scenario.Transit.Lanes;
        }

        /// <summary>Above chart datum.</summary>
        public double WaterLevelM(double timeS, double chainageM) => scenario.Weather.Tide is { } tide
            ? tide.Curve.LevelM(timeS - scenario.Waterway.AtChainage(tide.LagByGateS, chainageM))
            : 0;
    }
}
