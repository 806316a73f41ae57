using System.Globalization;

namespace BoilerController.Cli.Tests;

public sealed class ServeCommandTests : IDisposable
{
    private readonly TempFolder _folder = new();

    private string ConsoleLink => _folder.PathOf("console");

    private string ModbusLink => _folder.PathOf("modbus");

    public void Dispose() => _folder.Dispose();

    [UnixFact]
    public void ItPrintsItsAddressAndSigtermRemovesTheLinks()
    {
        using Child serve = Child.OfBoilerctl("serve", "--port", "0", "--console", ConsoleLink, "--modbus", ModbusLink, "--set", "water.setpoint=66");
        Assert.Matches(@"http://127\.0\.0\.1:[1-9][0-9]+/$", serve.ReadLine());
        using Wire console = new(ConsoleLink);
        Assert.Contains("66.0", console.Ask("get water.setpoint"));

        Boilerctl ended = serve.Terminate();
        Assert.Equal((0, ""), (ended.ExitCode, ended.Error));
        Assert.Empty(Directory.GetFileSystemEntries(_folder.PathOf("")));
    }

    [UnixFact]
    public void APortOrLinkInUseIsRefusedAndItsOwnerGoesOn()
    {
        using Served first = new(20, console: ConsoleLink);
        string port = first.Url.Port.ToString(CultureInfo.InvariantCulture);
        Boilerctl.Run("serve", "--port", port, "--modbus", ModbusLink).AssertRefused(port, "in use");
        Boilerctl.Run("serve", "--port", "0", "--console", ConsoleLink).AssertRefused("--console", "in use");

        Assert.Equal([ConsoleLink], Directory.GetFileSystemEntries(_folder.PathOf("")));
        using Wire console = new(ConsoleLink);
        Assert.Contains("75.0", console.Ask("get water.setpoint"));
    }

    [UnixFact]
    public void NothingOfTheUsersIsReplacedByALink()
    {
        string file = _folder.PathOf("notes");
        string link = _folder.PathOf("link-to-notes");
        File.WriteAllText(file, "mine");
        File.CreateSymbolicLink(link, file);
        foreach (string path in new[] { file, link, _folder.PathOf("") })
        {
            Boilerctl.Run("serve", "--port", "0", "--console", ConsoleLink, "--modbus", path).AssertRefused("--modbus", "exists");
        }

        Boilerctl.Run("serve", "--port", "0", "--console", ConsoleLink, "--modbus", ConsoleLink).AssertRefused("both");
        Boilerctl.Run("serve", "--port", "0", "--console", _folder.PathOf("no/link")).AssertRefused("no folder");
        Assert.Equal("mine", File.ReadAllText(link));
        Assert.Equal(2, Directory.GetFileSystemEntries(_folder.PathOf("")).Length);
    }

    [UnixFact]
    public void ALinkLeftByAKilledServerIsTakenOver()
    {
        File.CreateSymbolicLink(ConsoleLink, "/dev/pts/999999");
        using Served served = new(20, console: ConsoleLink);
        using Wire console = new(ConsoleLink);
        Assert.Contains("75.0", console.Ask("get water.setpoint"));
    }

    [Theory]
    [InlineData("--speed", "0")]
    [InlineData("--port", "70000")]
    [InlineData("--set", "water.setpoint=5")]
    public void ABadOptionIsNamed(string option, string value) => Boilerctl.Run("serve", option, value).AssertRefused(option);
}
