using System.Runtime.CompilerServices;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Risk;

/// <summary>The part of a situation that comes from the place, the weather and the light, for times that never go back.</summary>
internal sealed class Surroundings(PreparedScenario scenario, Conditions conditions)
{
    private readonly WallClock _clock = new(scenario.Settings.Waterway.TimeZone);

    // Its own, since risk runs behind the VTS and a sun cannot go back.
    private readonly Sun _sun = new(scenario.Settings.Waterway.Centre, scenario.Settings.Run.BeginS);
    private readonly Situation[] _byPlace = new Situation[2 * scenario.ZoneOfSlice.Length];
    private double _steadyUntilS = double.NegativeInfinity;
    private double _visibilityM;

    /// <summary>By the local clock.</summary>
    public int Hour { get; private set; }

    public Situation Of(int slice, Direction direction) => _byPlace[(2 * slice) + (int)direction];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AdvanceTo(double nowS)
    {
        if (nowS >= _steadyUntilS || conditions.VisibilityM != _visibilityM)
        {
            Refresh(nowS);
        }
    }

    private void Refresh(double nowS)
    {
        (Hour, _visibilityM) = (_clock.Hour(nowS), conditions.VisibilityM);
        _steadyUntilS = Math.Min(Math.Min(_clock.NextHourS(nowS), conditions.Current.NextChangeS(nowS)), _sun.NextChangeS(nowS));
        var everywhere = Situation.Of(Factor.Visibility, Levels.VisibilityOf(_visibilityM))
            | Situation.Of(Factor.Night, _sun.IsDay(nowS) ? 0 : 1);
        for (var place = 0; place < _byPlace.Length; place++)
        {
            var (slice, direction) = (place >> 1, place & 1);
            var followingMps = conditions.Current.FollowingMps((Direction)direction, slice, nowS);
            _byPlace[place] = everywhere | Situation.Of(Factor.Zone, (2 * scenario.ZoneOfSlice[slice]) + direction)
                | Situation.Of(Factor.Current, Levels.CurrentOf(followingMps));
        }
    }
}
