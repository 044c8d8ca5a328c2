namespace CollisionRisk.StudyFit;

/// <summary>Prints tables to paste into the docs.</summary>
internal static class Markdown
{
    public static void Row(IEnumerable<string> cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static void Header(string[] headers)
    {
        Console.WriteLine();
        Row(headers);
        Row(headers.Select(_ => "---"));
    }
}
