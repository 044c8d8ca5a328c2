using CollisionRisk.Scenarios.Yaml;

namespace CollisionRisk.Cli;

/// <summary>How <c>check</c> validates one kind of YAML file. The command lists them.</summary>
internal interface IFileCheck
{
    bool Recognises(YamlMap root);

    /// <summary>Throws where the file is bad, and otherwise describes it in a sentence.</summary>
    string Check(string source, CommandContext context);
}
