using System.CommandLine;
using CollisionRisk.Files;

namespace CollisionRisk.Cli;

/// <summary>The options of every command that writes results. <see cref="CommandContext"/> reads them.</summary>
internal static class OutputOptions
{
    public const string Out = "--out";
    public const string Format = "--format";
    public const string NoReport = "--no-report";
    public const string Quiet = "--quiet";
    public const string Threads = "--threads";

    public static void AddTo(Command command)
    {
        command.Add(
            new Option<string>(Out) { Description = "The folder for results. Default: one under results/.", HelpName = "DIR" });
        command.Add(new Option<string>(Format) { Description = "Default: Parquet, and CSV too for small tables." }
            .AcceptOnlyFromAmong(StringComparer.OrdinalIgnoreCase, "parquet", "csv", "xlsx"));
        command.Add(new Option<bool>(NoReport) { Description = "Write no report.html." });
        command.Add(new Option<bool>(Quiet) { Description = "Print only warnings and errors." });
        command.Add(
            new Option<int?>(Threads)
            {
                Description = "Default: all cores. Results do not depend on it.",
                HelpName = "N",
            }.Within(1, 1024));
    }

    public static TableFormat ParseFormat(string? text) =>
        text is null ? TableFormat.Auto : Enum.Parse<TableFormat>(text, ignoreCase: true);

    /// <summary>Refuses a value outside the range.</summary>
    public static Option<T?> Within<T>(this Option<T?> option, T min, T max)
        where T : struct, IComparable<T>, IParsable<T>
    {
        option.CustomParser = result =>
        {
            var text = result.Tokens[^1].Value;
            if (T.TryParse(text, System.Globalization.CultureInfo.InvariantCulture, out var value)
                && !text.Contains(',', StringComparison.Ordinal)
                && value.CompareTo(min) >= 0 && value.CompareTo(max) <= 0)
            {
                return value;
            }

            result.AddError($"{option.Name}: expected a number from {min} to {max}, found '{text}'");
            return null;
        };
        return option;
    }
}
