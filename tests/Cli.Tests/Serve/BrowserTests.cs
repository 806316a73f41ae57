using BoilerController.Simulation;
using BoilerController.Tests;
using PuppeteerSharp;

namespace BoilerController.Cli.Tests;

public sealed class BrowserTests
{
    /// <summary>Rows 16 to 47 of the canvas, where pages have their words, as a 0 or 1 for each pixel.</summary>
    private const string CanvasMiddle = """
        (() => {
          const canvas = document.querySelector('#display'), pitch = canvas.width / 128;
          const { data } = canvas.getContext('2d').getImageData(0, 16 * pitch, canvas.width, 32 * pitch);
          return Array.from({ length: 32 * 128 }, (_, i) => data[4 * pitch * ((i >> 7) * canvas.width + (i & 127)) + 3] ? 1 : 0).join('');
        })()
        """;

    [FactWhenSet("BOILER_EXTERNAL_TOOLS")]
    public async Task ChromiumPressesAButtonTypesACommandAndSeesAFaultOnTheDisplay()
    {
        using Served served = new(speed: 1, settings: ("ui.dim-after", "3600"));
        await using IBrowser browser = await LaunchAsync();
        IPage page = await browser.NewPageAsync();
        page.DefaultTimeout = (int)Served.Patience.TotalMilliseconds;
        List<string> errors = [];
        page.PageError += (_, error) => errors.Add(error.Message);
        page.RequestFailed += (_, failed) => errors.Add(failed.Request.Url);
        await page.GoToAsync(served.Url.ToString());
        await SeeAsync(page, $"{CanvasMiddle}.includes('1')");

        await page.ClickAsync(".keys [value=Ok]");
        await SeeAsync(page, $"{CanvasMiddle} === '{MiddleAfter(rig => Press(rig, Buttons.Ok))}'");

        await page.ClickAsync("#terminal");
        await page.Keyboard.TypeAsync("set ui.language cs\n");
        await SeeAsync(page, "[...document.querySelectorAll('.xterm-rows > div')].some(row => row.textContent.trim() === 'ok')");
        await page.Keyboard.TypeAsync("<b id=typed>\n");
        await SeeAsync(page, "document.querySelector('.xterm-rows').textContent.includes('id=typed>') && !document.querySelector('#typed')");

        await page.ClickAsync("#defects [value=DoorOpen]");
        string doorOpenInCzech = MiddleAfter(rig =>
        {
            rig.Set("ui.language", "cs");
            rig.Boiler.Inject(Defect.DoorOpen);
        });
        await SeeAsync(page, $"{CanvasMiddle} === '{doorOpenInCzech}'");
        await SeeAsync(page, "document.querySelector('#faults').textContent.includes('door-open')");

        await page.SetViewportAsync(new() { Width = 1280, Height = 720 });
        await SeeAsync(page, "document.querySelector('#terminal').scrollWidth === document.querySelector('#terminal').clientWidth");
        await page.SetViewportAsync(new() { Width = 360, Height = 740 });
        await SeeAsync(page, "document.documentElement.scrollWidth <= 360");
        Assert.Empty(errors);
    }

    /// <summary>Takes the manual's picture, into the file that the variable names.</summary>
    [FactWhenSet("BOILER_PANEL_PICTURE")]
    public async Task AfterALoadStepThePageShowsAFireWithItsEstimatesMarked()
    {
        await using IBrowser browser = await LaunchAsync();
        IPage page = await browser.NewPageAsync();
        using Served served = new(speed: 600, settings: ("ui.dim-after", "3600"));
        page.DefaultTimeout = (int)Served.Patience.TotalMilliseconds;
        await page.GoToAsync(served.Url.ToString());
        using PageSocket hand = await PageSocket.OpenAsync(served.Url);
        await hand.StateAsync(state => (int)state["timeS"] > 2.5 * 3600);
        await hand.SendAsync(new { @do = "turn", name = "load", value = 45 });
        await hand.StateAsync(state => (int)state["timeS"] > 4 * 3600);
        await hand.SendAsync(new { @do = "speed", value = 1 });
        await page.ClickAsync(".keys [value=Back]");
        await page.ClickAsync("#commands [value=status]");
        await SeeAsync(page, "document.querySelector('.xterm-rows').textContent.includes('no value')");
        await SeeAsync(page, @"/^~0\.\d\d %$/.test(document.querySelector('[data-value=co_loss_pct]').textContent)");
        await page.ScreenshotAsync(Environment.GetEnvironmentVariable("BOILER_PANEL_PICTURE"), new() { FullPage = true });
    }

    private static Task<IJSHandle> SeeAsync(IPage page, string condition) => page.WaitForExpressionAsync(condition, new() { PollingInterval = 100 });

    private static Task<IBrowser> LaunchAsync() => Puppeteer.LaunchAsync(new()
    {
        ExecutablePath = Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, "chromium")).FirstOrDefault(File.Exists)
            ?? throw new FileNotFoundException("There is no chromium on the PATH."),
        DefaultViewport = new() { Width = 1440, Height = 1400 },
        Timeout = (int)Served.Patience.TotalMilliseconds,
        Args =
        [
            "--disable-gpu", "--force-prefers-reduced-motion", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
            "--host-resolver-rules=\"MAP * ~NOTFOUND, EXCLUDE 127.0.0.1\"",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
        ],
    });

    /// <summary>What the display of a second, separate controller shows after the same treatment.</summary>
    private static string MiddleAfter(Action<Rig> treatment)
    {
        ChipWiring chips = new();
        Rig rig = new(wiring: chips);
        rig.Attach(firmware => firmware.AttachScreen(chips.Screen));
        rig.Run(TimeSpan.FromSeconds(5));
        string before = Middle();
        treatment(rig);
        rig.Run(TimeSpan.FromSeconds(5));
        Assert.NotEqual(before, Middle());
        return Middle();

        string Middle() => string.Concat(Enumerable.Range(16 * 128, 32 * 128).Select(pixel => chips.IsLit(pixel % 128, pixel / 128) ? '1' : '0'));
    }

    private static void Press(Rig rig, Buttons button)
    {
        rig.Boiler.Signals.Buttons = button;
        rig.Run(TimeSpan.FromMilliseconds(400));
        rig.Boiler.Signals.Buttons = Buttons.None;
    }
}
