namespace CollisionRisk.Ais.Tables;

/// <summary>Where each thing stands in the text of one row or JSON object, and the unit that is stated for it.</summary>
internal sealed class Record
{
    private readonly (int Start, int Length)[] _places = new (int, int)[ColumnNames.Count];
    private readonly ValueUnit?[] _units = new ValueUnit?[ColumnNames.Count];

    /// <summary>Whether a time that names no zone is UTC all the same.</summary>
    public bool IsUtc { get; set; }

    /// <summary>As in <see cref="Reading.ParsedLine"/>.</summary>
    public bool IsMmsi { get; set; }

    public void Clear()
    {
        Array.Clear(_places);
        Array.Clear(_units);
    }

    public void Place(Column column, int start, int length) => _places[(int)column] = (start, length);

    public void SetUnit(Column column, ValueUnit? unit) => _units[(int)column] = unit;

    public ValueUnit? UnitOf(Column column) => _units[(int)column];

    public ReadOnlySpan<byte> Value(ReadOnlySpan<byte> text, Column column)
    {
        var (start, length) = _places[(int)column];
        return text.Slice(start, length);
    }
}
