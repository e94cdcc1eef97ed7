using System.Runtime.CompilerServices;
using static PaymentFunctional.LaneMath;

namespace PaymentFunctional;

/// <summary>
/// The tuned path, for one scenario or a block of them. Cash is solved in every lane; the regimes that rise from it are
/// packed into lanes of their own to climb. Menus go to <see cref="MenuRows{T}"/>.
/// Other limits and extreme scales go to <see cref="GeneralSolver"/>.
/// </summary>
[SkipLocalsInit]
internal static class VectorSolver<T>
    where T : unmanaged, ILanes<T>
{
    /// <summary>Returns how many of the scenarios needed the general solver.</summary>
    public static int Solve(ReadOnlySpan<Scenario> scenarios, Span<Solution> solutions)
    {
        Span<int> withMenus = stackalloc int[scenarios.Length];
        int menus = 0;
        for (int row = 0; row < scenarios.Length; row++)
        {
            withMenus[menus] = row;
            menus += MenuRows<T>.Suits(scenarios[row]) ? 1 : 0;
        }

        int general = menus < scenarios.Length ? SolveFreeTerms(scenarios, solutions) : 0;
        return menus == 0 ? general : general + SolveMenus(scenarios, withMenus[..menus], solutions);
    }

    private static int SolveMenus(ReadOnlySpan<Scenario> scenarios, ReadOnlySpan<int> rows, Span<Solution> solutions)
    {
        MenuRows<T> vector = default;
        int general = 0;
        for (int start = 0; start < rows.Length; start += T.Count)
        {
            general += vector.Solve(scenarios, rows.Slice(start, Math.Min(T.Count, rows.Length - start)), solutions);
        }

        return general;
    }

    private static int SolveFreeTerms(ReadOnlySpan<Scenario> scenarios, Span<Solution> solutions)
    {
        int vectors = (scenarios.Length + T.Count - 1) / T.Count;
        Span<Rows<T>> rows = stackalloc Rows<T>[vectors];
        Span<Climb<T>> climbs = stackalloc Climb<T>[2 * vectors];
        Span<int> queue = stackalloc int[(2 * scenarios.Length) + 1];
        SolveCash(scenarios, rows);
        int early = Enqueue(scenarios, rows, Regime.Advance, queue);
        int queued = early + Enqueue(scenarios, rows, Regime.Credit, queue[early..]);
        climbs = climbs[..((queued + T.Count - 1) / T.Count)];
        Pack(rows, queue[..queued], early, climbs);
        Climb<T>.Run(climbs);
        Unpack(climbs, queue[..queued], early, rows);
        return Write(scenarios, rows, solutions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TVector At<TVector>(Span<TVector> vectors, int place, out int lane)
    {
        lane = place & (T.Count - 1);
        return ref vectors[(int)((uint)place / (uint)T.Count)];
    }

    private static void SolveCash(ReadOnlySpan<Scenario> scenarios, Span<Rows<T>> rows)
    {
        // Spare lanes repeat the last scenario.
        for (int row = 0; row < rows.Length * T.Count; row++)
        {
            At(rows, row, out int lane).Read(lane, scenarios[Math.Min(row, scenarios.Length - 1)]);
        }

        foreach (ref Rows<T> vector in rows)
        {
            vector.SolveCash();
        }
    }

    /// <summary>
    /// Every row is written to the queue, and overwritten if its regime does not rise: cheaper than a branch.
    /// </summary>
    private static int Enqueue(ReadOnlySpan<Scenario> scenarios, Span<Rows<T>> rows, Regime regime, Span<int> queue)
    {
        int count = 0;
        for (int row = 0; row < scenarios.Length; row++)
        {
            ref Rows<T> vector = ref At(rows, row, out int lane);
            queue[count] = row;
            ref T limit = ref regime == Regime.Advance ? ref vector.AdvanceLimit : ref vector.CreditLimit;
            bool rises = scenarios[row].IsFreeButForTermLengths & Lane(ref limit, lane) > 0;
            count += rises ? 1 : 0;
        }

        return count;
    }

    private static void Pack(Span<Rows<T>> rows, ReadOnlySpan<int> queue, int early, Span<Climb<T>> climbs)
    {
        if (!climbs.IsEmpty)
        {
            climbs[^1].Idle();
        }

        for (int place = 0; place < queue.Length; place++)
        {
            ref Rows<T> row = ref At(rows, queue[place], out int from);
            ref Climb<T> climb = ref At(climbs, place, out int to);
            Lane(ref climb.Cost, to) = Lane(ref row.Cost, from);
            Lane(ref climb.Scale, to) = Lane(ref row.Scale, from);
            Lane(ref climb.CashTau, to) = Lane(ref row.CashTau, from);
            if (place < early)
            {
                Lane(ref climb.Sensitivity, to) = -Lane(ref row.Loss, from);
                Lane(ref climb.Risk, to) = 0;
                Lane(ref climb.Interest, to) = -Lane(ref row.Interest, from);
                Lane(ref climb.Limit, to) = Lane(ref row.AdvanceLimit, from);
            }
            else
            {
                Lane(ref climb.Sensitivity, to) = Lane(ref row.Lift, from);
                Lane(ref climb.Risk, to) = Lane(ref row.Risk, from);
                Lane(ref climb.Interest, to) = Lane(ref row.Interest, from);
                Lane(ref climb.Limit, to) = Lane(ref row.CreditLimit, from);
            }
        }
    }

    private static void Unpack(Span<Climb<T>> climbs, ReadOnlySpan<int> queue, int early, Span<Rows<T>> rows)
    {
        for (int place = 0; place < queue.Length; place++)
        {
            ref Crest<T> found = ref At(climbs, place, out int from).Crest;
            ref Rows<T> row = ref At(rows, queue[place], out int to);
            ref Crest<T> crest = ref place < early ? ref row.Advance : ref row.Credit;
            Lane(ref crest.Years, to) = Lane(ref found.Years, from);
            Lane(ref crest.Price, to) = Lane(ref found.Price, from);
            Lane(ref crest.Tau, to) = Lane(ref found.Tau, from);
            Lane(ref crest.Kept, to) = Lane(ref found.Kept, from);
        }
    }

    private static int Write(ReadOnlySpan<Scenario> scenarios, Span<Rows<T>> rows, Span<Solution> solutions)
    {
        foreach (ref Rows<T> vector in rows)
        {
            vector.Finish();
        }

        int general = 0;
        for (int row = 0; row < scenarios.Length; row++)
        {
            bool isSolved = scenarios[row].IsFreeButForTermLengths
                ? At(rows, row, out int lane).TryWrite(lane, ref solutions[row])
                : MenuRows<T>.Suits(scenarios[row]);
            if (!isSolved)
            {
                solutions[row] = GeneralSolver.Solve(scenarios[row]);
                general++;
            }
        }

        return general;
    }
}
