using System.Net;
using System.Net.WebSockets;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using BoilerController.Cli.Serve;

namespace BoilerController.Cli.Tests;

public sealed class PanelServerTests : IDisposable
{
    private readonly Served _served = new(speed: 100);
    private readonly HttpClient _http = new(new SocketsHttpHandler { UseProxy = false });

    public void Dispose()
    {
        _http.Dispose();
        _served.Dispose();
    }

    [Fact]
    public async Task EverythingThatThePageLoadsComesFromTheServer()
    {
        string page = await _http.GetStringAsync(_served.Url) + await _http.GetStringAsync(new Uri(_served.Url, "panel.js"));
        string[] files = [.. Regex.Matches(page, "(?:src=|href=|from )[\"']([^\"']+)").Select(match => match.Groups[1].Value)];
        Assert.Contains("panel-xterm.js", files);
        foreach (string file in files)
        {
            Assert.DoesNotContain("//", file);
            Assert.NotEmpty(await _http.GetStringAsync(new Uri(_served.Url, file)));
        }

        Assert.Equal(HttpStatusCode.NotFound, (await _http.GetAsync(new Uri(_served.Url, "replay-report.liquid"))).StatusCode);
    }

    [Fact]
    public async Task OtherHostNamesAndOriginsAreRefused()
    {
        Assert.Equal(HttpStatusCode.OK, await StatusWithAsync("Host", $"localhost:{_served.Url.Port}"));
        Assert.Equal(HttpStatusCode.Forbidden, await StatusWithAsync("Host", $"localhost.example:{_served.Url.Port}"));
        foreach (string origin in new[] { "http://site.example", "http://127.0.0.1:1", "null" })
        {
            Assert.Equal(HttpStatusCode.Forbidden, await StatusWithAsync("Origin", origin));
            Assert.Contains("403", (await Assert.ThrowsAsync<WebSocketException>(() => PageSocket.OpenAsync(_served.Url, origin))).Message);
        }
    }

    [Fact]
    public async Task TabsShareTheBoilerAndALateOneGetsThePast()
    {
        using PageSocket first = await PageSocket.OpenAsync(_served.Url);
        await first.SendAsync(new { @do = "type", text = "get ui.language\r" });
        await first.SendAsync(new { @do = "turn", name = "load", value = 40 });
        await first.SendAsync(new { @do = "defect", name = "DoorOpen", on = true });
        await first.StateAsync(state => state["faults"].ToJsonString().Contains("door-open") && first.Console.Contains("ok\r\n") && first.HistoryRows > 3);

        using PageSocket late = await PageSocket.OpenAsync(_served.Url);
        JsonNode seen = await late.StateAsync(_ => true);
        Assert.Equal(40, (double)seen["knobs"]["load"]);
        Assert.StartsWith(first.Console, late.Console, StringComparison.Ordinal);
        Assert.True(late.HistoryRows >= first.HistoryRows);
    }

    [Fact]
    public async Task APowerCutDarkensTheDisplayAndTheFirmwareStartsAgainAfterIt()
    {
        using PageSocket page = await PageSocket.OpenAsync(_served.Url);
        await page.StateAsync(state => IsLit(state) && page.Console.Contains("service console"));
        await page.SendAsync(new { @do = "power", on = false });
        JsonNode dark = await page.StateAsync(state => !(bool)state["powered"]);
        Assert.False(IsLit(dark));
        Assert.Empty(dark["values"].AsObject());

        await page.SendAsync(new { @do = "power", on = true });
        await page.StateAsync(state => IsLit(state) && Regex.Count(page.Console, "service console") == 2);

        static bool IsLit(JsonNode state) => Convert.FromBase64String((string)state["pixels"]).Any(bits => bits != 0);
    }

    [Fact]
    public async Task ABadRequestIsRefusedAndChangesNothing()
    {
        using PageSocket page = await PageSocket.OpenAsync(_served.Url);
        object[] requests =
        [
            "{", "null", new { @do = "speed", value = 0 }, new { @do = "turn", name = "moisture", value = 900 }, new { @do = "defect", name = "3", on = true },
            new { @do = "press", name = "None" }, new { @do = "type", text = new string('x', Tab.MessageBytesMax) },
        ];
        foreach (object request in requests)
        {
            await page.SendAsync(request);
            Assert.NotEmpty(await page.RefusalAsync());
        }

        JsonNode state = await page.StateAsync(_ => true);
        Assert.Equal((100, 8, 0), ((double)state["speed"], (double)state["knobs"]["moisture"], state["defects"].AsArray().Count));
        Assert.DoesNotContain("xx", page.Console);
    }

    private async Task<HttpStatusCode> StatusWithAsync(string header, string value)
    {
        using HttpRequestMessage request = new(HttpMethod.Get, _served.Url);
        request.Headers.Add(header, value);
        using HttpResponseMessage response = await _http.SendAsync(request);
        return response.StatusCode;
    }
}
