using System.Buffers;
using System.Text;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Sources;

/// <summary>A workbook's sheet as CSV text, a row to a line, so that both are read by the same rules.</summary>
internal sealed class SheetText(Sheet sheet) : RewrittenText
{
    private readonly IEnumerator<string[]> _rows = sheet.Rows.GetEnumerator();

    protected override bool WriteNext(ArrayBufferWriter<byte> piece)
    {
        var hasRow = _rows.MoveNext();
        Encoding.UTF8.GetBytes(hasRow ? Workbook.ToCsvLine(_rows.Current) + "\n" : "", piece);
        return hasRow;
    }

    protected override void Dispose(bool disposing)
    {
        _rows.Dispose();
        base.Dispose(disposing);
    }
}
