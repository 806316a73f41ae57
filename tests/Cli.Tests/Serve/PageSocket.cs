using System.Net.WebSockets;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace BoilerController.Cli.Tests;

/// <summary>What the page does with its WebSocket, without a browser.</summary>
internal sealed class PageSocket : IDisposable
{
    private readonly ClientWebSocket _socket = new();
    private readonly CancellationTokenSource _patience = new(Served.Patience);

    internal string Console { get; private set; } = "";

    internal int HistoryRows { get; private set; }

    internal static async Task<PageSocket> OpenAsync(Uri url, string origin = null)
    {
        PageSocket page = new();
        page._socket.Options.Proxy = null;
        page._socket.Options.SetRequestHeader("Origin", origin ?? $"http://{url.Authority}");
        await page._socket.ConnectAsync(new Uri($"ws://{url.Authority}/live"), page._patience.Token);
        return page;
    }

    public void Dispose()
    {
        _socket.Dispose();
        _patience.Dispose();
    }

    internal Task SendAsync(object request) =>
        _socket.SendAsync(Encoding.UTF8.GetBytes(request as string ?? JsonSerializer.Serialize(request)), WebSocketMessageType.Text, true, _patience.Token);

    internal async Task<JsonNode> StateAsync(Func<JsonNode, bool> wanted) => (await MessageAsync(message => wanted(message["state"])))["state"];

    internal async Task<string> RefusalAsync() => (string)(await MessageAsync(message => message["refusal"] != null))["refusal"];

    private async Task<JsonNode> MessageAsync(Func<JsonNode, bool> wanted)
    {
        while (true)
        {
            await using WebSocketStream stream = WebSocketStream.CreateReadableMessageStream(_socket);
            JsonNode message = await JsonNode.ParseAsync(stream, cancellationToken: _patience.Token);
            if (message["state"] != null)
            {
                Console += Encoding.UTF8.GetString(Convert.FromBase64String((string)message["console"]));
                HistoryRows += message["rows"].AsArray().Count;
                if (wanted(message))
                {
                    return message;
                }
            }
        }
    }
}
