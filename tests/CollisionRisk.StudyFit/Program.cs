using CollisionRisk.StudyFit;

// Run from the repository's root. Anything after the stage is a change to every scenario, as --set takes it.
const string Folder = "scenarios/istanbul";
var study = new Study(Folder, [.. args.Skip(1)]);
switch (args.FirstOrDefault())
{
    case "waits":
        WaitFit.Run(study);
        return 0;
    case "risk":
        RiskFit.Run(study);
        return 0;
    case "score":
        Scorecard.Print(study, "results/reference");
        return 0;
    case "altan":
        AltanRanks.Print(Folder, args[1..]);
        return 0;
    default:
        Console.Error.WriteLine(
            "Name a stage: 'waits' and then 'risk' rewrite base.yaml; 'score' sets results/reference beside the study's tables; "
                + "'altan' ranks the sectors against Altan's.");
        return 2;
}
