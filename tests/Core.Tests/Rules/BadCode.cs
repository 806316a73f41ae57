namespace BoilerController.Tests.Rules;

/// <summary>Code that breaks the rules on purpose. It is read, never run.</summary>
internal static class BadCode
{
    internal interface IWithABody
    {
        int One() => 1;
    }

    internal interface IStep
    {
        void Run();
    }

    internal struct OwnStruct;

    internal sealed class GenericClass<T>;

    internal static class GenericCall
    {
        internal static int[] None() => Array.Empty<int>();
    }

    internal static class GenericParameter
    {
        internal static int Call(Func<int> work) => work();
    }

    internal static class FloatInside
    {
        internal static int Half(int value) => (int)(value * 0.5);
    }

    internal static class FloatPassedOn
    {
        internal static float[] Same(float[] values) => values;
    }

    internal static class PlatformStruct
    {
        internal static long Now() => DateTime.UtcNow.Ticks;
    }

    internal static class Table
    {
        internal static readonly int[] Values = [1, 2, 3];

        internal static int First() => Values[0];
    }

    internal static class ReadsATable
    {
        internal static readonly int First = Table.Values[0];
    }

    internal static class ReadsATableThroughACall
    {
        internal static readonly int First = Table.First();
    }

    internal static class Grid
    {
        internal static object Make() => new int[2, 2];
    }

    internal static class EnumName
    {
        internal static string Of(Phase phase) => phase.ToString();
    }

    internal static class Nul
    {
        internal static string Text() => "a\0b";
    }

    internal sealed class Litterer : IStep
    {
        internal object Kept;

        public void Run() => Kept = new int[1];

        internal static void ThroughAnInterface(IStep step) => step.Run();

        internal static string Literal() => "text";

        internal static object Boxed(int value) => value;

        internal static object Fresh() => new();

        internal static string Joined(string text) => text + text;
    }
}
