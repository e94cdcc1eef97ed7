namespace PaymentFunctional.Jobs;

/// <summary>The forms of an answer that has several tables. The format and the view that was asked for choose among them.</summary>
/// <param name="Page">Writes the report.</param>
/// <param name="Words">Writes the decision and its warnings, for a person.</param>
/// <param name="AfterWords">The tables that follow those.</param>
/// <param name="Views">All tables. A program gets the first, unless it asks for another.</param>
internal sealed record Presentation(Action<TextWriter> Page, Action<TextWriter> Words, View[] AfterWords, View[] Views)
{
    /// <summary>Returns whether the warnings are now on the screen.</summary>
    public bool Write(Outlet outlet, View? asked)
    {
        if (outlet.Format == Format.Html)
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
