namespace PaymentFunctional.Cli;

/// <summary>The commands whose file may be a record.</summary>
internal static class RecordCommands
{
    public static Verdict Check(Call call)
    {
        if (Replay.Of(call) is not { } replay)
        {
            return call.Run(CheckJob.From);
        }

        if (replay.ChangedInputs() is [_, ..] changes)
        {
            throw new UsageException(
                string.Join(
                    '\n',
                    changes.Select(change =>
                        $"the input {change}, so the results cannot be compared; restore it, or record the command again"
                    )
                )
            );
        }

        Prepare(call, replay, used: [CheckJob.ToleranceOption]);
        using Transcript again = new();
        replay.Run(again);
        Verdict verdict = CheckJob.From(call.Arguments).Run(replay.Record, again, call.Output);

        foreach (RecordedFile input in replay.Record.Inputs.Where(input => input.MadeBy is not null))
        {
            string sources = Display.Few(input.MadeFrom.Select(source => replay.Shown(source.Path)));
            call.Output.Say(
                Notice.Note(
                    $"{replay.Shown(input.Path)} was made from {sources}; to check that step, give {replay.Shown(input.MadeBy!)}"
                )
            );
        }

        return verdict;
    }

    public static Verdict Audit(Call call)
    {
        AuditJob job = AuditJob.From(call.Arguments) with { Proof = ProofOutput.Of(call) };
        if (Replay.Of(call) is not { } replay)
        {
            return call.Run(_ => job);
        }

        Prepare(call, replay, used: AuditJob.Options);
        Verdict verdict = job.Run(replay.Record, replay.Options, call.Output);
        foreach (string change in replay.ChangedInputs())
        {
            call.Output.Say(Notice.Warning($"the input {change}"));
        }

        return verdict;
    }

    private static void Prepare(Call call, Replay replay, JobOption[] used)
    {
        call.Output.Protect([.. replay.Files]);
        if (replay.ChangedOutput() is { } edited)
        {
            call.Output.Say(Notice.Warning($"the output {edited}, so the record does not vouch for it"));
        }

        string[] unused =
        [
            .. call.OptionsInEffect.Select(given => given.Option.Flag).Except(used.Select(option => option.Flag)),
        ];
        if (unused is not [])
        {
            call.Output.Say(
                Notice.Note($"a record holds its own options, so these have no effect: {Display.Few(unused)}")
            );
        }
    }
}
