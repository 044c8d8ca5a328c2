namespace CollisionRisk.Models.Physical.Strandings;

/// <summary>Running sums of strikes along a lane, at stations that owe nothing to slices or gates.</summary>
internal sealed class AlongLane
{
    public const int Stations = 320;

    private readonly StrikeSums[] _upTo = new StrikeSums[Stations + 1];
    private readonly double _fromM;
    private readonly double _stationsPerM;

    public AlongLane(LaneLine lane, IEnumerable<Strike> strikes)
    {
        (_fromM, _stationsPerM) = (lane.FromM, Stations / (lane.ToM - lane.FromM));
        foreach (var strike in strikes)
        {
            _upTo[1 + Math.Clamp((int)((strike.ChainageM - _fromM) * _stationsPerM), 0, Stations - 1)] += StrikeSums.Of(strike);
        }

        for (var station = 0; station < Stations; station++)
        {
            _upTo[station + 1] += _upTo[station];
        }
    }

    /// <summary>Between each two of some rising chainages.</summary>
    public StrikeSums[] Between(double[] cutsM) => [.. cutsM.Zip(cutsM.Skip(1), (lowM, highM) => UpTo(highM) - UpTo(lowM))];

    private StrikeSums UpTo(double chainageM)
    {
        var place = Math.Clamp((chainageM - _fromM) * _stationsPerM, 0, Stations);
        var station = Math.Min((int)place, Stations - 1);
        return StrikeSums.Between(_upTo[station], _upTo[station + 1], place - station);
    }
}
