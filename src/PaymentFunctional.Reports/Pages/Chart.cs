using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace PaymentFunctional.Reports;

/// <summary>
/// One plot, drawn at a phone's width so that its text stays readable, in Okabe and Ito's colour-blind-safe palette.
/// </summary>
internal sealed class Chart
{
    public const string Blue = "#0072b2";
    public const string Orange = "#e69f00";
    public const string Sky = "#56b4e9";
    public const string Ink = "#1c2329";
    public const string Grey = "#8a949c";

    private const int Width = 420;
    private const int Height = 320;

    /// <summary>The share of a plot's width that one bold character takes, at most.</summary>
    private const double CharacterShare = 0.03;

    private readonly PlotModel model = new()
    {
        DefaultFont = "Arial",
        DefaultFontSize = 13,
        TextColor = OxyColor.Parse(Ink),
        PlotAreaBorderColor = OxyColor.Parse(Grey),
        Padding = new(6, 12, 20, 6),
    };
    private readonly (double From, double To) x;
    private readonly (double From, double To) y;

    public Chart(
        string description,
        string xTitle,
        (double From, double To) x,
        string yTitle,
        (double From, double To) y
    )
    {
        Description = description;
        this.x = x;
        this.y = y;
        model.Axes.Add(Scale(AxisPosition.Bottom, xTitle, x, 75));
        model.Axes.Add(Scale(AxisPosition.Left, yTitle, y, 45));
    }

    public string Description { get; set; }

    public List<(string Name, string Colour)> Key { get; } = [];

    public void Line(IEnumerable<(double X, double Y)> points, string colour)
    {
        LineSeries line = new() { Color = OxyColor.Parse(colour), StrokeThickness = 2.5 };
        line.Points.AddRange(points.Select(point => new DataPoint(point.X, point.Y)));
        model.Series.Add(line);
    }

    public void Scatter(IEnumerable<(double X, double Y)> points, string colour, MarkerType shape)
    {
        ScatterSeries series = new()
        {
            MarkerFill = OxyColor.FromAColor(200, OxyColor.Parse(colour)),
            MarkerSize = 3.5,
            MarkerType = shape,
        };
        series.Points.AddRange(points.Select(point => new ScatterPoint(point.X, point.Y)));
        model.Series.Add(series);
    }

    /// <summary>Draws lines of equal value, and returns their levels from the highest down.</summary>
    public double[] Contours(Grid<double> grid)
    {
        double[,] values = new double[grid.X.Count, grid.Y.Count];
        for (int column = 0; column < grid.X.Count; column++)
        {
            for (int row = 0; row < grid.Y.Count; row++)
            {
                values[column, row] = grid[column, row];
            }
        }

        double[] levels = Levels([.. values.Cast<double>().Where(double.IsFinite).Order()]);
        model.Series.Add(
            new ContourSeries
            {
                ColumnCoordinates = [.. grid.X],
                RowCoordinates = [.. grid.Y],
                Data = values,
                ContourLevels = levels,
                Color = OxyColor.Parse(Blue),
                StrokeThickness = 1.5,
                LabelFormatString = "\"\"",
                LabelBackground = OxyColors.Transparent,
            }
        );
        return [.. levels.Reverse()];
    }

    /// <summary>A marked point. Its label is above it if there is room, and is moved in from the sides.</summary>
    public void Mark(double atX, double atY, string? label = null)
    {
        PointAnnotation point = new()
        {
            X = atX,
            Y = atY,
            Size = label is null ? 3.5 : 5,
            Fill = label is null ? OxyColors.White : OxyColor.Parse(Ink),
            Stroke = OxyColor.Parse(label is null ? Ink : "#ffffff"),
            StrokeThickness = 1.5,
        };
        model.Annotations.Add(point);
        if (label is not null)
        {
            model.Annotations.Add(Label(atX, atY, label));
        }
    }

    public void Dot(double atX, double atY, string colour, bool isRound = false) =>
        model.Annotations.Add(
            new PointAnnotation
            {
                X = atX,
                Y = atY,
                Size = isRound ? 4.5 : 6,
                Shape = isRound ? MarkerType.Circle : MarkerType.Square,
                Fill = OxyColor.Parse(colour),
            }
        );

