using System.Text.Json.Nodes;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Nmea;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Files.Times;
using CollisionRisk.Tests.Support;

namespace CollisionRisk.Tests.AisImport;

/// <summary>Real files. The expected counts were made with gpsdecode and pandas.</summary>
public sealed class RecordingTests
{
    [SharedTheory]
    [InlineData("seine/vernon-2016-03-31.log", 39_845, 37)]
    [InlineData("seine/vernon-2016-04-01.log.gz", 34_567, 37)]
    [InlineData("seine/vernon-2016-04-10.log.gz", 41_291, 29)]
    [InlineData("denmark/aisdk-2017-08-08.csv.gz", 40_661, 96, 3500)]
    [InlineData("denmark/aisdk-2026-04-26.csv.gz", 10_880, 1667)]
    [InlineData("denmark/collision-2021-12-13.csv", 77, 2)]
    [InlineData("norway/positions.csv", 3848, 101)]
    [InlineData("usa/new-york-2020-06-30.csv", 8687, 295)]
    [InlineData("suez/positions-2021-03.csv", 21_832, 256)]
    public void A_recording_gives_its_counts_and_cleaning_keeps_nearly_all_of_its_ships_positions(
        string file, int positions, int vessels, int positionsOfAircraft = 0)
    {
        var result = Import(file).Result;

        Assert.Equal((positions, vessels), (result.Cleaning.PositionsBefore, result.Cleaning.VesselsBefore));
        var ofShips = positions - positionsOfAircraft;
        Assert.InRange(result.Positions, 0.97 * ofShips, ofShips + result.Cleaning.PositionsSpread);
    }

    [SharedTheory]
    [InlineData("norway/tag-blocks.nm4", 877, "2019-08-07 22:59:58")]
    [InlineData("denmark/pghp-2013-11-12.txt.gz", null, "2013-11-12 12:00:00")]
    [InlineData("usa/trailing-time.ais", null, "2006-07-15 00:01:32")]
    public void Every_message_of_a_network_feed_gets_a_time(string file, int? messages, string start)
    {
        var imported = Import(file);

        Assert.Equal(0, imported[Outcome.NoTime] + imported[Outcome.BadTime] + imported[Outcome.IncompleteMessage]);
        Assert.Equal(start[..16], Voyages.Time(imported.Result.ObservedPeriods[0].StartS)[..16]);
        Assert.True(messages is null || messages == imported.Result.MessagesByType.Sum());
        Assert.InRange(imported.Result.Positions, 0.97 * imported.Result.Cleaning.PositionsBefore, double.MaxValue);
    }

    [SharedFact]
    public void The_seines_stamps_are_found_to_be_two_hours_ahead() =>
        Assert.Contains("2 h ahead of UTC", Import("seine/vernon-2016-03-31.log").Warnings, StringComparison.Ordinal);

    [SharedFact]
    public void A_log_with_no_time_is_refused() =>
        Assert.Contains(
            "no time", Imported.Refusal(File.ReadAllBytes(Repository.Shared("ais/usa/no-time.log"))), StringComparison.Ordinal);

    [SharedFact]
    public void Noaas_courses_agree_with_headings()
    {
        var differences = Import("usa/new-york-2020-06-30.csv")
            .Points.Where(point => point is { SogKn: > 5, CogDeg: > 205, HeadingDeg: not null })
            .Select(point => Math.Abs(Math.IEEERemainder(point.CogDeg!.Value - point.HeadingDeg!.Value, 360))).Order().ToList();

        Assert.InRange(differences[differences.Count / 2], 0, 3);
    }

    [SharedFact]
    public void Kystverkets_second_file_gives_the_sizes()
    {
        var options = new ImportOptions([Repository.Shared("ais/norway/positions.csv")])
        {
            VesselsFile = Repository.Shared("ais/norway/vessels.csv"),
        };

        Assert.Equal(71, Imported.From(options).Result.Vessels.Count(vessel => vessel.LengthM > 0));
    }

    [SharedFact]
    public void Decoded_fields_equal_gpsds()
    {
        var expected = File.ReadLines(Repository.Shared("ais/decoder/sample.expected.jsonl"))
            .Select(line => JsonNode.Parse(line)!)
            .Where(message => MessageDecoder.ReasonToSkip((int)message["type"]!) is null).ToList();
        var decoded = Decode(Repository.Shared("ais/decoder/sample.aivdm"));

        Assert.True(expected.Count >= 15);
        foreach (var message in expected)
        {
            double? Field(string name, double missing) => message[name]?.GetValueKind() == System.Text.Json.JsonValueKind.Number
                && (double)message[name]! != missing ? (double)message[name]! : null;
            static double? Value(ushort hundredths) => hundredths == Motion.NotAvailable ? null : hundredths / 100.0;
            var own =
                decoded.FindAll(line => line.VesselId == (long)message["mmsi"]! && line.MessageType == (int)message["type"]!);
            if (message["lat"] is not null)
            {
                // gpsd prints a long-range position to four decimals, and others to seven.
                var tolerance = (int)message["type"]! == 27 ? 0.51e-4 : 1e-9;
                Assert.Contains(own, line => Math.Abs(line.Motion.Position.LatDeg - (double)message["lat"]!) < tolerance
                    && Math.Abs(line.Motion.Position.LonDeg - (double)message["lon"]!) < tolerance
                    && (Value(line.Motion.Sog), Value(line.Motion.Cog), Value(line.Motion.Heading))
                        == (Field("speed", 102.3), Field("course", 360), Field("heading", 511)));
            }

            if (message["shipname"] is { } name)
            {
                var size = (Field("to_bow", -1) + Field("to_stern", -1), Field("to_port", -1) + Field("to_starboard", -1));
                Assert.Equal(
                    new StaticReport((string)name!, (int?)Field("shiptype", 0), size.Item1, size.Item2, Field("draught", 0)),
                    own.Select(line => line.Detail).OfType<StaticReport>().Aggregate((first, second) => first.Or(second))
                        with
                    { Centre = null, Inland = null });
            }
        }
    }

    private static Imported Import(string file) => Imported.From(new ImportOptions([Repository.Shared("ais/" + file)]));

    private static List<ParsedLine> Decode(string path)
    {
        ParsedLine[] lines = [];
        var count = BlockPipeline.Parse(File.ReadAllBytes(path), new NmeaLineParser(DateOrder.Unknown), ref lines);
        var assembler = new MessageAssembler(new Ledger());
        for (var index = 0; index < count; index++)
        {
            if (lines[index].Detail is Fragment fragment)
            {
                assembler.Add(fragment, index, ref lines[index]);
            }
        }

        return [.. lines[..count]];
    }
}
