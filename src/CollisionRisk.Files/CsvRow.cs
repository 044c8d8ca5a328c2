using CollisionRisk.Domain;

namespace CollisionRisk.Files;

/// <summary>One row of a <see cref="CsvTable"/>. A value that cannot be read throws, naming the line and the column.</summary>
internal sealed class CsvRow(CsvTable table, int line, string[] cells)
{
    public int Line => line;

    /// <summary>Empty where the cell is blank or the table has no such column.</summary>
    public string Text(string column) => Cell(table.IndexOf(column));

    public string Cell(int index) => index >= 0 && index < cells.Length ? cells[index] : "";

    public double Number(string column) => OptionalNumber(column) ?? throw Problem(column, "a number is needed");

    public double? OptionalNumber(string column) => Numbers.IsMissing(Text(column)) ? null : ReadNumber(column, Text(column));

    /// <summary>Reads a part of a cell, such as one side of a fraction, with its column's decimal mark.</summary>
    public double ReadNumber(string column, string text) =>
        Numbers.TryParse(ColumnUnits.WithoutUnit(text, column), table.MarkOf(table.IndexOf(column)), out var value) is { } cause
            ? throw Problem(column, cause)
            : value;

    /// <summary>Decimal degrees, or as charts give them: 41°07.5'N.</summary>
    public double Degrees(string column) =>
        Text(column).Any("°º: NSEW".Contains) && Numbers.Sexagesimal(Text(column)) is not double.NaN and var degrees
            ? degrees
            : Number(column);

    public bool? OptionalFlag(string column) => Numbers.IsMissing(Text(column)) ? null : Spelling.Key(Text(column)) switch
    {
        "1" or "true" or "yes" or "y" or "evet" => true,
        "0" or "false" or "no" or "n" or "hayir" => false,
        _ => throw Problem(column, $"expected yes or no, found '{Spelling.Shorten(Text(column))}'"),
    };

    public InputException Problem(string column, string cause) =>
        new(table.Source, line, $"column '{HeaderOf(column)}': {cause}");

    private string HeaderOf(string column) =>
        table.Has(column) ? Spelling.Shorten(table.Headers[table.IndexOf(column)]) : column.Split('|')[0];
}
