namespace BoilerController.Tests;

/// <summary>A test that needs something outside the repository, and is skipped unless a variable says it is there.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class FactWhenSetAttribute : FactAttribute
{
    public FactWhenSetAttribute(string variable)
    {
        if (string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable)))
        {
            Skip = $"{variable} is not set.";
        }
    }
}
