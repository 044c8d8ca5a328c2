using System.Globalization;
using CollisionRisk.Reports.Drawing;
using CollisionRisk.Scenarios.Causation;

namespace CollisionRisk.Reports.Causation;

/// <summary>A network as an SVG drawing, with causes on the left. Each node sits one column left of its nearest child.</summary>
internal static class NetworkDiagram
{
    public const int MostNodes = 80;

    private const int BoxWidth = 124;
    private const int BoxHeight = 32;
    private const int ColumnStep = 168;
    private const int RowStep = 42;
    private const float TextPx = 11;

    public static string Svg(NetworkDefinition definition)
    {
        var nodes = definition.Network.Nodes;
        var children = nodes.SelectMany((node, child) => node.Parents.Select(parent => (parent, child)))
            .ToLookup(link => link.parent, link => link.child);
        var depths = new int?[nodes.Count];
        int Depth(int node) => depths[node] ??= children[node].Select(child => Depth(child) + 1).DefaultIfEmpty().Max();
        var columns = Enumerable.Range(0, nodes.Count).GroupBy(Depth).OrderBy(column => column.Key).ToList();
        var (width, height) =
            (((columns.Count - 1) * ColumnStep) + BoxWidth + 4, columns.Max(column => column.Count()) * RowStep);
        var places = new (double X, double Y)[nodes.Count];
        foreach (var column in columns)
        {
            foreach (var (row, node) in column.OrderBy(
                node => children[node].Select(child => places[child].Y).DefaultIfEmpty().Average()).Index())
            {
                places[node] = (2 + ((columns.Count - 1 - column.Key) * ColumnStep), (row + 0.5) * height / column.Count());
            }
        }

        var links = nodes.SelectMany((node, child) => node.Parents.Zip(
            definition.Origins[child].Links, (parent, origin) => Link(places[parent], places[child], origin)));
        var boxes = nodes.Select((node, index) =>
            Box(node.Name, places[index], definition.Origins[index].Numbers, index == definition.Target.Node));
        return string.Create(CultureInfo.InvariantCulture, $"""
            <svg role="img" aria-label="The network's nodes and links" viewBox="0 0 {width} {height}"
              style="width:100%;min-width:{0.95 * width:F0}px;max-width:{1.2 * width:F0}px;font-size:{TextPx}px">
            <marker id="head" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="7" markerHeight="7" orient="auto">
            <path d="M0 0L8 4L0 8z" fill="#55626f"/></marker>
            {string.Join('\n', links.Concat(boxes))}</svg>
            """);
    }

    private static string Link((double X, double Y) from, (double X, double Y) to, Origin origin) =>
        string.Create(CultureInfo.InvariantCulture, $"""
            <path d="M{from.X + BoxWidth} {from.Y:F1}C{from.X + BoxWidth + 24} {from.Y:F1} {to.X - 32} {to.Y:F1} {to.X} {to.Y:F1}"
              fill="none" stroke="#55626f" marker-end="url(#head)" stroke-dasharray="{(origin == Origin.Assumed ? "4 3" : "0")}"/>
            """);

    // A little see-through, so that a link can be followed behind it. A halo keeps that link out of the name.
    private static string Box(string name, (double X, double Y) at, Origin numbers, bool isTarget)
    {
        using var lettering = new Lettering(TextPx);
        var lines = lettering.Wrap(name, BoxWidth - 8, 2);
        var (fill, slant) = numbers is Origin.Assumed or Origin.Fitted ? ("#ffe9c4", "italic") : ("#e4eff7", "normal");
        var label = string.Concat(lines.Select((line, index) => string.Create(CultureInfo.InvariantCulture,
            $"<tspan x=\"{at.X + (BoxWidth / 2)}\" y=\"{at.Y + 10.5 + (13 * index) - (6.5 * lines.Length):F1}\">"
            + $"{HtmlReport.Escape(line)}</tspan>")));
        return string.Create(CultureInfo.InvariantCulture, $"""
            <rect x="{at.X}" y="{at.Y - (BoxHeight / 2):F1}" width="{BoxWidth}" height="{BoxHeight}" rx="5" fill="{fill}"
              fill-opacity="0.75" stroke="#1c2733" stroke-width="{(isTarget ? 2.5 : 0.7)}"/>
            <text text-anchor="middle" font-style="{slant}" stroke="{fill}" stroke-width="3" paint-order="stroke">{label}</text>
            """);
    }
}
