using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>One row of a <see cref="CsvTable"/>. A value that cannot be read throws, naming the line and the column.</summary>
internal sealed class CsvRow(CsvTable table, int line, string[] cells)
{
    public int Line => line;

    /// <summary>Null where the text is neither yes nor no.</summary>
    public static bool? AsFlag(string text) => text is "1" or "1.0" or "1,0" || Glossary.Translate(text) == "yes" ? true
        : text is "0" or "0.0" or "0,0" || Glossary.Translate(text) == "no" ? false
        : null;

    /// <summary>Empty where the cell is blank or the table has no such column.</summary>
    public string Text(string column) => table.Find(column) is var found && Cell(found.Index) is var cell
        && found.Values.Count > 0 && found.Values.TryGetValue(ColumnsFile.KeyOfCell(cell), out var meant)
            ? meant
            : cell;

    public string Cell(int index) => index >= 0 && index < cells.Length ? cells[index] : "";

    public double Number(string column) => OptionalNumber(column) ?? throw Problem(column, "a number is needed");

    public double? OptionalNumber(string column) => Numbers.IsMissing(Text(column)) ? null : ReadNumber(column, Text(column));

    /// <summary>Reads a part of a cell, such as one side of a fraction, with its column's decimal mark.</summary>
    public double ReadNumber(string column, string text)
    {
        var (found, (number, own)) = (table.Find(column), ColumnUnits.Split(text));
        var unit = own?.Kind == found.Wanted?.Kind ? own : null;
        return Numbers.TryParse(unit is null ? text : number, table.MarkOf(found.Index), out var value) is { } cause
            ? throw Problem(column, cause)
            : value * (((unit ?? found.Given)?.Size / found.Wanted?.Size) ?? 1);
    }

    /// <summary>Decimal degrees, or as charts give them: 41°07.5'N.</summary>
    public double Degrees(string column) =>
        Text(column).Any("°º: NSEWKGDB".Contains) && Numbers.Sexagesimal(Text(column)) is not double.NaN and var degrees
            ? degrees
            : Number(column);

    public bool? OptionalFlag(string column) => Numbers.IsMissing(Text(column))
        ? null
        : AsFlag(Text(column)) ?? throw Unknown(column, $"expected yes or no, found '{Spelling.Shorten(Text(column))}'", "yes");

    /// <summary>For a cell whose word is not known, with the line by which the user can explain it.</summary>
    public InputException Unknown(string column, string cause, string example) => Problem(
        column, Text(column).Length == 0 ? cause : $"{cause}. To say what it stands for, write a line such as "
            + $"'{TableHeader.NameOf(column)}.{Spelling.Shorten(Text(column))}: {example}' in {table.Said.Path}");

    public InputException Problem(string column, string cause) =>
        new(table.Source, line, $"column '{HeaderOf(column)}': {cause}");

    private string HeaderOf(string column) =>
        table.Has(column) ? Spelling.Shorten(table.Headers[table.IndexOf(column)]) : TableHeader.NameOf(column);
}
