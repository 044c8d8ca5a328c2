using System.Collections.Concurrent;

namespace CollisionRisk.Simulation.Physical;

/// <summary>Keeps the last few values made, for a study whose points mostly share them. It never changes a result.</summary>
internal sealed class Recent<TKey, TValue>(int most)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, Lazy<TValue>> _kept = new();

    public TValue Get(TKey key, Func<TValue> make)
    {
        if (_kept.Count >= most && !_kept.ContainsKey(key))
        {
            _kept.Clear();
        }

        return _kept.GetOrAdd(key, _ => new(make)).Value;
    }
}

/// <summary>Some numbers as a key: equal where all of them are.</summary>
internal readonly record struct NumbersKey(string Bytes)
{
    public static NumbersKey Of(params IEnumerable<double> numbers) =>
        new(Convert.ToBase64String([.. numbers.SelectMany(BitConverter.GetBytes)]));
}
