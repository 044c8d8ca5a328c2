using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;

namespace CollisionRisk.Scenarios;

/// <summary>A list of known arrivals.</summary>
internal static class ArrivalsFile
{
    private const string Time =
        "arrival|time|arrival_time|timestamp|datetime|arrival_utc|time_utc|arrival_date_time|date_time|arrival_date";
    private const string Length = "length_m|length|loa_m|loa";
    private const string Speed = "speed_kn|speed";
    private const string Type = "type|ship_type|vessel_type";
    private const string Beam = "beam_m|beam|width_m|width|breadth_m|breadth";
    private const string Draught = "draught_m|draught|draft_m|draft|max_draught_m|max_draught|max_draft_m|max_draft";
    private const string Dangerous = "dangerous|dangerous_cargo|dangerous_goods|is_dangerous|hazardous";
    private const string Loaded = "loaded|laden|is_loaded";
    private const string Pilot = "pilot|requests_pilot";
    private const string Tug = "tug|requests_tug";

    public static IReadOnlyList<Vessel> Read(string source, Waterway waterway)
    {
        var table = CsvTable.Parse(SourceFile.ReadBytes(source, CsvTable.MaxBytes), source, Time, "direction", Length, Speed);
        table.Optional(Type, Beam, Draught, Dangerous, Loaded, Pilot, Tug);
        var timesS = CsvTimes.Read(table, Time, waterway.TimeZone);
        Vessel[] vessels =
        [
            .. table.Rows.Select((row, i) => ToVessel(row, timesS[i], waterway)).OrderBy(vessel => vessel.ArrivalS),
        ];
        return vessels.Length > 0 ? vessels : throw new InputException(source, "the file lists no arrivals");
    }

    private static Vessel ToVessel(CsvRow row, double arrivalS, Waterway waterway)
    {
        double Within(string column, double least, double most, double? fallback = null) =>
            (fallback is null ? row.Number(column) : row.OptionalNumber(column) ?? fallback.Value) is var value && value >= least
                && value <= most
                ? value
                : throw row.Problem(column, $"expected a number from {least} to {most}, found '{row.Text(column)}'");
        var type = row.Text(Type).Length == 0
            ? VesselType.Cargo
            : ArrivalWords.TypeOf(row.Text(Type))
                ?? throw Unknown(row, Type, [.. Enum.GetValues<VesselType>().Select(each => Yaml.Fields.NameOf(each))]);
        var names = waterway.DirectionNames;
        var lengthM = Within(Length, 1, 600);
        return new Vessel
        {
            ArrivalS = arrivalS,
            Direction = ArrivalWords.DirectionOf(row.Text("direction"), names)
                ?? throw Unknown(row, "direction", [names.Forward, names.Reverse]),
            Type = type,
            LengthM = lengthM,
            SpeedMps = Within(Speed, 0.5, 60) * Units.MetresPerSecondPerKnot,
            BeamM = Within(Beam, 0.1, 100, lengthM / 6.5),
            DraughtM = Within(Draught, 0, 40, lengthM / 19),
            IsDangerous = row.OptionalFlag(Dangerous) ?? type is VesselType.Tanker or VesselType.GasCarrier,
            IsLoaded = Glossary.Translate(row.Text(Loaded)) switch
            {
                "loaded" => true,
                "ballast" or "inballast" or "balast" or "empty" or "bos" => false,
                _ => row.OptionalFlag(Loaded) ?? true,
            },
            RequestsPilot = row.OptionalFlag(Pilot) ?? false,
            RequestsTug = row.Text(Tug) is [>= '2' and <= '9'] || (row.OptionalFlag(Tug) ?? false),
        };
    }

    private static InputException Unknown(CsvRow row, string column, string[] valid) => row.Unknown(
        column, $"unknown value '{Spelling.Shorten(row.Text(column))}'; valid here: {string.Join(", ", valid)}", valid[0]);
}
