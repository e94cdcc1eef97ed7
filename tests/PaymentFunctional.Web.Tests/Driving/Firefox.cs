using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;

namespace PaymentFunctional.Web.Tests;

/// <summary>The system's own Firefox, over WebDriver BiDi. Playwright drives only a build that it downloads.</summary>
internal sealed class Firefox : IAsyncDisposable
{
    private const string Listening = "WebDriver BiDi listening on ";

    private readonly Scratch profile = new();
    private readonly ClientWebSocket socket = new();

    /// <summary>Only so that a page that hangs fails.</summary>
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));
    private Process? process;
    private string? context;
    private int calls;

    public async Task Start()
    {
        string[] arguments =
        [
            "--headless",
            "--no-remote",
            "--profile",
            profile.Folder.FullName,
            "--remote-debugging-port",
            "0",
        ];
        ProcessStartInfo start = new(Installed.Firefox!, arguments) { RedirectStandardError = true };
        start.Environment["HOME"] = profile.Folder.FullName;
        process = Process.Start(start)!;
        string line = "";
        while (!line.StartsWith(Listening, StringComparison.Ordinal))
        {
            line = await process.StandardError.ReadLineAsync(patience.Token)
                ?? throw new InvalidOperationException($"Firefox ended: {line}");
        }

        // A pipe that nobody reads would stop the browser once it is full.
        _ = process.StandardError.ReadToEndAsync(patience.Token);
        await socket.ConnectAsync(new($"{line[Listening.Length..]}/session"), patience.Token);
        await Call("session.new", new { capabilities = new { } });
        context = (await Call("browsingContext.create", new { type = "tab" })).GetProperty("context").GetString();
    }

    public async Task Open(string address)
    {
        await Call(
            "browsingContext.navigate",
            new
            {
                context,
                url = address,
                wait = "complete",
            }
        );
        await Evaluate(Tab.UntilSettled);
    }

    public async Task Reload()
    {
        await Call("browsingContext.reload", new { context, wait = "complete" });
        await Evaluate(Tab.UntilSettled);
    }

    public async Task Click(string selector)
    {
        await Evaluate($"document.querySelector('{selector}').click()");
        await Evaluate(Tab.UntilSettled);
    }

    public async Task Choose(string slot, string path)
    {
        JsonElement input = await Evaluate($"document.getElementById('{slot}.file')");
        var element = new { sharedId = input.GetProperty("sharedId").GetString() };
        await Call(
            "input.setFiles",
            new
            {
                context,
                element,
                files = new[] { path },
            }
        );
        await Evaluate(Tab.UntilSettled);
    }

    public async Task<string?> Text(string id) =>
        (await Evaluate($"document.getElementById('{id}').textContent")).GetProperty("value").GetString();

    public async ValueTask DisposeAsync()
    {
        process?.Kill(entireProcessTree: true);
        await (process?.WaitForExitAsync() ?? Task.CompletedTask);
        process?.Dispose();
        socket.Dispose();
        patience.Dispose();
        profile.Dispose();
    }

    private async Task<JsonElement> Evaluate(string expression)
    {
        JsonElement answer = await Call(
            "script.evaluate",
            new
            {
                expression,
                target = new { context },
                awaitPromise = true,
            }
        );
        return answer.TryGetProperty("result", out JsonElement result)
            ? result
            : throw new InvalidOperationException($"{answer}");
    }

    /// <summary>No event is subscribed to, so the next message is the answer.</summary>
    private async Task<JsonElement> Call(string method, object parameters)
    {
        byte[] request = JsonSerializer.SerializeToUtf8Bytes(
            new
            {
                id = ++calls,
                method,
                @params = parameters,
            }
        );
        await socket.SendAsync(request, WebSocketMessageType.Text, endOfMessage: true, patience.Token);
        await using Stream message = WebSocketStream.CreateReadableMessageStream(socket);
        JsonElement reply = await JsonSerializer.DeserializeAsync<JsonElement>(
            message,
            cancellationToken: patience.Token
        );
        return reply.TryGetProperty("result", out JsonElement result)
            ? result
            : throw new InvalidOperationException($"{reply}");
    }
}
