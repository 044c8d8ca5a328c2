using CollisionRisk.Domain;
using CollisionRisk.Domain.Vessels;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Waterways;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Formats;

public sealed class ArrivalsFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("arrival,direction,length_m,speed_kn,type,beam_m,draught_m,dangerous,loaded,pilot_name,pilot")]
    [InlineData("Time,Direction,LOA (metres),Speed (knots),Ship Type,Width (m),Draft (m),Dangerous goods,Laden,Agent,Pilot")]
    public void Usual_headers_give_the_same_ship(string header)
    {
        var ship = Assert.Single(Read(header + "\n2025-10-01 06:30,upstream,180,10,tanker,32,11.5,no,no,Ada,yes\n"));

        Assert.Equal((VesselType.Tanker, 180, 32, 11.5), (ship.Type, ship.LengthM, ship.BeamM, ship.DraughtM));
        Assert.Equal((false, false, true), (ship.IsDangerous, ship.IsLoaded, ship.RequestsPilot));
        Assert.Equal(5.144, ship.SpeedMps, tolerance: 0.001);
    }

    [Theory]
    [InlineData("Draught (fathoms)", "draught_m")]
    [InlineData("dangerus", "dangerous")]
    [InlineData("Pilot company", "pilot")]
    [InlineData("tug power", "tug")]
    public void A_header_that_is_nearly_an_optional_one_does_not_leave_the_default(string header, string meant) =>
        Assert.Contains(
            $"a.csv:1: column '{header}' would not be read; head it '{meant}'",
            Assert.Throws<InputException>(
                () => Read($"arrival,direction,length_m,speed_kn,{header}\n2025-10-01 06:30,upstream,180,10,1\n")).Message,
            StringComparison.Ordinal);

    private IReadOnlyList<Vessel> Read(string text) =>
        ArrivalsFile.Read(_folder.Write("a.csv", text), WaterwayFile.Load(Repository.PathOf("scenarios/seine/waterway.yaml")));
}
