using System.CommandLine;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Cleaning;
using CollisionRisk.Domain;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli;

/// <summary>The thresholds of cleaning, as options that take a unit.</summary>
internal sealed class CleaningOptions
{
    private const double Knot = Units.MetresPerSecondPerKnot;

    private readonly Option<string> _maxSpeed =
        New("--max-speed", "SPEED", "A faster step is an impossible jump. Default: 60kn.");
    private readonly Option<string> _maxGap = New("--max-gap", "TIME", "A ship's longer silence ends its track. Default: 10min.");
    private readonly Option<string> _stopSpeed = New("--stop-speed", "SPEED", "A slower ship may be stopping. Default: 0.5kn.");
    private readonly Option<string> _stopRadius = New("--stop-radius", "LENGTH", "A stopped ship stays within it. Default: 50m.");
    private readonly Option<string> _minStop = New("--min-stop", "TIME", "The shortest stop that splits a track. Default: 5min.");
    private readonly Option<string> _minOutage =
        New("--min-outage", "TIME", "Only a longer silence of all ships can be an outage. Default: 30min.");

    private readonly Option<string> _acceleration =
        New("--max-acceleration", "KN_PER_MIN", "A speed that would need more is repaired. Default: 6.");

    private readonly Option<string> _deceleration =
        New("--max-deceleration", "KN_PER_MIN", "The same for slowing down. Default: 6.");

    public IEnumerable<Option> All =>
        [_maxSpeed, _maxGap, _acceleration, _deceleration, _stopSpeed, _stopRadius, _minStop, _minOutage];

    public double MinOutageS(CommandContext context) =>
        Read(context, _minOutage, () => Quantity.Duration, Coverage.SlotS, Units.SecondsPerYear)
            ?? ImportOptions.DefaultMinOutageS;

    public CleaningRules ToRules(CommandContext context)
    {
        var usual = new CleaningRules();
        return new CleaningRules
        {
            MaxSpeedKn = Read(context, _maxSpeed, () => Quantity.Speed, Knot, 1000 * Knot) / Knot ?? usual.MaxSpeedKn,
            MaxGapS = Read(context, _maxGap, () => Quantity.Duration, 1, Units.SecondsPerDay) ?? usual.MaxGapS,
            MaxAccelerationKnPerMin = Read(context, _acceleration, () => Quantity.Number, 0, 1e6)
                ?? usual.MaxAccelerationKnPerMin,
            MaxDecelerationKnPerMin = Read(context, _deceleration, () => Quantity.Number, 0, 1e6)
                ?? usual.MaxDecelerationKnPerMin,
            StopSpeedKn = Read(context, _stopSpeed, () => Quantity.Speed, 0, 10 * Knot) / Knot ?? usual.StopSpeedKn,
            StopRadiusM = Read(context, _stopRadius, () => Quantity.Length, 1, 5000) ?? usual.StopRadiusM,
            MinStopS = Read(context, _minStop, () => Quantity.Duration, 1, Units.SecondsPerHour) ?? usual.MinStopS,
        };
    }

    private static Option<string> New(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    // The quantity is made only where the option is given, which saves start-up time.
    private static double? Read(CommandContext context, Option<string> option, Func<Quantity> kind, double min, double max)
    {
        if (context.Get(option) is not { } text)
        {
            return null;
        }

        var quantity = kind();
        var cause = quantity.TryParse(text, out var value)
            ?? (value < min || value > max ? $"expected {quantity.Show(min)} to {quantity.Show(max)}, found '{text}'" : null);
        return cause is null ? value : throw new InputException(option.Name, cause);
    }
}
