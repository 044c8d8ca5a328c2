using System.Runtime.CompilerServices;
using System.Text.Json.Nodes;
using CollisionRisk.Domain;

namespace CollisionRisk.Scenarios.Yaml;

/// <summary>A node that is being read, with its dotted path and the list that collects the file's problems.</summary>
internal readonly record struct Reading(YamlNode Node, string Path, List<InputProblem> Problems)
{
    public Reading Child(string key, YamlNode node) => new(node, YamlNode.Join(Path, key), Problems);

    public void Report(string cause) => Report(Node.Place, cause);

    public void Report(Place place, string cause) => Problems.Add(place.Problem(Path.Length == 0 ? cause : $"{Path}: {cause}"));

    /// <summary>Reports a problem, and gives a stand-in so that reading can go on to find the others.</summary>
    public T Fail<T>(string cause)
    {
        Report(cause);
        return default!;
    }
}

/// <summary>
/// How to read one kind of value, and how to describe it in a JSON Schema. After a problem, the value read is a stand-in that
/// may be null; <see cref="Where"/> and <see cref="Select{TResult}(Func{T, TResult})"/> only ever see sound values.
/// </summary>
internal sealed class Field<T>(Func<Reading, T> read, Func<JsonObject> describe)
{
    public T Read(Reading reading) =>
        reading.Node is YamlScalar { Text: "" } ? reading.Fail<T>("the value is blank") : read(reading);

    /// <summary>Reads a whole file, and throws with all its problems.</summary>
    public T ReadOrThrow(YamlNode root, string path = "")
    {
        List<InputProblem> problems = [];
        var value = Read(new Reading(root, path, problems));
        return problems.Count == 0
            ? value
            : throw new InputException([.. problems.Distinct().OrderBy(problem => problem.Source, StringComparer.Ordinal)
                .ThenBy(problem => problem.Line)]);
    }

    public JsonObject Describe() => describe();

    /// <param name="problemWith">Gives the cause where the value is wrong, else null.</param>
    public Field<T> Where(Func<T, string?> problemWith) =>
        Select((value, reading) => problemWith(value) is { } cause ? reading.Fail<T>(cause) : value);

    public Field<TResult> Select<TResult>(Func<T, TResult> convert) => Select((value, _) => convert(value));

    /// <summary>
    /// The conversion may report problems, or throw an <see cref="InputException"/> about a file that it opens.
    /// </summary>
    public Field<TResult> Select<TResult>(Func<T, Reading, TResult> convert) => new(
        reading =>
        {
            var problemsBefore = reading.Problems.Count;
            var value = Read(reading);
            try
            {
                return reading.Problems.Count == problemsBefore ? convert(value, reading) : default!;
            }
            catch (InputException error)
            {
                reading.Problems.AddRange(error.Problems);
                return default!;
            }
        },
        describe);

    /// <summary>Reads each sound node only once. Merging leaves unchanged nodes as they are, so scenarios share them.</summary>
    public Field<T> Remembered()
    {
        ConditionalWeakTable<YamlNode, StrongBox<T>> known = [];
        return new(
            reading =>
            {
                if (known.TryGetValue(reading.Node, out var earlier))
                {
                    return earlier.Value!;
                }

                var problemsBefore = reading.Problems.Count;
                var value = Read(reading);
                if (reading.Problems.Count == problemsBefore)
                {
                    known.TryAdd(reading.Node, new StrongBox<T>(value));
                }

                return value;
            },
            describe);
    }

    /// <summary>Adds to the message about a single value that is refused, where there is a hint for it.</summary>
    public Field<T> Hinting(Func<string, string?> hintFor) => new(
        reading =>
        {
            var problemsBefore = reading.Problems.Count;
            var value = Read(reading);
            if (reading.Problems.Count > problemsBefore && reading.Node is YamlScalar scalar && hintFor(scalar.Text) is { } hint)
            {
                reading.Problems[^1] = reading.Problems[^1] with { Cause = $"{reading.Problems[^1].Cause}; {hint}" };
            }

            return value;
        },
        describe);

    /// <summary>Reads with <paramref name="other"/> where the node has its shape.</summary>
    public Field<T> Or(Func<YamlNode, bool> hasOtherShape, Field<T> other) => new(
        reading => hasOtherShape(reading.Node) ? other.Read(reading) : Read(reading),
        () => new JsonObject { ["anyOf"] = new JsonArray(Describe(), other.Describe()) });

    /// <summary>Tells editors that a file's name may stand here. Its content is put in its place before reading.</summary>
    public Field<T> OrInlinedFile() =>
        new(read, () => new JsonObject { ["anyOf"] = new JsonArray(Describe(), Fields.Text.Describe()) });

    /// <summary>Also takes the word <c>none</c>, which switches an inherited value off.</summary>
    public Field<T> OrNone(T value) => Or(node => node is YamlScalar { Text: "none" }, Fields.Choice(("none", value)));
}
