namespace CollisionRisk.Tests.Support;

/// <summary>Small made-up inputs that are easy to get wrong.</summary>
internal static class Faults
{
    public static string Table(string name) => Repository.PathOf($"tests/CollisionRisk.Tests/Faults/Tables/{name}");

    public static string Study(string name) => Repository.PathOf($"tests/CollisionRisk.Tests/Faults/Studies/{name}");
}
