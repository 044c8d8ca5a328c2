using System.Globalization;
using CollisionRisk.Domain;
using CollisionRisk.Models.Conflicts;
using CollisionRisk.Models.Regression;
using CollisionRisk.Scenarios;
using CollisionRisk.Scenarios.Prediction;
using CollisionRisk.Studies.TrackRisk;

namespace CollisionRisk.Studies.Prediction;

/// <summary>The probit of one size class by day or night. Its slopes are those of DCPA and then TCPA.</summary>
internal sealed record SurveyedGroup(int SizeClass, string Period, ProbitFit Fit)
{
    public string Name => $"size class {SizeClass} by {Period}";

    /// <summary>The risk scores are 1 - threshold / last threshold, which needs every threshold to be above 0.</summary>
    public bool IsUsable => Fit.Thresholds[0].Value > 0;

    public RiskProbit Probit =>
        new(Fit.Slopes[0].Value, Fit.Slopes[1].Value, [.. Fit.Thresholds.Select(threshold => threshold.Value)]);

    public RiskProbit Published => new ConflictModel().Probits[(SizeClass, Period == AreaColumns.Day)];
}

/// <summary>Debnath's Table 4.2 from a user's own survey.</summary>
internal sealed record ProbitStudy(IReadOnlyList<SurveyedGroup> Groups, IReadOnlyList<string> Warnings)
{
    public bool IsUsable => Groups.Any(group => group.IsUsable);

    /// <summary>The file that <c>ais conflicts --probit</c> takes.</summary>
    public string ToCsv()
    {
        var thresholds = string.Join(',', Groups[0].Fit.Thresholds.Select(threshold => threshold.Term));
        var rows =
            from surveyed in Groups
            where surveyed.IsUsable
            let numbers = surveyed.Fit.Slopes.Concat(surveyed.Fit.Thresholds)
                .Select(term => term.Value.ToString("G8", CultureInfo.InvariantCulture))
            select $"{surveyed.SizeClass},{surveyed.Period},{string.Join(',', numbers)},{ConflictFiles.ProbitKind}/1\n";
        return $"size_class,period,dcpa_coefficient,tcpa_coefficient,{thresholds},format\n{string.Concat(rows)}";
    }

    public static ProbitStudy Run(IReadOnlyList<MeetingRating> ratings, string source)
    {
        var groups = InputProblems.Gather(
            ratings.GroupBy(rating => (rating.SizeClass, rating.Period))
                .OrderBy(group => (group.Key.SizeClass, group.Key.Period != AreaColumns.Day)),
            group => new SurveyedGroup(
                group.Key.SizeClass, group.Key.Period,
                Fit([.. group], $"{source} (size class {group.Key.SizeClass} by {group.Key.Period})")));
        var warnings = groups.Where(group => group.Fit.Thresholds[0].Low95 <= 0).Select(group => group.IsUsable
            ? $"{group.Name}: the first threshold, which decides what is serious, cannot be told from 0; "
                + "more answers would settle it"
            : $"{group.Name}: the first threshold is not above 0, so it gives no risk scores and 'ais conflicts' cannot use it");
        return new ProbitStudy(groups, [.. warnings]);
    }

    private static ProbitFit Fit(List<MeetingRating> ratings, string source)
    {
        Predictor[] columns =
        [
            new(PilotSurveys.Dcpa, [.. ratings.Select(rating => rating.DcpaCables)]),
            new(PilotSurveys.Tcpa, [.. ratings.Select(rating => rating.TcpaMin)]),
        ];
        var fit = new OrderedProbit(ratings.ConvertAll(rating => rating.Level), PilotSurveys.Levels)
            .Fit(new Predictors(source, ratings.Count, columns));
        return fit.Slopes.FirstOrDefault(slope => slope.Value <= 0) is { } backward
            ? throw new InputException(source, $"in these answers risk does not fall as '{backward.Term}' grows. "
                + "If they are numbers, 1 must be very high and 5 safe")
            : fit;
    }
}
