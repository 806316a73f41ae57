[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("BoilerController.Drivers")]
