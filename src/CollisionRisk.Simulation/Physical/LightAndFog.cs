using CollisionRisk.Models.Physical;
using CollisionRisk.Simulation.Weather;

namespace CollisionRisk.Simulation.Physical;

/// <summary>The multiplier for light and visibility at any time, since a passage is judged whole when its ship enters.</summary>
internal sealed class LightAndFog
{
    private readonly IEnumerator<(double FromS, double Multiplier)> _changes;
    private readonly List<(double FromS, double Multiplier)> _known = [];
    private int _at;
    private (double FromS, double ToS, double Multiplier) _steady;

    public LightAndFog(
        Multipliers multipliers, Sun sun, IEnumerable<(double TimeS, double VisibilityM)> visibility, double beginS) =>
        _changes = Changes(multipliers, sun, visibility, beginS).GetEnumerator();

    public double MultiplierAt(double timeS) => timeS >= _steady.FromS && timeS < _steady.ToS ? _steady.Multiplier : TurnTo(timeS);

    private double TurnTo(double timeS)
    {
        while (_at + 1 >= _known.Count || _known[_at + 1].FromS <= timeS)
        {
            if (_at + 1 < _known.Count)
            {
                _at++;
            }
            else
            {
                _changes.MoveNext();
                _known.Add(_changes.Current);
            }
        }

        while (_at > 0 && _known[_at].FromS > timeS)
        {
            _at--;
        }

        _steady = (_known[_at].FromS, _known[_at + 1].FromS, _known[_at].Multiplier);
        return _steady.Multiplier;
    }

    private static IEnumerable<(double, double)> Changes(
        Multipliers multipliers, Sun sun, IEnumerable<(double TimeS, double VisibilityM)> visibility, double timeS)
    {
        using var fog = visibility.Append((TimeS: double.PositiveInfinity, VisibilityM: 0)).GetEnumerator();
        fog.MoveNext();
        for (var visibilityM = VisibilitySeries.ClearM; ; timeS = Math.Min(fog.Current.TimeS, sun.NextChangeS(timeS)))
        {
            for (; fog.Current.TimeS <= timeS; fog.MoveNext())
            {
                visibilityM = fog.Current.VisibilityM;
            }

            yield return (timeS, multipliers.OfSight(sun.IsDay(timeS), visibilityM));
        }
    }
}
