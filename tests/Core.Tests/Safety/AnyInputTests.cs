using System.Reflection;
using System.Runtime.Loader;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace BoilerController.Tests.Safety;

/// <summary>The device never reports an overflow, so these tests run a copy of the core in which every sum, product and cast to int is checked.</summary>
public sealed class AnyInputTests
{
    private static readonly Dictionary<OpCode, OpCode> CheckedForms = new()
    {
        [OpCodes.Add] = OpCodes.Add_Ovf,
        [OpCodes.Sub] = OpCodes.Sub_Ovf,
        [OpCodes.Mul] = OpCodes.Mul_Ovf,
        [OpCodes.Conv_I4] = OpCodes.Conv_Ovf_I4,
    };

    // Sequence numbers and a hash, which are meant to wrap. So are the counters of Usage and Ledger, but not within hours.
    // A setting's numbers are cut out of one word.
    private static readonly string[] Wrapping =
        ["RecordLoader.Load", "RecordWriter.Begin", "RecordWriter.Step", "SettingInfo.get_Default", "SettingInfo.get_Min", "SettingInfo.get_Max"];

    [Fact]
    public void NoReadingsAndNoAllowedSettingsMakeTheControllerThrowOverflowOrFeedUnsafely() => RunWild(seeds: 30);

    [FactWhenSet("BOILER_LONG_TESTS")]
    public void NorDoManyMoreOfThem() => RunWild(seeds: 400);

    [Fact]
    public void TheCheckedCopyDoesNoticeAnOverflow()
    {
        Assert.Throws<OverflowException>(() => CallChecked(typeof(Fixed), nameof(Fixed.MulDiv), int.MaxValue, 2, 1));
        Assert.Throws<OverflowException>(() => CallChecked(typeof(Fixed), nameof(Fixed.Lag), int.MinValue, 1, 1));
    }

    private static void RunWild(int seeds) => Assert.InRange((int)CallChecked(typeof(WildRun), nameof(WildRun.CountFires), seeds), seeds / 2, seeds);

    private static object CallChecked(Type type, string method, params object[] arguments)
    {
        using AssemblyDefinition core = AssemblyDefinition.ReadAssembly(typeof(Controller).Assembly.Location);
        IEnumerable<Instruction> instructions = core.MainModule.GetTypes().SelectMany(each => each.Methods)
            .Where(each => each.HasBody && !Wrapping.Contains($"{each.DeclaringType.Name}.{each.Name}"))
            .SelectMany(each => each.Body.Instructions);
        foreach (Instruction instruction in instructions)
        {
            instruction.OpCode = CheckedForms.GetValueOrDefault(instruction.OpCode, instruction.OpCode);
        }

        using MemoryStream image = new();
        core.Write(image);
        image.Position = 0;
        AssemblyLoadContext context = new("checked core");
        Assembly checkedCore = context.LoadFromStream(image);
        Assembly home = type.Assembly == typeof(Controller).Assembly ? checkedCore : context.LoadFromAssemblyPath(type.Assembly.Location);
        return home.GetType(type.FullName).GetMethod(method, BindingFlags.Static | BindingFlags.NonPublic)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
    }
}
