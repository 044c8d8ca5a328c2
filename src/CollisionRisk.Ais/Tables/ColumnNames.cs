using System.Text.RegularExpressions;
using CollisionRisk.Files;

namespace CollisionRisk.Ais.Tables;

/// <summary>What a header was taken to mean.</summary>
/// <param name="Rank">Of two headers with one meaning, the lower rank is used.</param>
/// <param name="Unit">Where the header, the feed or the user states it.</param>
internal sealed record HeaderMeaning(Column Column, int Rank, ValueUnit? Unit = null)
{
    /// <summary>The rank of a header that merely has a word for time in it. Every known spelling ranks lower.</summary>
    public const int GuessRank = 10_000;
}

/// <summary>The usual spellings of headers and JSON paths, compared without case, accents, spaces or punctuation.</summary>
internal static partial class ColumnNames
{
    public const int Count = (int)Column.ValidFrom + 1;

    private const int PositionsOwnBonus = 2000;
    private const int UtcBonus = 1000;

    // In the order of Column: its name in --columns, then its spellings, best first.
    private static readonly (string Option, string Spellings)[] Names =
    [
        ("mmsi", "mmsi mmsinumber mmsino mmsinr mmsiid mmsicode mmsinumarasi sourcemmsi userid ssvid vesselid shipid craftid "
            + "uniqueid gemiid gemino gemikimligi id"),
        ("time", "datetime basedatetime timestamp positiontime positiontimestamp postimestamp aispostimestamp dtpos msgtime "
            + "messagetime aistime aistimestamp reporttime rxuxtime rxtime receivedat received receivetime timereceived "
            + "timeoffix movementdatetime dateandtime unixtime unixtimestamp epoch epochtime utctime utcdatetime utctimestamp "
            + "localtime tstamp time timeofday utc ts dt t zaman tarihsaat tarihvesaat zamandamgasi saat timestampexternal toa "
            + "positionupdatedat lastpositionutc lastpositionepoch lastpos recordedat observedat 时间 時間 日時 일시 время"),
        ("date", "date utcdate tarih"),
        ("lat", "lat latitude enlem 纬度 緯度 위도 широта coordinates1 y"),
        ("lon", "lon longitude long lng boylam 经度 経度 經度 경도 долгота coordinates0 x"),
        ("geometry", "geometry geom wkt thegeom konum"),
        ("sog", "sog speedoverground speed groundspeed spd hiz surat hizi yeregorehiz yerhizi 航速 скорость"),
        ("cog", "cog courseoverground course crs rota rotasi yeregorerota 航向 курс"),
        ("heading", "heading trueheading hdg hdt pruva pruvayonu pruvaacisi"),
        ("station_type", "stationtype typeofmobile mobiletype istasyontipi"),
        ("message_type", "messagetype msgtype messagenr messagenumber msgnr mesajtipi mesajturu messageid msgid mesajno"),
        ("name", "vesselname shipname name nameofship gemiadi gemiismi geminadi gemininadi adi ad isim ismi 船名 선박명 название"),
        ("ship_type", "vesseltypecode shiptypecode shiptype vesseltype shipandcargotype typeofshipandcargo typeofship "
            + "typeandcargo aistype typecode gemitipi gemituru gemicinsi typename type tip tipi tur turu cins cinsi"),
        ("length", "length loa lengthoverall overalllength tamboy boy boyu uzunluk uzunlugu"),
        ("beam", "beam width breadth breadthextreme extremebreadth en eni genislik genisligi"),
        ("draught", "draught draft maxdraught maximumdraught maxdraft maximumstaticdraught maximumpresentstaticdraught "
            + "staticdraught currentdraught sucekimi cektigisu drafti"),
        ("to_bow", "tobow dimbow dimensiontobow distancetobow dimensiona dima sizea referencepointa refa lfore bow a"),
        ("to_stern", "tostern dimstern dimensiontostern distancetostern dimensionb dimb sizeb referencepointb refb stern b"),
        ("to_port", "toport dimport dimensiontoport distancetoport dimensionc dimc sizec referencepointc refc wleft c"),
        ("to_starboard", "tostarboard dimstarboard dimstar dimensiontostarboard distancetostarboard dimensiond dimd sized "
            + "referencepointd refd starboard d"),
        ("valid_from", "validfrom datemin gecerliliktarihi baslangictarihi"),
    ];

    private static readonly string[] Prefixes =
        ["ais", "vessel", "ship", "gemi", "position", "pos", "gps", "last", "reported"];

    /// <summary>What AIS carries and we have no use for. Leaving these out is no reason for a warning.</summary>
    private static readonly HashSet<string> OfNoUse =
    [
        .. ("imo imonr imono imonumber callsign cagriisareti status navstatus navstat navigationalstatus navigationstatus durum "
            + "seyirdurumu rot rateofturn eta destination dest varislimani flag bayrak cargo cargotype transceiver "
            + "transceiverclass transcieverclass class aisclass datasourcetype source typeofpositionfixingdevice epfd accuracy "
            + "positionaccuracy raim repeat repeatindicator maneuver second utcsecond radio channel spare datemax unnamed0 index "
            + "type dwt gt grosstonnage").Split(' '),
    ];

    /// <summary>An object with one of these words in its key tells of something else than the report does.</summary>
    private static readonly string[] Elsewhere =
    [
        .. ("predicted prediction estimated eta destination origin port previous receiver source crs owner wind weather wave "
            + "type flag country status").Split(' '),
    ];

