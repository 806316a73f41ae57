namespace UnitsNet;

internal readonly struct Temperature
{
    public extern double DegreesCelsius { get; }
}

internal readonly struct ElectricResistance
{
    public static extern ElectricResistance FromOhms(double ohms);
}
