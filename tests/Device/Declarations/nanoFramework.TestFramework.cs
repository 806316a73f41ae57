using System;

namespace nanoFramework.TestFramework;

[AttributeUsage(AttributeTargets.Class)]
internal sealed class TestClassAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestMethodAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class DataRowAttribute : Attribute
{
    public extern DataRowAttribute(params object[] methodParameters);
}

internal static class Assert
{
    public static extern void AreEqual(bool expected, bool actual, string message = "");

    public static extern void AreEqual(int expected, int actual, string message = "");

    public static extern void AreEqual(long expected, long actual, string message = "");

    public static extern void AreEqual(string expected, string actual, string message = "");

    public static extern void IsFalse(bool condition, string message = "");

    public static extern void IsTrue(bool condition, string message = "");

    public static extern void SkipTest(string message);
}
