namespace CollisionRisk.Domain;

/// <summary>
/// Runs code on a thread of its own only to have it loaded and compiled. If it fails, the real work will meet the same fault and
/// report it. Disposing waits for it, which matters where it calls native code that the process must not end under.
/// </summary>
internal sealed class Rehearsal(Action? work) : IDisposable
{
    private readonly Task _running = work is null
        ? Task.CompletedTask
        : Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public void Dispose() => Task.WaitAny(_running);
}
