using CollisionRisk.Domain.Geometry;
using CollisionRisk.Models.Accidents;
using CollisionRisk.Models.Physical;
using CollisionRisk.Models.Statistics;
using CollisionRisk.Scenarios;
using CollisionRisk.Tests.Support;
using static System.FormattableString;
using static CollisionRisk.Tests.Physical.Fairwater;

namespace CollisionRisk.Tests.Physical;

/// <summary>What a mariner expects of the physical model, on random winding waterways with a shoal and a ferry.</summary>
public sealed class InvariantTests : IDisposable
{
    private static readonly Mechanism[] Mechanisms = Enum.GetValues<Mechanism>();

    private readonly TempFolder _folder = new();

    public static TheoryData<int> Seeds => [1, 2, 3, 4];

    public void Dispose() => _folder.Dispose();

    [Theory]
    [MemberData(nameof(Seeds))]
    public void More_slices_or_a_redundant_gate_change_nothing(int seed)
    {
        var waterway = new Winding(_folder, seed);
        var (plain, sliced, gated) =
            (Run(waterway.Load()), Run(waterway.Load("waterway.slices=37")), Run(waterway.Load(hasExtraGate: true)));

        Assert.All(Mechanisms, mechanism =>
        {
            Assert.True(plain.PerYear(mechanism) > 0, $"{mechanism}");
            Assert.Equal(1, sliced.PerYear(mechanism) / plain.PerYear(mechanism), 1e-6);
            Assert.Equal(1, gated.PerYear(mechanism) / plain.PerYear(mechanism), 5e-3);
        });
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void One_way_working_leaves_no_meeting(int seed)
    {
        var found =
            Run(new Winding(_folder, seed).Load("waterway.open_water=none", "vts.meeting_bans=[{classes: all, meet_no: all}]"));

        Assert.Equal((0, 0), (found.Candidates(Mechanism.HeadOn), found.Candidates(Mechanism.Bend)));
        Assert.True(found.PerYear(Mechanism.Crossing) > 0);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Less_room_never_lowers_the_mechanism_concerned(int seed)
    {
        var waterway = new Winding(_folder, seed);
        var (plain, narrow) = (Run(waterway.Load()), Run(waterway.Load(widthFactor: 0.6)));
        var (central, deep) =
            (Run(waterway.Load("transit.lane_by_gate=0.1")), Run(waterway.Load("traffic.streams.ships.length_to_draught=11")));

        Assert.True(narrow.PerYear(Mechanism.HeadOn) > plain.PerYear(Mechanism.HeadOn));
        Assert.True(narrow.PerYear(Mechanism.Overtaking) > plain.PerYear(Mechanism.Overtaking));
        Assert.True(narrow.PerYear(Mechanism.MissedTurn) > plain.PerYear(Mechanism.MissedTurn));
        Assert.True(narrow.PerYear(Mechanism.Drifting) > plain.PerYear(Mechanism.Drifting));
        Assert.True(central.PerYear(Mechanism.HeadOn) > plain.PerYear(Mechanism.HeadOn));
        Assert.True(deep.PerYear(Mechanism.OnCourse) > plain.PerYear(Mechanism.OnCourse));
        Assert.True(deep.Figures.Of(Accident.Grounding) > plain.Figures.Of(Accident.Grounding));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Pilots_and_tugs_act_by_their_multipliers_and_raise_nothing(int seed)
    {
        var waterway = new Winding(_folder, seed);
        var (plain, piloted, escorted) = (Run(waterway.Load()), Run(waterway.Load("vts.pilots.compulsory=all")),
            Run(waterway.Load("vts.tugs.compulsory=all")));
        var guarded =
            Run(waterway.Load($"risk.physical.standby_tugs={{stations: [{Point(0, 0)}], call_out: 1 min, making_fast: 1 min}}"));

        // In the order of the mechanisms. A ferry has no pilot, and a pilot cannot mend an engine.
        Assert.Equal([0.3333, 0.3333, 0.5773, 0.3333, 0.3333, 0.3333, 1],
            Mechanisms.Select(each => Math.Round(piloted.PerYear(each) / plain.PerYear(each), 4)));
        Assert.Equal(
            [1, 1, 1, 1, 0.2, 0.2, 0.2], Mechanisms.Select(each => Math.Round(escorted.PerYear(each) / plain.PerYear(each), 4)));
        Assert.InRange(guarded.PerYear(Mechanism.Drifting) / plain.PerYear(Mechanism.Drifting), 0.2, 0.99);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Half_the_ships_give_a_quarter_of_the_head_on_candidates(int seed)
    {
        var waterway = new Winding(_folder, seed);
        double Candidates(double factor) => Run(waterway.Load(
            "waterway.banks=none", "waterway.chart=none", "simulation.days=60", Invariant($"traffic.arrival_factor={factor}")))
                .Candidates(Mechanism.HeadOn);

        Assert.Equal(0.25, Candidates(0.5) / Candidates(1), 0.02);
    }

    [Fact]
    public void Night_fog_and_age_act_through_their_multipliers()
    {
        var waterway = new Winding(_folder, 1);
        double Ratio(Mechanism mechanism, params string[] changes) =>
            Run(waterway.Load(changes)).PerYear(mechanism) / Run(waterway.Load()).PerYear(mechanism);

        // Half of an equatorial day is night. In endless fog of a quarter mile, 2 nm over that is 8.
        Assert.Equal(2.5, Ratio(Mechanism.MissedTurn, "risk.physical.multipliers.night=4"), 0.15);
        Assert.Equal(
            8, Ratio(Mechanism.MissedTurn, "weather.fog={spells_per_year: 3000, duration: 30 days, visibility: 0.25 nm}"), 1e-6);
        Assert.Equal(
            3, Ratio(Mechanism.Drifting, "traffic.streams.ships.age=25 years", "risk.physical.drifting.by_age.old=3"), 1e-6);
    }

    private sealed class Winding
    {
        private readonly Fairwater _water;
        private readonly List<(PlaneVector At, double BearingDeg, double HalfM)> _gates = [];
        private readonly string _chart;

        public Winding(TempFolder folder, int seed)
        {
            _water = new Fairwater(folder);
            var (random, at, bearingDeg) = (RandomStream.For(seed, 0), default(PlaneVector), 0.0);
            for (var gate = 0; gate < 5; gate++)
            {
                var turnDeg = gate is 0 or 4 ? 0 : (12 + (35 * random.Next())) * (random.Next() < 0.5 ? 1 : -1);
                _gates.Add((at, bearingDeg + (turnDeg / 2), 300 + (300 * random.Next())));
                bearingDeg += turnDeg;
                at += PlaneVector.FromBearing(bearingDeg, 2000 + (2000 * random.Next()));
            }

            _chart = _water.Chart(Box(800, 1000, 60, 160, "\"depth_m\": 9"));
        }

        public Scenario Load(params string[] changes) => Load(1, false, changes);

        public Scenario Load(double widthFactor = 1, bool hasExtraGate = false, string[]? changes = null)
        {
            var gates = _gates.ConvertAll(
                gate => (gate.At, Half: PlaneVector.FromBearing(gate.BearingDeg + 90, gate.HalfM * widthFactor)));
            if (hasExtraGate)
            {
                gates.Insert(2, ((gates[1].At * 0.6) + (gates[2].At * 0.4), (gates[1].Half * 0.6) + (gates[2].Half * 0.4)));
            }

            var text = gates.Select(gate => Gate(gate.At.North, gate.At.East, gate.Half.Length, gate.Half.BearingDeg - 90));
            var traffic = "{streams: {ships: {type: cargo, per_year: 100000, length: 130 m, speed: {distribution: uniform, min: 8 kn, max: 14 kn}}}}";
            var ferry = $"local_traffic: {{routes: {{ferry: {{points: [{Point(1200, -900)}, {Point(1500, 900)}], trips_per_day: 100}}}}}}";
            return Scenario.Load(
                _water.Write(
                    $"[{string.Join(", ", text)}]", traffic, 350, 200, $", slices: 5, banks: gates, chart: {_chart}", ferry),
                ["simulation.days=3", .. changes ?? []]);
        }
    }
}
