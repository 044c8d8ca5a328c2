using System.Text;
using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Domain.Waterways;
using CollisionRisk.Files;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Studies.Runs;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

/// <summary>Tables in other people's words, each held to a clean twin.</summary>
public sealed class UsersTablesTests : IDisposable
{
    private static readonly Waterway Istanbul = WaterwayFile.Load("bundled:istanbul/waterway.yaml");

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("english")]
    [InlineData("turkish-headers")]
    [InlineData("vts")]
    [InlineData("vts-values")]
    [InlineData("bulk-carrier")]
    [InlineData("dogru-yanlis")]
    public void Arrivals_are_those_of_the_twin(string name) => Assert.Equal(
        ArrivalsFile.Read(Faults.Table("arrivals-clean.csv"), Istanbul),
        ArrivalsFile.Read(Faults.Table($"arrivals-{name}.csv"), Istanbul));

    [Theory]
    [InlineData("stream")]
    [InlineData("turkish-current")]
    [InlineData("turkish")]
    public void Weather_is_that_of_the_twin(string name)
    {
        var (twin, read) = (Weather("clean"), Weather(name));

        Assert.Equal((300, -2.6 * 1852 / 3600), (twin.Visibility![0].VisibilityM, twin.Current![0].ForwardMps));
        Assert.Equal(twin.Visibility, read.Visibility);
        Assert.Equal(twin.Current, read.Current);
        static RecordedWeather Weather(string name) => RecordedWeather.Read(Faults.Table($"weather-{name}.csv"), Istanbul);
    }

    [Fact]
    public void Gates_may_have_Turkish_letters_and_headers()
    {
        var rows = File.ReadLines(Faults.Table("gates-turkish-letters.csv")).Skip(1);
        var headed = _folder.Write("g.csv", string.Join('\n', rows.Prepend("Sol Enlem,SOL BOYLAM,Enlem (sağ),Sag Boylam")));
        var twin = WaterwayFile.Load(Faults.Table("gates-clean.csv")).Gates;

        Assert.Equal(twin, WaterwayFile.Load(Faults.Table("gates-turkish-letters.csv")).Gates);
        Assert.Equal(twin, WaterwayFile.Load(headed).Gates);
        Assert.Equal([-12.5, -12.5], [Numbers.Sexagesimal("12°30'G"), Numbers.Sexagesimal("B 12 30")]);
    }

    [Theory]
    [InlineData("GÜNEY-KUZEY|guneyden kuzeye|G-K|GK|S > N|SN|NB|North|North bound|from south|South to North", "northbound")]
    [InlineData("KUZEY-GÜNEY|Kuzeyden|N/S|sb|Güney yönlü|SOUTHBOUND", "southbound")]
    [InlineData("east|north-north|north east|1|up", null)]
    public void Directions_are_where_the_ship_heads(string cells, string? name) =>
        Assert.All(cells.Split('|'), cell => Assert.Equal(
        name, ArrivalWords.DirectionOf(cell, Istanbul.DirectionNames) is { } found ? Istanbul.DirectionNames[found] : null));

    [Theory]
    [InlineData("Kuru Yük|DÖKME YÜK|Ro-Ro|Container Ship|Vehicles Carrier|70", VesselType.Cargo)]
    [InlineData("Oil/Chemical Tanker|Ham Petrol Tankeri|84", VesselType.Tanker)]
    [InlineData("LPG TANKER|gas_carrier|LNG Carrier|Gaz Tankeri", VesselType.GasCarrier)]
    [InlineData("Yolcu Gemisi|Ro-Ro/Passenger Ship", VesselType.Passenger)]
    [InlineData("Carrier|non-tanker|3", null)]
    public void Types_go_by_their_words(string cells, VesselType? type) =>
        Assert.All(cells.Split('|'), cell => Assert.Equal(type, ArrivalWords.TypeOf(cell)));

    [Theory]
    [InlineData("Draught (ft),Speed (km/h)\n50,18.52")]
    [InlineData("draft_ft,Hız (m/s)\n50,5.144444")]
    [InlineData("draught,speed\n[ft],kts\n50,10")]
    [InlineData("draught_m,speed_kn\n50 ft,10 knots")]
    public void Other_units_are_converted(string text)
    {
        var row = Assert.Single(CsvTable.Parse(text, "t.csv", "draught_m").Rows);

        Assert.Equal(15.24, row.Number("draught_m"), 9);
        Assert.Equal(10, row.Number("speed_kn"), 5);
    }

    [Fact]
    public void The_user_can_state_headers_units_values_dates_and_the_encoding_and_the_results_keep_them()
    {
        _folder.Write("list.csv", CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes(
            "Приход;Курс;Длина;Ход;Лоцман;Агент\n03/02/2025 06:30;север;500;10;да;Иван\n"));
        _folder.Write("list.columns", """
            encoding: windows-1251
            dates: month_first
            timezone: UTC
            arrival: Приход
            direction: Курс
            direction.север: north
            length: Длина
            length.unit: ft
            speed_kn: Ход
            pilot: Лоцман
            pilot.да: yes
            ignore: Агент
            """);
        var (scenario, results) = (Canal.With(_folder, "traffic: {recorded: list.csv}"), _folder.PathOf("out"));

        var said = Tool.Succeeds("run", scenario, "--no-report", "--out", results).Error;

        var ship = Assert.Single(Scenario.Load(Path.Combine(results, "scenario.yaml")).Settings.Traffic.Recorded);
        Assert.Equal(
            (new DateTime(2025, 3, 2, 6, 30, 0), 152.4, true), (Units.ToUtc(ship.ArrivalS), ship.LengthM, ship.RequestsPilot));
        Assert.DoesNotContain("not read", said, StringComparison.Ordinal);
    }

    [Fact]
    public void Columns_that_were_not_read_are_named_everywhere()
    {
        _folder.Write("list.csv", "arrival,direction,length_m,speed_kn,Lotse,Agent,tug\n2025-03-02 06:30,north,100,10,1,x,\n");
        _folder.Write("list.columns", "pilott: Lotse");
        var (scenario, results) = (Canal.With(_folder, "traffic: {recorded: list.csv}"), _folder.PathOf("out"));

        var said = Tool.Succeeds("run", scenario, "--days", "1", "--out", results).Error;

        Assert.Contains("blank cells: 1 in 'tug'", said, StringComparison.Ordinal);
        Assert.Contains("list.columns:1: this line was not used; the nearest is 'pilot'", said, StringComparison.Ordinal);
        Assert.All(
            [
                said, Tool.Succeeds("check", scenario).Error, File.ReadAllText(Path.Combine(results, "summary.json")),
                System.Net.WebUtility.HtmlDecode(File.ReadAllText(Path.Combine(results, "report.html"))),
                string.Concat(Simulator.Run(Scenario.Load(scenario)).Warnings),
            ],
            text => Assert.Contains("were not read: 'Lotse', 'Agent'", text, StringComparison.Ordinal));
    }

    [Fact]
    public void Stray_quotes_in_names_swallow_no_rows()
    {
        string[] names = ["A", "\"A", "A\"", "\"A\"", "\"A\" II", "A \"B", "\"", "\"A, B\"", "\"A\nB\"", ""];
        var random = new Random(1);
        for (var trial = 0; trial < 500; trial++)
        {
            var rows = Enumerable.Range(0, 6).Select(row => (Row: row, Name: names[random.Next(names.Length)])).ToList();
            var text = (trial % 3) switch
            {
                0 => "name,x,y\n" + string.Concat(rows.Select(each => $"{each.Name},{each.Row},1\n")),
                1 => "x,name,y\n" + string.Concat(rows.Select(each => $"{each.Row},{each.Name},1\n")),
                _ => "x,y,name\n" + string.Concat(rows.Select(each => $"{each.Row},1,{each.Name}\n")),
            };

            Assert.True(CsvTable.Parse(text, "t.csv", "x").Rows.Select(row => row.Text("x"))
                .SequenceEqual(["0", "1", "2", "3", "4", "5"]), text);
        }
    }

    [Fact]
    public void A_mangled_table_is_read_or_refused_and_never_crashes()
    {
        var (whole, random) = (File.ReadAllBytes(Faults.Table("arrivals-vts.csv")), new Random(1));
        for (var trial = 0; trial < 400; trial++)
        {
            var bytes = whole.ToArray();
            for (var change = 0; change <= trial % 4; change++)
            {
                bytes[random.Next(bytes.Length)] = "\";,\n\r\t #(/-:0e"u8[random.Next(14)];
            }

            var error = Record.Exception(() => ArrivalsFile.Read(_folder.Write("a.csv", bytes), Istanbul));

            Assert.True(error is null or InputException, $"{error}\n{Encoding.UTF8.GetString(bytes)}");
        }
    }
}