    /// <summary>A line across the plot at one x, or at one y.</summary>
    public void Rule(double at, bool vertical, bool dashed)
    {
        model.Annotations.Add(
            new LineAnnotation
            {
                Type = vertical ? LineAnnotationType.Vertical : LineAnnotationType.Horizontal,
                X = at,
                Y = at,
                Color = OxyColor.Parse(dashed ? Ink : Grey),
                LineStyle = dashed ? LineStyle.Dash : LineStyle.Solid,
                Layer = AnnotationLayer.BelowSeries,
            }
        );
    }

    public void Area(double fromX, double toX, double fromY, double toY, string colour) =>
        model.Annotations.Add(
            new RectangleAnnotation
            {
                MinimumX = Math.Max(fromX, x.From),
                MaximumX = Math.Min(toX, x.To),
                MinimumY = Math.Max(fromY, y.From),
                MaximumY = Math.Min(toY, y.To),
                Fill = OxyColor.Parse(colour),
                Layer = AnnotationLayer.BelowAxes,
                EdgeRenderingMode = EdgeRenderingMode.PreferSpeed,
            }
        );

    /// <param name="id">Makes the ids inside this plot differ from those of the page's other plots.</param>
    /// <param name="escapedLabel">What a screen reader says.</param>
    public string ToSvg(string id, string escapedLabel)
    {
        string exported = new SvgExporter
        {
            Width = Width,
            Height = Height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
        }.ExportToString(model);
        IEnumerable<XElement> parts = XElement.Parse(exported.TrimStart('\uFEFF')).Elements();
        string inner = string.Concat(parts.Select(part => part.ToString(SaveOptions.DisableFormatting)))
            .Replace(" xmlns=\"http://www.w3.org/2000/svg\"", "", StringComparison.Ordinal)
            .Replace("id=\"clipPath", $"id=\"{id}-", StringComparison.Ordinal)
            .Replace("#clipPath", $"#{id}-", StringComparison.Ordinal);
        return $"<svg viewBox=\"0 0 {Width} {Height}\" role=\"img\" aria-label=\"{escapedLabel}\">{inner}</svg>";
    }

    /// <summary>
    /// Round levels at widening distances below the top, which makes evenly spaced rings around a peak.
    /// </summary>
    private static double[] Levels(double[] rising)
    {
        double top = rising[^1];
        double depth = top - rising[rising.Length / 4];
        double unit = Math.Pow(10, Math.Floor(Math.Log10(depth / 20)));
        IEnumerable<double> levels = Enumerable.Range(2, 4).Select(ring => top - (depth * ring * ring / 25));
        return [.. levels.Select(level => Math.Round(level / unit) * unit).Distinct().Order()];
    }

    private static double Share((double From, double To) range, double value) =>
        (value - range.From) / (range.To - range.From);

    private static LinearAxis Scale(
        AxisPosition position,
        string title,
        (double From, double To) range,
        double spacing
    ) =>
        new()
        {
            Position = position,
            Title = title,
            Minimum = range.From,
            Maximum = range.To,
            IntervalLength = spacing,
            AxisTitleDistance = position == AxisPosition.Left ? 26 : 10,
            MinorTickSize = 0,
            TicklineColor = OxyColor.Parse(Grey),
            LabelFormatter = value => Tick(Math.Abs(value) < 1e-9 * (range.To - range.From) ? 0 : value),
        };

    private static string Tick(double value) =>
        Math.Abs(value) switch
        {
            >= 1e12 or < 1e4 => Display.Significant(value, 8),
            >= 1e9 => Display.Significant(value / 1e9, 8) + "bn",
            >= 1e6 => Display.Significant(value / 1e6, 8) + "m",
            _ => Display.Format(value, "#,0.##"),
        };

    private TextAnnotation Label(double atX, double atY, string text)
    {
        double half = CharacterShare * text.Length / 2 * (x.To - x.From);
        double rise = (Share(y, atY) < 0.85 ? 0.06 : -0.06) * (y.To - y.From);
        return new()
        {
            Text = text,
            TextPosition = new(Math.Clamp(atX, x.From + half, x.To - half), atY + rise),
            TextVerticalAlignment = VerticalAlignment.Middle,
            FontWeight = FontWeights.Bold,
            StrokeThickness = 0,
        };
    }
}
