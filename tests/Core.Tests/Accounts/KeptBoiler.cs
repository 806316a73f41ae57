namespace BoilerController.Tests.Accounts;

/// <summary>Drives a bookkeeper as the controller does, with a store that saves at once.</summary>
internal sealed class KeptBoiler
{
    internal readonly LoggedBoiler Log = new();
    internal readonly StoredRecord Record = new(RecordKind.Accounts, Bookkeeper.RecordWords);
    internal readonly ActiveFaults Faults;
    internal Usage Usage;
    internal Bookkeeper Keeper;
    internal int Saves;

    internal KeptBoiler()
    {
        Faults = new(new FaultLog(new StoredRecord(RecordKind.FaultLog, FaultLog.RecordWords), Log.Status, new Readings()));
        CutPower();
    }

    internal void CutPower()
    {
        Record.SavedWords.CopyTo(Record.Words, 0);
        Usage = new Usage();
        Keeper = new Bookkeeper(Log.Settings, Log.Status, Usage, Log.Fuel, Faults, Record);
    }

    /// <summary>Under control, the auger runs for half of the time: 100 g a minute.</summary>
    internal void Run(double minutes, LoggedFire fire, int secondsAStep = 1)
    {
        Log.Show(fire);
        for (int second = 0; second < minutes * 60; second += secondsAStep)
        {
            Usage.ElapsedMs += 1000 * secondsAStep;
            Usage.AugerMs += fire.Phase == Phase.Run ? 500 * secondsAStep : 0;
            Keeper.Count();
            Keeper.RunJob();
            if (Record.Requested)
            {
                Record.Words.CopyTo(Record.SavedWords, 0);
                Record.Requested = Record.Pending = false;
                Saves++;
            }
        }
    }
}
