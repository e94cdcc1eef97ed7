namespace PaymentFunctional.Jobs;

/// <summary>The forms of an answer that has several tables. The format and the view that was asked for choose among them.</summary>
/// <param name="Words">Writes the decision and its warnings, for a person.</param>
/// <param name="AfterWords">The tables that follow those.</param>
/// <param name="Views">All tables. A program gets the first, unless it asks for another.</param>
internal sealed record Presentation(Action<TextWriter> Words, View[] AfterWords, View[] Views)
{
    /// <summary>Writes the report, if the answer has one.</summary>
    public Action<TextWriter>? Page { get; init; }

    /// <summary>The tables that a record keeps.</summary>
    public View[] Recorded { get; init; } = Views;

    /// <summary>Returns whether the warnings are now on the screen.</summary>
    public bool Write(Outlet outlet, View? asked)
    {
        Array.ForEach(Recorded, view => view.Record(outlet));
        if (outlet.Format == Format.Html && Page is not null)
        {
            outlet.WriteText(Page);
            return outlet.IsScreen;
        }

        if (outlet.Format == Format.Table && asked is null)
        {
            View.Tell(outlet, Words, AfterWords);
            return outlet.IsScreen;
        }

        (asked ?? Views[0]).Write(outlet, Views);
        return false;
    }
}
