using System.CommandLine;
using CollisionRisk.Ais;
using CollisionRisk.Ais.Store;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Files;
using CollisionRisk.Files.Times;
using CollisionRisk.Reports.AisImport;
using CollisionRisk.Scenarios;
using NodaTime;

namespace CollisionRisk.Cli;

/// <summary>The input of every <c>ais</c> command: a track store, or raw AIS with the options of <c>ais import</c>.</summary>
internal sealed class TrackInput
{
    private readonly Argument<string[]> _files = new("FILE") { Arity = ArgumentArity.OneOrMore };
    private readonly CleaningOptions _cleaning = new();

    private readonly Option<string> _zone = new("--timezone")
    {
        Description = "The zone of stamps that name none, such as Europe/Istanbul or +03:00. Default: UTC.",
        HelpName = "ZONE",
    };

    private readonly Option<string> _dateOrder = new Option<string>("--date-order")
    {
        Description = "How to read 03/04/2021. Default: as the rest of the file shows.",
    }.AcceptOnlyFromAmong("day-first", "month-first");

    private readonly Option<string[]> _columns = new("--columns")
    {
        Description = "Headers, column numbers or JSON paths, and units, such as time=Received,lat=pos.y,lon=4,sog=Speed:km/h.",
        HelpName = "MEANING=HEADER[:UNIT],...",
    };

    private readonly Option<string> _encoding = new("--encoding")
    {
        Description = "The code page of text that is not Unicode, such as windows-1251, cp949 or gbk.",
        HelpName = "NAME",
    };

    private readonly Option<string> _vessels = new("--vessels")
    {
        Description = "A table of names, types and sizes by MMSI.",
        HelpName = "FILE",
    };

    private readonly Option<string> _box = new("--bbox")
    {
        Description = "Keep only positions in this box, in degrees.",
        HelpName = "WEST,SOUTH,EAST,NORTH",
    };

    private readonly Option<bool> _stationTime = new("--time-from-base-stations")
    {
        Description = "Give a line with no time that of the last base-station report.",
    };

    private readonly Option<bool> _keepTruncated = new("--keep-truncated")
    {
        Description = "Import the readable start of a truncated gzip or zstd file.",
    };

    private readonly Option<double?> _maxExpansion = new Option<double?>("--max-expansion")
    {
        Description = "How many times its size a compressed file may unpack to. Default: 200.",
        HelpName = "N",
    }.Within(1, 1e9);

    private IEnumerable<Option> Options =>
        [_zone, _dateOrder, _columns, _encoding, _vessels, _box, _stationTime, _keepTruncated, _maxExpansion, .. _cleaning.All];

    public void AddTo(Command command, bool takesStore = true)
    {
        _files.Description = takesStore
            ? "A track store, or raw AIS with any option of 'ais import', such as --timezone, --columns, --vessels and --bbox."
            : "AIS files, folders or globs; - is standard input.";
        command.Add(_files);
        foreach (var option in Options)
        {
            // So many of these would bury the command's own options in its help.
            option.Hidden = takesStore;
            command.Add(option);
        }
    }

    /// <summary>Opens the store, or imports the raw files into a temporary one and prints the import's warnings.</summary>
    /// <param name="context">The running command.</param>
    /// <param name="output">The command's results, whose summary then names the inputs.</param>
    /// <param name="files">Those of the command's files that hold tracks, where not all do.</param>
    public OpenedTracks Open(CommandContext context, OutputFolder? output = null, string[]? files = null)
    {
        if ((files ?? context.Get(_files)) is [var folder] && TrackStore.IsStore(folder))
        {
            if (Options.FirstOrDefault(option => context.Parsed.GetResult(option) is { Implicit: false }) is { } given)
            {
                throw new InputException(
                    given.Name, $"this applies to raw AIS, and {folder} is a track store; give it to 'ais import'");
            }

            output?.AddInput(folder);
            return OpenedTracks.OfStore(folder);
        }

        var options = ToImportOptions(context, files);
        var tracks =
            context.WithProgress("Importing AIS", progress => OpenedTracks.OfRawAis(options, progress, context.Interruption));
        context.Warn(tracks.Import!.Warnings);
        context.Say(ImportSummary.Unread(tracks.Import));
        tracks.Import.InputFiles.ForEach(path => output?.AddInput(path));
        return tracks;
    }

    public ImportOptions ToImportOptions(CommandContext context, string[]? files = null) => new(files ?? context.Get(_files))
    {
        Zone = context.Get(_zone) is { } zone ? ParseZone(zone) : null,
        DateOrder = context.Get(_dateOrder) switch
        {
            null => DateOrder.Unknown,
            "day-first" => DateOrder.DayFirst,
            _ => DateOrder.MonthFirst,
        },
        Columns = ColumnChoices.Parse(string.Join(',', context.Get(_columns) ?? [])),
        Encoding = context.Get(_encoding) is { } encoding ? EncodingNames.Parse(encoding, "--encoding") : null,
        VesselsFile = context.Get(_vessels),
        Box = context.Get(_box) is { } box ? BoundingBox.Parse(box) : null,
        UsesStationTime = context.Get(_stationTime),
        KeepsTruncated = context.Get(_keepTruncated),
        MaxExpansion = context.Get(_maxExpansion) ?? ImportOptions.DefaultMaxExpansion,
        MinOutageS = _cleaning.MinOutageS(context),
        Cleaning = _cleaning.ToRules(context),
        Threads = context.Threads,
        Carried = BundledFiles.Among(files ?? context.Get(_files)),
    };

    public static DateTimeZone ParseZone(string text)
    {
        var zones = DateTimeZoneProviders.Tzdb;
        var offset = text.StartsWith("UTC", StringComparison.OrdinalIgnoreCase) ? text[3..] : text;
        offset = offset is ['+' or '-', _] or ['+' or '-', _, ':', ..] ? offset.Insert(1, "0") : offset;
        var id = zones.Ids.FirstOrDefault(id => id.Equals(text, StringComparison.OrdinalIgnoreCase));
        return zones.GetZoneOrNull(id ?? "UTC" + offset)
            ?? throw new InputException(
                "--timezone", $"unknown time zone '{Spelling.Shorten(text)}'; {Spelling.Suggest(text, zones.Ids)}");
    }
}
