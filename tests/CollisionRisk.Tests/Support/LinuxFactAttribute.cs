namespace CollisionRisk.Tests.Support;

public sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Needs links, a shell and /dev/full.";
}
