namespace BoilerController.Simulation.Tests;

public class ServicePinTests
{
    private const string Guarded = "set feeder.max 65";
    private const string Locked = "this needs the service PIN; type unlock PIN";

    [Fact]
    public void FromTheFactoryThereIsNoPinAndAllServiceWorkIsRefused()
    {
        Laptop laptop = Laptop.AtRest();
        IEnumerable<string> settings = laptop.Controller.Settings.Table.Rows.Where(row => row?.Access == Access.Service).Select(row => "default " + row.Name);
        string[] lines = [.. settings, Guarded, "test auger", "test igniter", "calibrate auger", "weighed 200", "calibrate probe", "unlock 0000"];

        Assert.All(lines, line => Assert.EndsWith("choose one with pin new PIN PIN", laptop.Refusal(line)));
    }

    [Theory]
    [InlineData("pin new 123 123", "a PIN has 4 to 8 digits")]
    [InlineData("pin new 123456789 123456789", "a PIN has 4 to 8 digits")]
    [InlineData("pin new 12a4 12a4", "a PIN has 4 to 8 digits")]
    [InlineData("pin new 1234 1243", "the two PINs differ")]
    public void ABadChoiceIsRefused(string line, string cause) => Assert.Equal(cause, new Laptop().Refusal(line));

    [Fact]
    public void ThePinOutlivesAPowerCutAndTheUnlockDoesNot()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.CyclePower();

        Assert.Equal(Locked, laptop.Refusal(Guarded));
        Assert.Equal(Locked, laptop.Refusal("pin new 1111 1111"));
        laptop.Do("unlock " + Laptop.Pin);
        laptop.Do(Guarded);
        laptop.Do("lock");
        Assert.Equal(Locked, laptop.Refusal(Guarded));
    }

    [Fact]
    public void ChangingThePinRetiresTheOldOne()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Do("pin new 04711 04711");
        laptop.CyclePower();

        Assert.StartsWith("wrong PIN", laptop.Refusal("unlock 4711"));
        laptop.Listen(5);
        laptop.Do("unlock 04711");
    }

    [Fact]
    public void OnlyServiceWorkKeepsTheConsoleUnlocked()
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.Listen(14.8 * 60);
        laptop.Do(Guarded);
        laptop.Listen(14.8 * 60);
        laptop.Do(Guarded);
        laptop.Listen(14.8 * 60);
        laptop.Do("status");
        laptop.Listen(15);

        Assert.Equal(Locked, laptop.Refusal(Guarded));
    }

    [Fact]
    public void WrongTriesDoubleTheDelayUpToAnHourThoughThePowerIsCutAtEachAnswer()
    {
        Laptop laptop = Laptop.Unlocked();
        foreach (int delayS in new[] { 5, 10, 20, 40, 80, 160, 320, 640, 1280, 2560, 3600, 3600 })
        {
            Assert.StartsWith("wrong PIN", laptop.Refusal("unlock 0000"));
            laptop.CyclePower();
            laptop.Listen(delayS - 3);
            Assert.StartsWith("wait ", laptop.Refusal("unlock " + Laptop.Pin));
            laptop.Listen(2);
        }

        laptop.Do("unlock " + Laptop.Pin);
        Assert.Equal("wrong PIN; wait 5 s", laptop.Refusal("unlock 0000"));
    }

    [Theory]
    [InlineData("0000")]
    [InlineData(Laptop.Pin)]
    public void ATryThatCannotBeStoredIsNotJudged(string pin)
    {
        Laptop laptop = Laptop.Unlocked();
        laptop.CyclePower();
        laptop.Rig.Storage.RefusesWrites = true;

        Assert.StartsWith("not stored", laptop.Refusal("unlock " + pin));
        Assert.Equal(Locked, laptop.Refusal(Guarded));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    public void ThePinIsNeverShownRecalledExportedOrStoredInClear(int keysAtOnce)
    {
        const string Pin = "97319731";
        Laptop laptop = Laptop.AtRest(true);
        string keys = $"pin new {Pin} {Pin}\r UNLOCK {Pin}\runlok {Pin}\runlock{Pin}\r\e[A\e[A\e[A\e[A\e[A\rexport\r";

        string shown = string.Concat(keys.Chunk(keysAtOnce).Select(chunk => laptop.Type(new string(chunk), 0.2 * keysAtOnce)));

        Assert.Contains("UNLOCK ********\r\nok", shown);
        Assert.DoesNotMatch("[9731]", shown);
        Assert.DoesNotContain(97319731, laptop.Controller.AccessRecord.SavedWords);
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(4, true)]
    public void WorkingTheDoorTwiceRemovesAForgottenPin(int moves, bool removed)
    {
        Hands hands = new();
        Laptop laptop = Forgetful(hands);
        for (int move = 0; move < moves; move++)
        {
            hands.DoorOpen = !hands.DoorOpen;
            laptop.Rig.Run(TimeSpan.FromSeconds(2));
        }

        AssertRemoved(removed, laptop);
    }

    [Theory]
    [InlineData(false, 4.5, false)]
    [InlineData(false, 5.5, true)]
    [InlineData(true, 30, false)]
    public void HoldingBackRemovesAForgottenPinUnlessItWasStuck(bool stuck, double heldS, bool removed)
    {
        Hands hands = new() { Buttons = stuck ? Buttons.Back : Buttons.None };
        Laptop laptop = Forgetful(hands);
        hands.Buttons = Buttons.Back;
        laptop.Rig.Run(TimeSpan.FromSeconds(heldS));
        hands.Buttons = Buttons.None;

        AssertRemoved(removed, laptop);
    }

    [Fact]
    public void AKeyCancelsTheWaitForHands() => Assert.Equal("error: cancelled\r\n", Forgetful(new Hands()).Type("q"));

    private static Laptop Forgetful(Hands hands)
    {
        Laptop laptop = Laptop.Unlocked(rig: new Rig(wiring: hands));
        laptop.Refusal("unlock 0000");
        laptop.Type("pin forgot\n", 2);
        return laptop;
    }

    private static void AssertRemoved(bool removed, Laptop laptop)
    {
        Assert.EndsWith(removed ? "ok\r\n" : "error: nobody was seen at the boiler\r\n", laptop.ReadReply(61));
        laptop.CyclePower();
        Assert.Equal(removed, laptop.Ask("pin new 1111 1111") == "ok\r\n");
    }
}
