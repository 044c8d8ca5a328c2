using CollisionRisk.Ais.Accounts;

namespace CollisionRisk.Ais.Tables;

/// <summary>Message types and station types that are written as words, such as "ShipStaticData" or "Base Station".</summary>
internal static class ReportKinds
{
    // The first word that the text contains wins.
    private static readonly (string Words, Outcome Kind)[] Kinds =
    [
        ("basestation shore kiyiistasyonu bazistasyonu", Outcome.BaseStation),
        ("airborne aircraft havaaraci", Outcome.Aircraft),
        ("aton aidtonavigation aidstonavigation searchandrescuetransponder sart manoverboard pirb seyiryardimcisi",
            Outcome.AidOrBeacon),
        ("position location dynamic longrange konum dinamik", Outcome.Position),
        ("static metadata voyage statik", Outcome.StaticData),
        ("binary safety interrogation acknowledge management assign utc gnss meteo", Outcome.OtherMessageType),
        ("classa classb", Outcome.Position),
    ];

    /// <param name="key">As <see cref="ColumnNames.Key"/> gives it.</param>
    public static Outcome? OfWords(string key) => Kinds
        .Where(kind => kind.Words.Split(' ').Any(word => key.Contains(word, StringComparison.Ordinal)))
        .Select(kind => (Outcome?)kind.Kind).FirstOrDefault();
}
