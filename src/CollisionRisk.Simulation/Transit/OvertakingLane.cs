using CollisionRisk.Domain;

namespace CollisionRisk.Simulation.Transit;

/// <summary>The one lane that both directions overtake in. A slice of it holds one ship at a time.</summary>
internal sealed class OvertakingLane(int sliceCount)
{
    private readonly List<Period>[] _bookingsBySlice = [.. Enumerable.Range(0, sliceCount).Select(_ => new List<Period>())];

    public void Book(Plan plan)
    {
        for (var step = 0; step < plan.Overtaking?.Length; step++)
        {
            if (plan.Overtaking[step])
            {
                var bookings = BookingsAt(plan, step);
                while (bookings.Count > 0 && bookings[0].EndS < plan.EntryS)
                {
                    bookings.RemoveAt(0);
                }

                bookings.Add(new Period(plan.TimesS[step], plan.TimesS[step + 1]));
            }
        }
    }

    public bool IsFree(Plan plan, int step)
    {
        foreach (var booking in BookingsAt(plan, step))
        {
            if (booking.StartS < plan.TimesS[step + 1] && booking.EndS > plan.TimesS[step])
            {
                return false;
            }
        }

        return true;
    }

    private List<Period> BookingsAt(Plan plan, int step) => _bookingsBySlice[plan.Ship.Route.Course.Steps[step].Slice];
}
