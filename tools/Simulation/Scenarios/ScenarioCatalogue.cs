namespace BoilerController.Simulation;

/// <summary>Scenarios that belong together. The catalogue offers every class that implements this.</summary>
internal interface IScenarioGroup
{
    string Title { get; }

    IEnumerable<Scenario> Scenarios { get; }
}

/// <summary>Every scenario.</summary>
internal static class ScenarioCatalogue
{
    internal const string DefaultName = "cold-start";

    internal static IReadOnlyList<IScenarioGroup> Groups { get; } =
    [
        .. typeof(ScenarioCatalogue).Assembly.GetTypes()
            .Where(type => type.IsClass && type.IsAssignableTo(typeof(IScenarioGroup)))
            .Select(type => (IScenarioGroup)Activator.CreateInstance(type)!)
            .OrderBy(group => group.Title, StringComparer.Ordinal),
    ];

    internal static IReadOnlyList<Scenario> All { get; } = [.. Groups.SelectMany(group => group.Scenarios)];

    internal static Scenario? Find(string name) => All.FirstOrDefault(scenario => scenario.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    internal static Scenario Named(string name) => Find(name) ?? throw new ArgumentException($"there is no scenario '{name}'");
}
