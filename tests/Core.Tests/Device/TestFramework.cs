namespace nanoFramework.TestFramework;

// The attributes that the device tests carry, for running those on the host.
[AttributeUsage(AttributeTargets.Class)]
internal sealed class TestClassAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method)]
internal sealed class TestMethodAttribute : Attribute;

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class DataRowAttribute(params object[] arguments) : Attribute
{
    public object[] Arguments { get; } = arguments;
}
