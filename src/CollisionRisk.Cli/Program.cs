using System.Runtime.InteropServices;
using System.Text;
using CollisionRisk.Cli;

_ = WarmUp.For(args);
Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var interruption = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
return Application.Run(args, new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected), interruption.Token);

// The first signal lets the work stop tidily; a second ends the process at once.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}
