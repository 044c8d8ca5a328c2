using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.Experiments;

public sealed class CapacityTests : IDisposable
{
    private readonly Canal _canal = new();

    public void Dispose() => _canal.Dispose();

    [Fact]
    public void The_limits_of_a_fixed_gap_are_those_of_queueing_theory()
    {
        var folder = _canal.PathOf("out");
        Tool.Succeeds(
            "capacity", _canal.File, "--days", "200", "--replications", "5", "--out", folder,
            "--growth", "5%", "--max-wait", "40min", "--max-accidents", "40", "--max-slice-risk", "0.01", "--max-impact", "1e9");
        var limits = Tool.Table(folder, "limits", "limit").ToDictionary(row => row.Text("limit"));
        var stability = limits["queue_stable"];
        Assert.Equal(1, stability.Number("arrival_factor") / Canal.KnownLimit, 0.02);
        Assert.InRange(Canal.KnownLimit, stability.Number("arrival_factor_low"), stability.Number("arrival_factor_high"));
        Assert.Equal("gap", (string?)Tool.Headline(folder)["binding_rule"]);

        // An M/D/1 queue waits two gaps at a load of 0.8. Growing 5% a year from 2025, that takes 3.8 years, and capacity 8.3.
        Assert.Equal(1, limits["mean_wait_min"].Number("arrival_factor") / (0.8 * Canal.KnownLimit), 0.02);
        Assert.Equal((2029, 2034), (limits["mean_wait_min"].Number("year"), stability.Number("year")));

        // At the historical rate per transit, 40 accidents take 1.31 times the traffic; crowding can only bring that nearer.
        Assert.InRange(limits["accidents_per_year"].Number("arrival_factor"), 1.1, 1.32);
        Assert.True(limits["mean_slice_risk"].OptionalFlag("already_passed"));
        Assert.Null(limits["impact_per_year"].OptionalNumber("year"));

        var curve = Tool.Table(folder, "capacity", "arrival_factor");
        Assert.True(curve[0].Number("arrival_factor") < 1 && curve[0].OptionalFlag("queue_stable") == true);
        Assert.True(curve[^1].Number("arrival_factor") > Canal.KnownLimit && curve[^1].OptionalFlag("queue_stable") == false);
    }

    [Fact]
    public void An_overloaded_waterway_has_a_limit_below_its_traffic()
    {
        var folder =
            _canal.Run("out", "capacity", _canal.File, "--days", "150", "--replications", "4", "--set", "classes.ship.gap=40min");
        Assert.Equal(1, (double)Tool.Headline(folder)["arrival_factor"]! / (Canal.KnownLimit / 2), 0.03);
    }

    // Half the ships are long. They alone keep a gap of 30 minutes, and four in five sail north: 7,000 a year for 17,532 slots.
    [Fact]
    public void A_chosen_class_grows_alone_and_is_named_with_its_direction()
    {
        var scenario = _canal.Write("two.yaml", Canal.Scenario
            .Replace("  ship: {ships: all, gap: 20 min}", "  short: {ships: {up_to: 150 m}}\n  long: {ships: all, gap: 30 min}",
                StringComparison.Ordinal)
            .Replace("per_year: 35000", "per_year: 17500\n      directions: {north: 80%, south: 20%}", StringComparison.Ordinal));
        var headline =
            Tool.Headline(_canal.Run("out", "capacity", scenario, "--classes", "long", "--days", "150", "--replications", "4"));
        Assert.Equal(1, (double)headline["arrival_factor"]! / (17_532 / 7000.0), 0.03);
        Assert.Equal(1, (double)headline["vessels_per_year"]! / (8750 + (17_532 / 0.8)), 0.03);
        Assert.Equal(("long", "north"), ((string?)headline["binding_class"], (string?)headline["binding_direction"]));
    }

    // Ships 8 cables apart at 10 kn are 4.8 minutes apart, so the canal itself fills at 6.3 times its traffic.
    [Fact]
    public void With_no_gap_the_search_stops_where_ships_jam_inside()
    {
        var said = Tool.Succeeds(_canal.Arguments(
            "out", "capacity", _canal.File, "--days", "1", "--set", "classes.ship.gap=0min", "--set", "simulation.warm_up=2h",
            "--set", "transit={following_distance: 8 cables, overtaking: false}")).Error;
        Assert.Contains("Ships jam inside", said, StringComparison.Ordinal);
        Assert.InRange(Tool.Table(_canal.PathOf("out"), "capacity", "arrival_factor")[^1].Number("arrival_factor"), 3, 8.2);
    }

    [Theory]
    [InlineData("--classes", "shp", "the nearest is 'ship'")]
    [InlineData("--growth", "3", "such as 3%")]
    [InlineData("--growth", "-2%", "such as 3%")]
    [InlineData("--max-wait", "90", "such as 90 min")]
    [InlineData("--set", "traffic.arrival_factor=0", "no random arrivals")]
    public void Bad_options_are_refused(string option, string value, string cause) =>
        Assert.Contains(
            cause, Tool.Refuses(_canal.Arguments("out", "capacity", _canal.File, option, value)), StringComparison.Ordinal);
}
