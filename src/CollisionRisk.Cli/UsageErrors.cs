using System.CommandLine;
using System.CommandLine.Parsing;
using CollisionRisk.Files;
using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli;

/// <summary>What is wrong with a command line. The parser takes a slip for a file, and blames the next word.</summary>
internal static class UsageErrors
{
    public static List<string> In(ParseResult parsed)
    {
        // Help is given whatever else was typed.
        var cause = parsed.Action is { ClearsParseErrors: true } ? null : UnknownCommand(parsed) ?? Slip(parsed);
        return cause is null ? [.. parsed.Errors.Select(error => error.Message)] : [cause];
    }

    private static string? UnknownCommand(ParseResult parsed)
    {
        var group = parsed.CommandResult.Command;
        if (group.Action is not null || parsed.Errors.Count == 0)
        {
            return null;
        }

        var names = group.Subcommands.Select(command => command.Name);
        if (parsed.UnmatchedTokens is not [var typed, ..] || typed.StartsWith('-'))
        {
            return $"name a command first: {string.Join(", ", names)}";
        }

        string[] deeper = [.. group.Subcommands.Where(parent => parent.Subcommands.Any(command => command.Name == typed))
            .Select(parent => $"'{parent.Name} {typed}'")];
        return $"unknown command '{Spelling.Shorten(typed)}'; "
            + (deeper.Length > 0 ? $"try {string.Join(" or ", deeper)}" : Spelling.Suggest(typed, names));
    }

    private static string? Slip(ParseResult parsed)
    {
        var result = parsed.CommandResult;
        string[] loose = [.. result.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value).Concat(parsed.UnmatchedTokens)];
        var before = "";
        foreach (var word in parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value))
        {
            if (word is ['-', _, ..] && loose.Contains(word) && !Path.Exists(word))
            {
                var name = word.Split('=')[0];
                return $"unknown option '{Spelling.Shorten(name)}'; {Suggest(name, result.Command)}";
            }

            if (before is [.., >= '0' and <= '9'] && loose.Contains(word) && !Path.Exists(word) && IsUnit(word))
            {
                return $"a space parts '{word}' from its number; write {before}{word}, or put both in quotes";
            }

            before = word;
        }

        return null;
    }

    private static string Suggest(string typed, Command command)
    {
        string[] names = [.. command.Options.Select(option => option.Name)];
        var key = Spelling.Key(typed);
        var whole = Array.Find(names, name => key.Length > 0 && Spelling.Key(name).StartsWith(key, StringComparison.Ordinal));
        return whole is null ? Spelling.Suggest(typed, names) : $"the nearest is '{whole}'";
    }

    private static bool IsUnit(string word) => word.All(char.IsAsciiLetter)
        && Array.Exists([Quantity.Duration, Quantity.Length, Quantity.Speed], kind => kind.TryParse("1 " + word, out _) is null);
}
