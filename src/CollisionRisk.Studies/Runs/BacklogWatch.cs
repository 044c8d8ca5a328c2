using CollisionRisk.Domain;
using CollisionRisk.Simulation;
using CollisionRisk.Simulation.Settings;

namespace CollisionRisk.Studies.Runs;

/// <summary>It lasts until the ships have caught up, through any more closings that come before then.</summary>
internal sealed class Backlog
{
    public List<Period> Measured { get; } = [];

    public int Closings { get; set; }

    public double PeakShips { get; set; }

    public double ShipS { get; set; }

    public double ClearedS { get; set; } = double.NaN;

    public List<(double Days, double Ships)> Course { get; } = [];
}

/// <summary>Runs the traffic with and without one closure, side by side.</summary>
internal sealed class BacklogWatch(ScenarioSettings settings, int index, int replication, Action<double>? watch)
{
    private const int LooksPerClosing = 50;
    private const int MostPoints = 4000;

    // No backlog of this many clears, and following it would take long.
    private const int MostShips = 50_000;

    private readonly Replication _closed = Replication.OfTrafficOnly(settings, replication);
    private readonly Replication _open = Replication.OfTrafficOnly(Without(settings, index), replication);
    private double _nowS = settings.Run.BeginS;

    public IEnumerable<Backlog> Follow(List<Period> periods, Period measured)
    {
        var ahead = new Queue<Period>(periods.Where(period => period.EndS > measured.StartS && period.DurationS > 0));
        while (ahead.TryPeek(out var first) && first.StartS < measured.EndS)
        {
            yield return FollowNext(ahead, measured);
        }
    }

    // It keeps its place in the list, so that the others draw the same times.
    private static ScenarioSettings Without(ScenarioSettings settings, int index) => settings with
    {
        Vts = settings.Vts with
        {
            Closures =
                [.. settings.Vts.Closures.Select((each, i) => i == index ? each with { Holds = ShipSelector.None } : each)],
        },
    };

    private Backlog FollowNext(Queue<Period> ahead, Period measured)
    {
        var (first, backlog) = (ahead.Peek(), new Backlog());
        var stepS = Math.Clamp(first.DurationS / LooksPerClosing, Units.SecondsPerMinute, Units.SecondsPerHour / 2);
        var noticeS = settings.Vts.Closures[index].IsClearedFirst ? Units.SecondsPerDay : 0;
        var (ships, reopensS) = (ShipsAt(Math.Max(_nowS, first.StartS - noticeS)), first.EndS);
        while ((_nowS < reopensS || ships > 0) && _nowS < settings.Run.Measured.EndS && ships < MostShips)
        {
            var (beforeS, before) = (_nowS, ships);
            ships = ShipsAt(_nowS < reopensS ? Math.Min(_nowS + stepS, reopensS) : _nowS + stepS);
            backlog.ShipS += (before + ships) / 2.0 * (_nowS - beforeS);
            backlog.PeakShips = Math.Max(backlog.PeakShips, ships);
            if (backlog.Course.Count < MostPoints)
            {
                backlog.Course.Add(((_nowS - first.StartS) / Units.SecondsPerDay, ships));
            }

            reopensS = Math.Max(reopensS, Take(ahead, _nowS, backlog, measured));
        }

        if (_nowS >= reopensS && ships <= 0)
        {
            backlog.ClearedS = _nowS;
        }
        else
        {
            Take(ahead, double.PositiveInfinity, backlog, measured);
        }

        return backlog;
    }

    // Gives the backlog the closings that have begun, and tells when the last of them ends.
    private static double Take(Queue<Period> ahead, double timeS, Backlog backlog, Period measured)
    {
        var endS = double.NegativeInfinity;
        while (ahead.TryPeek(out var next) && next.StartS <= timeS)
        {
            (endS, backlog.Closings) = (ahead.Dequeue().EndS, backlog.Closings + 1);
            backlog.Measured.AddRange(next.StartS < measured.EndS ? [next] : []);
        }

        return endS;
    }

    private int ShipsAt(double timeS)
    {
        watch?.Invoke(0);
        _closed.RunUntil(_nowS = timeS);
        _open.RunUntil(timeS);
        return _closed.Vts.ShipsWaitingAt(timeS) - _open.Vts.ShipsWaitingAt(timeS);
    }
}
