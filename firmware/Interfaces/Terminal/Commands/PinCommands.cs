namespace BoilerController;

/// <summary>Choosing, giving and forgetting the service PIN.</summary>
internal sealed class PinCommands(Controller controller, ConsoleReply reply, Cells cells, Inbox inbox, ServicePin pin)
{
    private const int HandsWaitMs = 60_000;
    private const int HoldMs = 5000;

    // Opened and closed twice. Once could be the owner taking out the ash while someone far away keeps asking.
    private const int DoorMoves = 4;
    private const string Malformed = "a PIN has 4 to 8 digits";

    private string _tried = "";
    private long _deadlineMs;
    private long _releasedMs;
    private bool _seenReleased;
    private bool _doorClosed;
    private int _doorMoves;

    internal void Describe(CommandTable table)
    {
        table.Add("unlock", "PIN", "Allow service work, until 15 min pass without any", Unlock).KeepSecret();
        table.Add("lock", "", "End service work", Lock);
        table.Add("pin new", "PIN PIN", "Choose the service PIN, or change it once unlocked", Choose).KeepSecret();
        table.Add("pin forgot", "", "Remove the PIN; needs hands on the boiler", Forgot);
    }

    private void Unlock(string[] arguments)
    {
        int waitS = pin.WaitS;
        string? refusal = !pin.Chosen ? "there is no PIN yet; choose one with pin new PIN PIN"
            : waitS > 0 ? "wait " + cells.Number(waitS) + " s after the last wrong PIN"
            : ServicePin.IsWellFormed(arguments[0]) ? null : Malformed;
        if (!reply.Refused(refusal))
        {
            // Stored before it is judged, or cutting the power at the first sign of a refusal would make tries free.
            _tried = arguments[0];
            pin.CountTry();
            reply.WhenStored(pin.Record, Judge);
        }
    }

    private void Judge(int index)
    {
        if (pin.TryUnlock(_tried))
        {
            reply.WhenStored(pin.Record);
        }
        else
        {
            reply.Error("wrong PIN; wait " + cells.Number(pin.WaitS) + " s");
        }

        _tried = "";
    }

    private void Lock(string[] arguments)
    {
        pin.Lock();
        reply.Ok();
    }

    private void Choose(string[] arguments)
    {
        string? refusal = (pin.Chosen ? pin.Admit() : null)
            ?? (!ServicePin.IsWellFormed(arguments[0]) ? Malformed : arguments[0] != arguments[1] ? "the two PINs differ" : null);
        if (!reply.Refused(refusal))
        {
            pin.Choose(arguments[0], (int)((reply.NowMs + (controller.FaultLog.OperatingS * 7919L)) & int.MaxValue));
            reply.WhenStored(pin.Record);
        }
    }

    private void Forgot(string[] arguments)
    {
        if (reply.Refused(pin.Chosen ? null : "there is no PIN; choose one with pin new PIN PIN"))
        {
            return;
        }

        reply.Line("Within 60 s hold the Back button for 5 s or, with no fire, open and close");
        reply.Line("the boiler's door twice. Any key cancels.");
        _deadlineMs = reply.NowMs + HandsWaitMs;
        _seenReleased = false;
        _doorClosed = controller.Readings.DoorClosed;
        _doorMoves = 0;
        reply.Then(AwaitHands);
    }

    private void AwaitHands(int index)
    {
        Readings readings = controller.Readings;
        _doorMoves += readings.DoorClosed != _doorClosed ? 1 : 0;
        _doorClosed = readings.DoorClosed;

        // A button that was stuck all along is nobody's hand.
        if (readings.Buttons != Buttons.Back)
        {
            _seenReleased = true;
            _releasedMs = reply.NowMs;
        }

        if (_doorMoves >= DoorMoves || (_seenReleased && reply.NowMs - _releasedMs >= HoldMs))
        {
            pin.Forget();
            reply.Line("The PIN is removed. Choose another with pin new PIN PIN.");
            reply.WhenStored(pin.Record);
        }
        else if (!reply.Refused(inbox.TakeKey() ? "cancelled" : reply.NowMs >= _deadlineMs ? "nobody was seen at the boiler" : null))
        {
            reply.Wait();
        }
    }
}
