using System.Text;

namespace CollisionRisk.Cli;

/// <summary>Falls silent when the console is closed or full, so that the work goes on and its results are saved.</summary>
internal sealed class TolerantWriter(Func<TextWriter> open) : TextWriter
{
    private TextWriter? _console;

    public Exception? Failure { get; private set; }

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            if (Failure is null)
            {
                (_console ??= open()).Write(value);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            Failure = error;
        }
    }
}
