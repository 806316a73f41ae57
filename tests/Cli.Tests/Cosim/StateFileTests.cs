using System.Diagnostics;
using BoilerController.Cli.Cosim;
using static BoilerController.Cli.Tests.CosimRun;

namespace BoilerController.Cli.Tests;

public sealed class StateFileTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string State => _folder.PathOf("flash.bin");

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void AMissingOrEmptyFileIsANewController()
    {
        Assert.Empty(FaultsAtStart());
        File.WriteAllBytes(State, []);
        Assert.Empty(FaultsAtStart());
        Assert.Equal([State], Directory.GetFiles(_folder.PathOf("")));
    }

    [Fact]
    public void ASettingIsStoredEvenIfNoLineFollows()
    {
        Replies([], "--state", State, "--set", "water.setpoint=68", "--set", "auger.rate=250");

        Assert.Equal((680, 250), (Stored(OwnerSetting.WaterSetpointDeciC), Stored(BurnerSetting.AugerGPerMin)));
    }

    [Fact]
    public void OneBadSettingStoresNone()
    {
        Boilerctl.Run("cosim", "--state", State, "--set", "water.setpoint=68", "--set", "auger.rate=1").AssertRefused("auger.rate");

        Assert.False(File.Exists(State));
    }

    [Fact]
    public async Task ALockoutSurvivesAKilledProcess()
    {
        string program = Path.Combine(AppContext.BaseDirectory, "boilerctl.dll");
        using Process process = Process.Start(new ProcessStartInfo("dotnet", [program, "cosim", "--state", State]) { RedirectStandardInput = true, RedirectStandardOutput = true });
        try
        {
            await process.StandardInput.WriteLineAsync("""{"dt_ms":2000,"limiter_ok":false}""");
            Assert.Contains("lockout", await process.StandardOutput.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(1)), StringComparison.Ordinal);
        }
        finally
        {
            process.Kill();
            await process.WaitForExitAsync();
        }

        Assert.Equal(["limiter-open"], FaultsAtStart());
    }

    [Fact]
    public void AnyDamageGivesTheSettingsFaultAndKeepsACopy()
    {
        Replies([], "--state", State, "--set", "water.setpoint=68");
        byte[] whole = File.ReadAllBytes(State);
        byte[] flipped = [.. whole];
        flipped[flipped.Length / 2] ^= 1;

        Assert.All([flipped, whole[..^1], whole[..9], [.. whole, 0], "notes"u8.ToArray()], damaged =>
        {
            File.WriteAllBytes(State, damaged);
            Assert.Contains("settings-lost", FaultsAtStart());
            Assert.Equal(damaged, File.ReadAllBytes(State + ".damaged"));
        });
    }

    [Fact]
    public void SettingSomethingDoesNotHideThatTheRestWasLost()
    {
        File.WriteAllText(State, "damaged");
        Replies([], "--state", State, "--set", "water.setpoint=68");

        Assert.Contains("settings-lost", FaultsAtStart());
    }

    [Fact]
    public void AWriteThatFailsLeavesTheSlotAsItWas()
    {
        StateFile file = new("--state", State);
        Assert.True(file.Write(20, [1, 2, 3], 2));
        Directory.CreateDirectory(State + ".part");

        Assert.False(file.Write(20, [9], 1));
        Assert.Equal(2, file.Read(20, new byte[8]));
        Assert.Equal(2, new StateFile("--state", State).Read(20, new byte[8]));
    }

    private string[] FaultsAtStart() => Replies([Cold, .. Steps(1, 5000)], "--state", State)[^1].Faults();

    private int Stored(int id) => new Controller(new StateFile("--state", State), new SettingTable()).Settings.Values[id];
}
