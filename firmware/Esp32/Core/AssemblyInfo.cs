[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("BoilerController.Drivers")]
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("BoilerController.Interfaces")]
[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("NFUnitTest")]
