namespace CollisionRisk.Studies.Proposals;

/// <summary>
/// All the trips that it is given, or a fair share of them that fits its limits, so that a year takes no more memory than a day.
/// </summary>
internal sealed class TripSample(int mostTrips, int mostPoints)
{
    // Taking every second trip would keep one direction of a ferry.
    private readonly Random _lots = new(1);
    private readonly List<(Trip Trip, double Lot)> _kept = [];
    private int _points;

    /// <summary>The chance that a trip is kept: 1, or a half, or a quarter.</summary>
    public double Share { get; private set; } = 1;

    public IEnumerable<Trip> Trips => _kept.Select(each => each.Trip);

    public void Add(Trip trip)
    {
        if (_lots.NextDouble() is var lot && lot >= Share)
        {
            return;
        }

        _kept.Add((trip.Simplified(), lot));
        _points += _kept[^1].Trip.PointCount;
        while (_kept.Count > mostTrips || _points > mostPoints)
        {
            Share /= 2;
            _kept.RemoveAll(each => each.Lot >= Share);
            _points = Trips.Sum(kept => kept.PointCount);
        }
    }
}
