using System.Runtime.InteropServices;
using System.Text;
using CollisionRisk.Cli;

_ = WarmUp.For(args);
var utf8 = Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new TolerantWriter(() => new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true });
using var errors = new TolerantWriter(() => new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true });
Console.SetOut(output);
Console.SetError(errors);
using var interruption = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);

// A closed terminal, or a dropped connection, lets the work end and be saved.
using var onHangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, signal => signal.Cancel = true);
var exitCode = Application.Run(args, new Terminal(Console.Out, Console.Error, !Console.IsErrorRedirected), interruption.Token);
if (output.Failure is { } failure)
{
    errors.WriteLine(
        $"warning: standard output could not be written ({failure.GetBaseException().Message}). No file is affected.");
}

return exitCode;

// The first signal lets the work stop tidily; a second ends the process at once.
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}
