using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace PaymentFunctional.Web.Tests;

/// <summary>The open page, with what a user does to it. Each action returns once the page has answered.</summary>
internal sealed class Tab : IAsyncDisposable
{
    /// <summary>Playwright's own waiting polls, which would add up to half a second to each of the benchmark's times.</summary>
    public const string UntilSettled = """
        new Promise(resolve => {
          const view = document.getElementById('view');
          const check = () => view.ariaBusy === 'false' && resolve();
          new MutationObserver(check).observe(view, { attributes: true });
          check();
        })
        """;

    /// <summary>Only so that a page that hangs fails.</summary>
    private const float PatienceMilliseconds = 300_000;

    private readonly ConcurrentQueue<string> faults = [];

    public Tab(IPage page)
    {
        Page = page;
        page.SetDefaultTimeout(PatienceMilliseconds);
        page.PageError += (_, fault) => faults.Enqueue(fault);

        // Playwright catches file dialogs only once it has a listener, and a key press can outrun a new one.
        page.FileChooser += (_, _) => { };
    }

    public IPage Page { get; }

    public ILocator this[string id] => Page.Locator($"[id='{id}']");

    public async Task Settled()
    {
        Task answered = Page.EvaluateAsync(UntilSettled);
        await answered.WaitAsync(TimeSpan.FromMilliseconds(PatienceMilliseconds));
        if (!faults.IsEmpty)
        {
            throw new InvalidOperationException(string.Join('\n', faults));
        }
    }

    public Task GoTo(string view) => Then(Page.Locator("nav").GetByText(view).ClickAsync());

    public Task Choose(string slot, params string[] paths) => Then(this[$"{slot}.file"].SetInputFilesAsync(paths));

    public async Task Drop(string slot, params string[] paths)
    {
        IJSHandle dragged = await Page.EvaluateHandleAsync(
            """
            files => {
              const dragged = new DataTransfer();
              for (const [name, bytes] of files) dragged.items.add(new File([Uint8Array.from(atob(bytes), one => one.charCodeAt(0))], name));
              return dragged;
            }
            """,
            paths
                .Select(path => new[] { Path.GetFileName(path), Convert.ToBase64String(File.ReadAllBytes(path)) })
                .ToArray()
        );
        await Then(this[$"{slot}.sheet"].DispatchEventAsync("drop", new { dataTransfer = dragged }));
    }

    public Task Click(string id) => Then(this[id].ClickAsync());

    public Task Reload() => Then(Page.ReloadAsync());

    public Task Slide(string name, string position) => Then(this[$"{name}.slider"].FillAsync(position));

    public Task Select(string id, string value) => Then(this[id].SelectOptionAsync(value));

    /// <summary>Says what a column holds, in the list above it.</summary>
    public async Task TakeColumn(string slot, int column, string field)
    {
        if (!await this[$"{slot}.column.{column}"].IsVisibleAsync())
        {
            await this[$"{slot}.columns"].ClickAsync();
        }

        await Select($"{slot}.column.{column}", field);
    }

    public async Task Type(string name, string text)
    {
        await this[name].FillAsync(text);
        await Then(this[name].PressAsync("Enter"));
    }

    /// <summary>Answers the question of which column holds a field.</summary>
    public async Task PointOut(string slot, string field, string heading)
    {
        ILocator list = this[$"{slot}.need.{field}"];
        await list.SelectOptionAsync(heading);
        await Then(list.Locator("..").GetByText("Use it").ClickAsync());
    }

    /// <summary>Takes a file away, and gives its path.</summary>
    public async Task<string> Save(string name, Scratch folder)
    {
        IDownload download = await Page.RunAndWaitForDownloadAsync(() => this[$"save.{name}"].ClickAsync());
        await download.SaveAsAsync(folder[download.SuggestedFilename]);
        await Settled();
        return folder[download.SuggestedFilename];
    }

    public async Task<string> Text(string id) => await this[id].TextContentAsync() ?? "";

    public async ValueTask DisposeAsync() => await Page.CloseAsync();

    public async Task Then(Task action)
    {
        await action;
        await Settled();
    }
}
