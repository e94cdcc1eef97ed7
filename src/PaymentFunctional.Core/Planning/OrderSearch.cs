namespace PaymentFunctional;

/// <summary>
/// The best number of deliveries or packs, for a product whose value may have several peaks. It is branch and bound: the
/// run of numbers with the highest bound is cut, until none could beat the best found or the steps run out.
/// </summary>
/// <param name="capitalRate">μ.</param>
/// <param name="mayDrop">Whether not to stock the product is a choice, which is worth 0.</param>
internal sealed class OrderSearch(double capitalRate, bool mayDrop)
{
    /// <summary>A best number n takes a few times √n.</summary>
    private const int MaxCuts = 2000;

    /// <summary>A run without an end is cut at this multiple of its start.</summary>
    private const double Growth = 2;

    private readonly PriorityQueue<Bounds, double> open = new();
    private double value = mayDrop ? 0 : double.NegativeInfinity;

    public Choice Best { get; private set; }

    /// <summary>The highest bound of the runs that were left when the steps ran out.</summary>
    public double Unsearched { get; private set; } = double.NegativeInfinity;

    /// <summary>Searches every whole number from 1 up.</summary>
    /// <param name="over">The best choice for a number or, for a run from one to another, one that bounds them all.</param>
    public void OverCounts(Func<double, double, Choice> over)
    {
        open.Clear();
        Open(1, double.PositiveInfinity);
        for (int cuts = 0; open.TryDequeue(out Bounds run, out double loss) && -loss > value; cuts++)
        {
            if (cuts == MaxCuts)
            {
                Unsearched = Math.Max(Unsearched, -loss);
                return;
            }

            double cut = double.IsFinite(run.Max) ? Math.Floor((run.Min + run.Max) / 2) : Growth * run.Min;
            Open(cut, cut);
            Open(run.Min, cut - 1);
            Open(cut + 1, run.Max);
        }

        void Open(double from, double to)
        {
            Choice relaxed = from <= to && from < Steps.MostCounted ? over(from, to) : default;
            if (from == to)
            {
                Keep(relaxed);
            }
            else if (Beats(relaxed))
            {
                open.Enqueue(new(from, to), -relaxed.ValueAt(capitalRate));
            }
        }
    }

    public void Keep(in Choice choice)
    {
        if (Beats(choice))
        {
            Best = choice;
            value = choice.ValueAt(capitalRate);
        }
    }

    private bool Beats(in Choice choice) => choice.IsStocked && choice.ValueAt(capitalRate) > value;
}
