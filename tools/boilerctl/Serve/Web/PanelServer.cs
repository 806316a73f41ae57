using System.Net;
using System.Net.Sockets;
using System.Net.WebSockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace BoilerController.Cli.Serve;

/// <summary>Serves the page and its WebSocket to this computer's browser, and to no other site that is open in it.</summary>
internal sealed class PanelServer : IDisposable
{
    internal const int TabsMax = 32;

    // xterm.js writes style elements of its own.
    private const string ContentPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".html"] = "text/html",
        [".css"] = "text/css",
        [".js"] = "text/javascript",
        [".svg"] = "image/svg+xml",
    };

    private readonly LiveBoiler _live;
    private readonly WebApplication _app;
    private int _tabs;

    internal PanelServer(LiveBoiler live, int port)
    {
        _live = live;

        // The empty builder reads no settings file or variable, so none can widen the address.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, port));
        builder.Services.AddSingleton<IHostLifetime, CallersLifetime>().Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(1));
        _app = builder.Build();
        _app.UseWebSockets(new() { KeepAliveInterval = TimeSpan.FromSeconds(30) });
        _app.Run(AnswerAsync);
        try
        {
            Task.Run(() => _app.StartAsync()).GetAwaiter().GetResult();
        }
        catch (Exception failure) when (failure is IOException or SocketException)
        {
            ((IDisposable)_app).Dispose();
            string cause = failure.InnerException is AddressInUseException ? "is in use" : $"cannot be used ({failure.Message})";
            throw new BadInputException($"port {port} {cause}; choose another with --port, or --port 0 for any free one.");
        }

        Url = new Uri(_app.Urls.Single());
    }

    internal Uri Url { get; }

    public void Dispose() => Task.Run(async () =>
    {
        await _app.StopAsync();
        await _app.DisposeAsync();
    }).GetAwaiter().GetResult();

    /// <summary>A foreign Host is a name rebound to this address, and a foreign Origin is another site's script.</summary>
    private static bool IsOurOwn(HttpRequest request) =>
        request.Host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost"
        && request.Headers.Origin.All(origin => string.Equals(origin, $"http://{request.Host}", StringComparison.OrdinalIgnoreCase));

    private static Task RefuseAsync(HttpResponse response, int status, string cause)
    {
        response.StatusCode = status;
        response.ContentType = "text/plain";
        return response.WriteAsync(cause + "\n");
    }

    private static async Task SendAssetAsync(HttpContext context)
    {
        string name = context.Request.Path.Value is ['/', _, ..] path ? path[1..] : "panel.html";
        await using Stream? asset = name.StartsWith("panel", StringComparison.Ordinal) ? typeof(PanelServer).Assembly.GetManifestResourceStream(name) : null;
        if (asset == null)
        {
            await RefuseAsync(context.Response, StatusCodes.Status404NotFound, "There is no such page.");
            return;
        }

        context.Response.ContentType = MediaTypes[Path.GetExtension(name)] + "; charset=utf-8";
        context.Response.ContentLength = asset.Length;
        await asset.CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    private Task AnswerAsync(HttpContext context)
    {
        HttpRequest request = context.Request;
        IHeaderDictionary headers = context.Response.Headers;
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (ContentPolicy, "nosniff", "no-cache");
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        return !IsOurOwn(request) ? RefuseAsync(context.Response, StatusCodes.Status403Forbidden, "The panel answers only its own page, at 127.0.0.1 or localhost.")
            : request.Method is not ("GET" or "HEAD") ? RefuseAsync(context.Response, StatusCodes.Status405MethodNotAllowed, "Only GET is served.")
            : request.Path == "/live" && context.WebSockets.IsWebSocketRequest ? ServeTabAsync(context)
            : SendAssetAsync(context);
    }

    private async Task ServeTabAsync(HttpContext context)
    {
        try
        {
            if (Interlocked.Increment(ref _tabs) > TabsMax)
            {
                await RefuseAsync(context.Response, StatusCodes.Status503ServiceUnavailable, $"{TabsMax} pages are open already.");
                return;
            }

            using WebSocket socket = await context.WebSockets.AcceptWebSocketAsync();
            await new Tab(_live, socket).RunAsync(_app.Lifetime.ApplicationStopping);
        }
        finally
        {
            Interlocked.Decrement(ref _tabs);
        }
    }

    /// <summary>Takes the place of the host's own handling of Ctrl-C.</summary>
    private sealed class CallersLifetime : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
