using System.Net.WebSockets;
using System.Text.Json;

namespace BoilerController.Cli.Serve;

/// <summary>One open page. Nothing is queued for it: each message is made when the last has gone, so a slow page only sees fewer.</summary>
internal sealed class Tab(LiveBoiler live, WebSocket socket)
{
    internal const int MessageBytesMax = 32 * 1024;

    private static readonly TimeSpan SendEvery = TimeSpan.FromMilliseconds(100);

    private long _transcriptPlace;
    private long _historyPlace;
    private string? _refusal;

    internal async Task RunAsync(CancellationToken stopping)
    {
        using CancellationTokenSource end = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        Task[] directions = [SendAsync(end.Token), ListenAsync(end.Token)];
        await Task.WhenAny(directions);
        await end.CancelAsync();
        try
        {
            await Task.WhenAll(directions);
        }
        catch (Exception failure) when (failure is OperationCanceledException or WebSocketException)
        {
            // The page or the server has gone.
        }
        finally
        {
            lock (live.Gate)
            {
                live.Finger.Release(this);
            }
        }
    }

    private async Task SendAsync(CancellationToken end)
    {
        using PeriodicTimer timer = new(SendEvery);
        object message = PanelView.Layout();
        while (true)
        {
            await socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(message, JsonSerializerOptions.Web), WebSocketMessageType.Text, endOfMessage: true, end);
            await timer.WaitForNextTickAsync(end);
            lock (live.Gate)
            {
                message = new
                {
                    State = PanelView.State(live),
                    Console = live.Transcript.ReadFrom(ref _transcriptPlace),
                    Rows = live.History.Rows.ReadFrom(ref _historyPlace),
                    Refusal = _refusal,
                };
                _refusal = null;
            }
        }
    }

    private async Task ListenAsync(CancellationToken end)
    {
        byte[] buffer = new byte[MessageBytesMax];
        int length = 0;
        bool tooLong = false;
        while (await socket.ReceiveAsync(buffer.AsMemory(length), end) is { MessageType: not WebSocketMessageType.Close } part)
        {
            length = (length + part.Count) % buffer.Length;
            tooLong |= length == 0 && part.Count > 0;
            if (part.EndOfMessage)
            {
                lock (live.Gate)
                {
                    _refusal = (tooLong ? $"More than {MessageBytesMax / 1024} KB at once was not taken." : PanelControls.Obey(live, this, buffer.AsSpan(0, length))) ?? _refusal;
                }

                (length, tooLong) = (0, false);
            }
        }

        await socket.CloseOutputAsync(WebSocketCloseStatus.NormalClosure, null, end);
    }
}
