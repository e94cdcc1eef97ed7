namespace PaymentFunctional.Jobs;

/// <summary>One row of a history, as a record.</summary>
/// <param name="Record">As much of it as could be read.</param>
/// <param name="Place">Where it is.</param>
/// <param name="History">Its id's; null if the table leaves it out, or it has no id.</param>
/// <param name="IsUsable">If it has a history and is not, it has been counted there as invalid.</param>
/// <param name="Exclusion">Why the table leaves it out, if it does.</param>
internal readonly record struct HistoryRow<T>(
    T Record,
    Place Place,
    History? History = null,
    bool IsUsable = false,
    Exclusion? Exclusion = null
);
