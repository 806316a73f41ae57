namespace BoilerController.Device;

/// <summary>Runs the burn, and keeps a hash of each thing that the firmware puts out, stage by stage.</summary>
internal sealed class BurnRecord
{
    internal const int Outputs = 0;
    internal const int Status = 1;
    internal const int StoredBytes = 2;
    internal const int ConsoleText = 3;
    internal const int ModbusReplies = 4;
    internal const int Pixels = 5;
    internal const int Channels = 6;
    internal const int StageS = 100;
    internal const int Stages = BurnScript.Seconds / StageS;

    /// <summary>At stage x <see cref="Channels"/> + channel.</summary>
    internal readonly int[] Hashes = new int[Stages * Channels];
    internal readonly BurnScript Script = new(new Bench(new Surroundings()), typing: true);

    /// <summary>The phases' numbers in the order that they came, a digit each.</summary>
    internal string Phases = "";

    /// <summary>The live values a moment before the load falls, and five minutes later.</summary>
    internal readonly Status AtHighLoad = new();
    internal readonly Status AtLowLoad = new();

    /// <summary>The time with a fault or a warning.</summary>
    internal int FaultS;

    internal BurnRecord()
    {
        Surroundings around = Script.Bench.Around;
        Controller controller = Script.Bench.Controller;
        Digest status = new();
        Digest[] digests =
        [
            around.Electronics.Driven, status, around.Storage.Written = new(), around.Console.Received = new(), around.Modbus.Received = new(),
            around.Electronics.Display.Received = new(),
        ];
        int phase = -1;
        for (int second = 0; second < BurnScript.Seconds; second++)
        {
            for (int tick = 0; tick < Bench.TicksPerSecond; tick++)
            {
                Script.Tick();
            }

            Add(controller.Status, status);
            FaultS += controller.Status.Values[BoilerValue.FaultCount] > 0 ? 1 : 0;
            if (phase != (int)controller.Burner.Phases.Phase)
            {
                phase = (int)controller.Burner.Phases.Phase;
                Phases += phase.ToString();
            }

            if (second is BurnScript.LoadFallsAtS - 1 or BurnScript.LoadFallsAtS + 300)
            {
                Copy(controller.Status, second < BurnScript.LoadFallsAtS ? AtHighLoad : AtLowLoad);
            }

            for (int channel = 0; channel < Channels; channel++)
            {
                Hashes[(second / StageS * Channels) + channel] = digests[channel].Value;
            }
        }
    }

    private static void Add(Status status, Digest digest)
    {
        for (int id = 0; id < status.Values.Length; id++)
        {
            if (status.Qualities[id] != Quality.Absent)
            {
                digest.Add((id << 2) | (int)status.Qualities[id]);
                digest.Add(status.Values[id]);
            }
        }
    }

    private static void Copy(Status from, Status to)
    {
        for (int id = 0; id < from.Values.Length; id++)
        {
            to.Set(id, from.Values[id], from.Qualities[id]);
        }
    }
}
