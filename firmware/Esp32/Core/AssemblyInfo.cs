[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("BoilerController.Drivers")]
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("BoilerController.Interfaces")]
