using CollisionRisk.Tests.Support;

namespace CollisionRisk.BrowserTests;

/// <summary>A made-up waterway with the most classes and slices that a scenario may have, and long and awkward names.</summary>
internal static class CrowdedInputs
{
    public const string Folder = "artifacts/crowded";
    public const string Base = $"{Folder}/crowded.yaml";

    private const int Classes = 40;
    private const int Gates = 60;

    public static string[] Policies { get; } =
        [.. Enumerable.Range(1, 12)
            .Select(number => $"{Folder}/İğneada_policy_with_a_very_long_name_and_no_spaces_in_it_{number}.yaml")];

    public static void Write()
    {
        Directory.CreateDirectory(Repository.PathOf(Folder));
        var gates =
            Enumerable.Range(0, Gates).Select(gate => (Lat: 41 + (0.004 * Math.Sin(gate / 5.0)), Lon: 29 + (0.001 * gate)))
            .Select(at =>
                FormattableString.Invariant($"{{from: [{at.Lat + 0.002:F5}, {at.Lon:F4}], to: [{at.Lat:F5}, {at.Lon:F4}]}}"));
        var classes = Enumerable.Range(1, Classes).Select(number =>
            $"  {ClassName(number)}: {{ships: {(number < Classes ? $"{{up_to: {80 + (4 * number)} m}}" : "all")}, gap: 4 h}}");
        Save(Base, $$"""
            format: scenario/1
            description: <b>x</b> =1+1 İğneada, described at such length that it takes more than one line of a phone
            simulation: {start: 2025-10-01, days: 4, warm_up: 1 day, replications: 2}
            waterway:
              name: The <b>Long</b> Strait of Çanakkale, İğneada and Şile
              gates: [{{string.Join(", ", gates)}}]
              directions: [towards_the_Black_Sea_by_İğneada, towards_the_Aegean_by_Çanakkale]
              slices: 200
            classes:
            {{string.Join('\n', classes)}}
            traffic:
              streams:
                cargo: {type: cargo, per_year: 30000, length: {distribution: uniform, min: 80 m, max: 240 m}, speed: 10 kn}
            """);
        foreach (var (index, policy) in Policies.Index())
        {
            Save(policy, $"extends: crowded.yaml\ntraffic: {{arrival_factor: {40 + (10 * index)}%}}\n");
        }

        var options = Enumerable.Range(1, 9).Select(number => $"a_rather_long_name_for_option_{number}: {number * 20} min");
        Save($"{Folder}/sweep.yaml", $$"""
            format: sweep/1
            scenario: crowded.yaml
            simulation: {days: 2}
            design: grid
            vary:
              classes.{{ClassName(1)}}.gap: {options: { {{string.Join(", ", options)}} } }
              classes.{{ClassName(2)}}.gap: [1 h, 8 h]
            """);
    }

    private static string ClassName(int number) => $"Büyük_gemiler_of_a_long_named_class_{number}";

    private static void Save(string path, string text) => File.WriteAllText(Repository.PathOf(path), text);
}
