[assembly: System.Runtime.CompilerServices.InternalsVisibleTo("NFUnitTest")]
