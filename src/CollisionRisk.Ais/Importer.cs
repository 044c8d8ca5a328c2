using CollisionRisk.Ais.Accounts;
using CollisionRisk.Ais.Cleaning;
using CollisionRisk.Ais.Reading;
using CollisionRisk.Ais.Sources;
using CollisionRisk.Ais.Store;
using CollisionRisk.Ais.Tables;
using CollisionRisk.Domain;
using CollisionRisk.Files;

namespace CollisionRisk.Ais;

/// <summary>
/// Files of AIS to a track store, in two passes: parse and spool to disk, then read back by time, clean and write.
/// </summary>
internal static class Importer
{
    private const double ReadingShare = 0.6;
    private const int MostWarnings = 20;

    /// <summary>Drafts the store in the folder, which the caller commits. Progress is the share done, from 0 to 1.</summary>
    /// <remarks>Cleaning leaves a core partly idle. It is lent to <paramref name="warmUp"/>, if there is one to spare.</remarks>
    public static ImportResult Run(
        ImportOptions options, OutputFolder folder, Action<double> progress, CancellationToken cancellation,
        Action? warmUp = null)
    {
        StoreFiles.RefuseUnlessOurs(folder);
        var inputs = InputFiles.Find(
            [.. options.Inputs.Where(input => !options.Carried.ContainsKey(input))],
            options.VesselsFile is null ? [folder.Root] : [folder.Root, options.VesselsFile]);
        inputs.AddRange(options.Carried.Keys.Select(name => new InputFile(name, IsNamed: true)));
        var (ledger, fleet, warnings) = (new Ledger(), new Fleet(), new List<string>());
        var register = VesselRegister.Load(options, warnings, cancellation);
        using var spool = new FixSpool();
        var sink = new LineSink(options, ledger, fleet, spool);
        var sources = Read(inputs, options, sink, warnings, share => progress(share * ReadingShare), cancellation);

        using var warmingUp = new Rehearsal(options.Threads > 1 ? StoreFiles.WarmUp + warmUp : null);
        using var files = new StoreFiles(folder);
        using var output = new TrackOutput(files, inBackground: options.Threads > 1);
        var (rules, counts) = (options.Cleaning, new CleaningCounts());
        var ruler = new Ruler(rules.MaxSpeedKn);
        var minutes = new MinuteStamps(sources, ruler, counts);
        var builder = new TrackBuilder(rules, ruler, minutes, fleet, register, ledger, counts, output);
        var vessels = new BatchCleaner(fleet, ledger, minutes, builder, output)
            .Run(spool, rules.HorizonMs, share => progress(ReadingShare + (share * (1 - ReadingShare))), cancellation);
        var result = new ImportResult
        {
            Options = options,
            InputFiles = [.. inputs.Select(input => input.Path).Append(options.VesselsFile ?? "").Where(File.Exists)],
            Sources = sources,
            UnreadColumns = [.. sources.SelectMany(source => source.UnreadColumns).Concat(register.UnreadColumns).Distinct()],
            Ledger = ledger,
            Cleaning = counts,
            MessagesByType = sink.MessagesByType,
            Vessels = vessels,
            Tracks = files.Tracks,
            ObservedPeriods = sink.Coverage.ObservedPeriods(options.OutageS),
            Hours = sink.Coverage.Hours(),
            Sample = output.Sample,
            SampleStride = output.SampleStride,
        };
        if (result.Positions == 0)
        {
            throw ImportDoubts.NothingUsable(result, sink.FirstOutsideBox);
        }

        files.Finish(vessels, isSimulated: false, result.ObservedPeriods);
        result.Warnings.AddRange(warnings.Count > MostWarnings
            ? [.. warnings[..MostWarnings], $"And {warnings.Count - MostWarnings} more."]
            : warnings);
        result.Warnings.AddRange(ImportDoubts.Warnings(result, sink.RepeatedHourStamps));
        if (options.VesselsFile is not null && !vessels.Exists(vessel => register.Lists(vessel.Mmsi)))
        {
            result.Warnings.Add($"{options.VesselsFile}: it lists none of the vessels in the AIS.");
        }

        return result;
    }

    private static List<SourceAccount> Read(
        List<InputFile> inputs, ImportOptions options, LineSink sink, List<string> warnings, Action<double> progress,
        CancellationToken cancellation)
    {
        var totalBytes = Math.Max(1.0, inputs.Sum(input => File.Exists(input.Path) ? new FileInfo(input.Path).Length : 0));
        var doneBytes = 0L;
        var current = Stream.Null;
        long Position() => current.CanSeek ? current.Position : 0;
        var reader =
            new SourceReader(options, sink, warnings, () => progress((doneBytes + Position()) / totalBytes), cancellation);
        var unpacker = new Unpacker(options, warnings, reader.Read, cancellation);
        foreach (var input in inputs)
        {
            var isPiped = input.Path == InputFiles.StandardInput;
            using var file = current = isPiped ? options.OpenStandardInput()
                : options.Carried.TryGetValue(input.Path, out var bytes) ? new MemoryStream(bytes) : OpenFile(input.Path);
            unpacker.Unpack(isPiped ? "standard input" : input.Path, file, input.IsNamed);
            doneBytes += Position();
        }

        sink.Finish();
        if (!reader.Sources.Exists(source => source.TimedLines > 0) && reader.PassedOver.Count > 0)
        {
            throw new InputException(reader.PassedOver);
        }

        warnings.InsertRange(0, reader.PassedOver.Select(problem => $"Skipped {problem}."));
        return reader.Sources;
    }

    // A logger may still be writing to it.
    private static FileStream OpenFile(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0,
            FileOptions.SequentialScan);
}