    private static readonly string[] TimeWords = ["time", "timestamp", "datetime", "stamp", "epoch", "date", "utc", "zaman",
        "zamani", "tarih", "tarihi", "saat", "saati"];

    private static readonly string[] OtherTimeWords = ["eta", "etd", "ata", "atd", "arrival", "departure", "created", "updated",
        "update", "modified", "inserted", "insert", "ingested", "ingestion", "load", "loaded", "processed", "export", "exported",
        "static", "start", "end", "min", "max", "varis", "kalkis"];

    private static readonly Dictionary<string, HeaderMeaning> Meanings = Index();

    /// <summary>The name by which <c>--columns</c> and reports call a column.</summary>
    public static string OptionName(this Column column) => Names[(int)column].Option;

    /// <summary>As <see cref="Spelling.Key"/>, and as a keyboard without Turkish letters would type it.</summary>
    public static string Key(string header) => Spelling.Key(header)
        .Replace('ç', 'c').Replace('ğ', 'g').Replace('ö', 'o').Replace('ş', 's').Replace('ü', 'u');

    /// <summary>A path such as <c>properties.sog</c>, and then each shorter end of it.</summary>
    public static IEnumerable<string> Ends(string path)
    {
        const int LongestEnd = 120;
        yield return path;
        for (var dot = path.IndexOf('.', Math.Max(0, path.Length - LongestEnd)); dot >= 0; dot = path.IndexOf('.', dot + 1))
        {
            yield return path[(dot + 1)..];
        }
    }

    /// <summary>By the header alone. <see cref="ColumnValues"/> settles what only the values can.</summary>
    public static HeaderMeaning? MeaningOf(string header)
    {
        var dot = header.LastIndexOf('.');
        var parents = dot > 0 ? Words(header[..dot]) : [];
        if (parents.Any(Elsewhere.Contains))
        {
            return null;
        }

        var meaning = Ends(header).Select(end => OfKey(Key(end))).FirstOrDefault(found => found is not null)
            ?? GuessTime(header[(dot + 1)..]);

        if (meaning is { Column: Column.Time } && Words(header).Contains("utc"))
        {
            meaning = meaning with { Rank = meaning.Rank - UtcBonus };
        }

        // A vessel's record has times of its own, beside that of its position.
        return meaning is { Column: Column.Time } && parents.Any(word => word is "position" or "positions" or "location")
            ? meaning with { Rank = meaning.Rank - PositionsOwnBonus }
            : meaning;
    }

    /// <summary>The unit that any header ends in, as "Vitesse (km/h)" does.</summary>
    public static ValueUnit? UnitIn(string header, Column column) => MeaningOf(header) is { } usual && usual.Column == column
        ? usual.Unit
        : Enumerable.Range(0, header.Length).Where(at => header[at] is '(' or '[' or '_' or ' ')
            .Select(at => ValueUnit.Named(Key(header[at..]), column)).FirstOrDefault(unit => unit is not null);

    public static bool IsOfNoUse(string header) => Ends(header).Any(end => OfNoUse.Contains(Key(end)));

    private static HeaderMeaning? OfKey(string key)
    {
        if (WithUnit(key) is { } meaning)
        {
            return meaning;
        }

        // Short names and "type" would make columns of words such as "post" and "postype".
        return Prefixes.Where(prefix => key.Length > prefix.Length + 1 && key.StartsWith(prefix, StringComparison.Ordinal))
            .Select(prefix => key[prefix.Length..] is not ("type" or "id") and var rest ? WithUnit(rest) : null)
            .FirstOrDefault(found => found is not null) is { } prefixed
            ? prefixed with { Rank = prefixed.Rank + 1 }
            : null;
    }

    private static HeaderMeaning? WithUnit(string key)
    {
        const int LongestName = 32;
        if (Meanings.TryGetValue(key, out var plain))
        {
            return plain;
        }

        for (var length = Math.Min(LongestName, key.Length - 1); length >= 2; length--)
        {
            if (!Meanings.TryGetValue(key[..length], out var meaning))
            {
                continue;
            }

            if (ValueUnit.Named(key[length..], meaning.Column) is { } unit)
            {
                return meaning with { Unit = unit };
            }

            if (meaning.Column is Column.Time or Column.Date && length > 2 && key[length..] is "local" or "s" or "ms")
            {
                return meaning;
            }
        }

        return null;
    }

    private static HeaderMeaning? GuessTime(string name) => Words(name) is var words
        && words.Any(word => TimeWords.Contains(word) || word.EndsWith("time", StringComparison.Ordinal))
        && !words.Any(OtherTimeWords.Contains)
            ? new HeaderMeaning(Column.Time, HeaderMeaning.GuessRank)
            : null;

    private static string[] Words(string text) => [.. Word().Matches(text).Select(word => Key(word.Value))];

    private static Dictionary<string, HeaderMeaning> Index()
    {
        var meanings = new Dictionary<string, HeaderMeaning>();
        for (var column = 0; column < Names.Length; column++)
        {
            foreach (var name in Names[column].Spellings.Split(' '))
            {
                // The odd ranks are for the same spellings after a prefix.
                meanings.Add(name, new HeaderMeaning((Column)column, 2 * meanings.Count));
            }
        }

        return meanings;
    }

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})")]
    private static partial Regex Word();
}
