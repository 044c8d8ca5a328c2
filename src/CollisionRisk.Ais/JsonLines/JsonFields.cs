using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.JsonLines;

/// <summary>Finds the values that we use in one JSON object, by the same names as a table's headers.</summary>
internal sealed class JsonFields(ColumnChoices choices)
{
    private const int MaxRememberedKeys = 10_000;

    private readonly Dictionary<ulong, HeaderMeaning?> _meanings = [];
    private readonly Place[] _places = new Place[Enum.GetValues<Column>().Length];

    /// <summary>The NMEA that AIS-catcher puts beside, or instead of, the decoded fields.</summary>
    public List<byte[]> Sentences { get; } = [];

    public string? Name { get; private set; }

    public bool IsScaled { get; private set; }

    public bool IsGpsFix { get; private set; }

    /// <summary>AIS-catcher's <c>rxtime</c> is UTC, though it does not say so.</summary>
    public bool TimeKeyIsUtc { get; private set; }

    public bool TimeKeyIsTimestamp { get; private set; }

    public bool Has(Column column) => _places[(int)column].IsFound;

    public ReadOnlySpan<byte> Value(ReadOnlySpan<byte> json, Column column) =>
        json.Slice(_places[(int)column].Start, _places[(int)column].Length);

    /// <exception cref="JsonException">The text is not one JSON object.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<byte> json)
    {
        Array.Clear(_places);
        Sentences.Clear();
        (Name, IsScaled, IsGpsFix) = (null, true, false);
        var reader = new Utf8JsonReader(json, new JsonReaderOptions { AllowTrailingCommas = true });
        var key = ReadOnlySpan<byte>.Empty;
        while (reader.Read())
        {
            if (reader.TokenType == JsonTokenType.PropertyName)
            {
                key = reader.ValueSpan;
            }
            else if (reader.TokenType == JsonTokenType.False)
            {
                IsScaled &= !key.SequenceEqual("scaled"u8);
            }
            else if (key.SequenceEqual("nmea"u8))
            {
                if (reader.TokenType == JsonTokenType.String && !reader.ValueSpan.IsEmpty)
                {
                    Sentences.Add(reader.ValueIsEscaped ? Encoding.UTF8.GetBytes(Text(ref reader)) : reader.ValueSpan.ToArray());
                }
            }
            else if (reader.TokenType is JsonTokenType.String or JsonTokenType.Number or JsonTokenType.Null)
            {
                Take(key, ref reader);
            }
        }
    }

    private static string Text(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.GetString()!;
        }
        catch (InvalidOperationException notUnicode)
        {
            throw new JsonException(notUnicode.Message, notUnicode);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(ReadOnlySpan<byte> key, ref Utf8JsonReader reader)
    {
        var isText = reader.TokenType == JsonTokenType.String;
        IsGpsFix |= isText && key.SequenceEqual("class"u8) && reader.ValueSpan.SequenceEqual("TPV"u8);
        if (MeaningOf(key) is not { } meaning || (Has(meaning.Column) && _places[(int)meaning.Column].Rank <= meaning.Rank))
        {
            return;
        }

        if (meaning.Column == Column.Time)
        {
            TimeKeyIsUtc = key.StartsWith("rx"u8) || key.IndexOf("utc"u8) >= 0;
            TimeKeyIsTimestamp = key.SequenceEqual("timestamp"u8);
        }

        Name = meaning.Column == Column.Name && isText
            ? reader.ValueIsEscaped ? Spelling.Tidy(Text(ref reader)) : Cells.Text(reader.ValueSpan)
            : Name;
        var length = reader.TokenType == JsonTokenType.Null ? 0 : reader.ValueSpan.Length;
        _places[(int)meaning.Column] = new Place(true, (int)reader.TokenStartIndex + (isText ? 1 : 0), length, meaning.Rank);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private HeaderMeaning? MeaningOf(ReadOnlySpan<byte> key)
    {
        var hash = Cells.Hash(0, key);
        if (!_meanings.TryGetValue(hash, out var meaning))
        {
            meaning = LookUp(Cells.Text(key));
            if (_meanings.Count < MaxRememberedKeys)
            {
                _meanings[hash] = meaning;
            }
        }

        return meaning;
    }

    private HeaderMeaning? LookUp(string key)
    {
        foreach (var (column, header) in choices.Headers)
        {
            if (Spelling.Key(header) == Spelling.Key(key))
            {
                return new HeaderMeaning(column, -1, 1);
            }
        }

        var meaning = key switch
        {
            "type" => new HeaderMeaning(Column.MessageType, 0, 1),

            // In gpsd's lines this is a base station's own clock, which must not hide a time of reception.
            "timestamp" => new HeaderMeaning(Column.Time, int.MaxValue, 1),
            _ => ColumnNames.MeaningOf(key),
        };
        return meaning is { Scale: 1 } && !choices.Headers.ContainsKey(meaning.Column) ? meaning : null;
    }

    private readonly record struct Place(bool IsFound, int Start, int Length, int Rank);
}
