using System.Reflection;
using nanoFramework.TestFramework;

namespace BoilerController.Device;

/// <summary>Runs the tests of tests/Device that need no board, so that a change which breaks one shows without the interpreter.</summary>
public class DeviceTestsOnTheHost
{
    public static TheoryData<string> Tests => [.. Methods().Select(NameOf)];

    [Theory]
    [MemberData(nameof(Tests))]
    public void Passes(string test)
    {
        MethodInfo method = Methods().Single(each => NameOf(each) == test);
        foreach (object[] row in method.GetCustomAttributes<DataRowAttribute>().Select(row => row.Arguments).DefaultIfEmpty([]))
        {
            method.Invoke(null, BindingFlags.DoNotWrapExceptions, null, row, null);
        }
    }

    private static string NameOf(MethodInfo method) => $"{method.DeclaringType.Name}.{method.Name}";

    private static IEnumerable<MethodInfo> Methods() => typeof(DeviceTestsOnTheHost).Assembly.GetTypes().SelectMany(type => type.GetMethods())
        .Where(method => method.IsDefined(typeof(TestMethodAttribute)) || method.IsDefined(typeof(DataRowAttribute)));
}

/// <summary>Here, to equal the host is to come out the same a second time.</summary>
internal static class HostResults
{
    private static readonly Lazy<int[]> SecondBurn = new(() => new BurnRecord().Hashes);

    internal static int[] Burn() => SecondBurn.Value;

    internal static int[] Maths() => MathsSweep.Hashes();
}

/// <summary>nanoFramework's assertions, passed on to xunit.</summary>
internal static class Assert
{
    internal static void AreEqual<T>(T expected, T actual, string message = "") =>
        IsTrue(Equals(expected, actual), $"Expected {expected}, but it was {actual}. {message}");

    internal static void IsFalse(bool condition, string message = "") => Xunit.Assert.False(condition, message);

    internal static void IsTrue(bool condition, string message = "") => Xunit.Assert.True(condition, message);
}
