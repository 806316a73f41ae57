using Mono.Cecil;
using Mono.Cecil.Cil;

namespace BoilerController.Tests.Rules;

/// <summary>What compiles without a word, and then fails or crawls on nanoFramework.</summary>
internal static class DeviceRules
{
    // They share a table of 64 KB with the assembly's signatures.
    internal const int InitialiserBytesMax = 56_000;

    /// <summary>By name: whether a type breaks the rule, given all the types that it may call.</summary>
    internal static readonly Dictionary<string, Func<TypeDefinition, TypeDefinition[], bool>> Broken = new()
    {
        ["generics"] = (type, _) => type.HasGenericParameters || type.Methods.Any(method => method.HasGenericParameters)
            || type.Mentions().Any(each => each.IsGenericInstance) || type.Code().Any(each => each.Operand is GenericInstanceMethod),
        ["floating point"] = (type, _) => type.Mentions().Any(each => each.MetadataType is MetadataType.Single or MetadataType.Double)
            || type.Code().Any(each => each.OpCode.Code is Code.Ldc_R4 or Code.Ldc_R8 or Code.Conv_R4 or Code.Conv_R8 or Code.Conv_R_Un),
        ["structs"] = (type, _) => (type.IsValueType && !type.IsEnum && !HoldsInitialisers(type.DeclaringType)) || type.Mentions().Any(IsPlatformStruct),
        ["another class's static in an initialiser"] = (type, all) => Il.Reach(type.Methods.Where(method => method.Name == ".cctor"), all).SelectMany(Il.Code)
            .Any(each => each.OpCode.Code is Code.Ldsfld or Code.Ldsflda && ((FieldReference)each.Operand).DeclaringType.FullName != type.FullName),
        ["default interface methods"] = (type, _) => type.IsInterface && type.Methods.Any(method => method.HasBody),
        ["rectangular arrays"] = (type, _) => type.Mentions().Any(each => each is ArrayType { Rank: > 1 }),

        // With no structs, a value type that is boxed or asked for its text is a number or an enum, and an enum has no names there.
        ["enums as text"] = (type, _) => type.Code().Any(each => each.OpCode.Code is Code.Box or Code.Constrained && !IsNumber((TypeReference)each.Operand)),
        ["a NUL in a string"] = (type, _) => type.Code().Any(each => each.Operand is string text && text.Contains('\0')),
    };

    internal static bool InitialisersFit(ModuleDefinition module) =>
        module.GetTypes().SelectMany(type => type.Fields).Sum(field => field.InitialValue.Length) <= InitialiserBytesMax;

    /// <summary>The methods that allocate among all that the roots can call. On the interpreter, loading a string literal does.</summary>
    internal static IEnumerable<string> Allocating(IEnumerable<MethodDefinition> roots, TypeDefinition[] all) => Il.Reach(roots, all)
        .Where(method => method.Code().Any(each => each.OpCode.Code is Code.Newobj or Code.Newarr or Code.Box or Code.Ldstr
            || (each.Operand is MethodReference { DeclaringType.Namespace: "System" } call && (call.ReturnType.IsArray || call.ReturnType.MetadataType == MetadataType.String))))
        .Select(method => method.FullName);

    private static bool HoldsInitialisers(TypeReference type) => type?.Name == "<PrivateImplementationDetails>";

    private static bool IsNumber(TypeReference type) => Type.GetType(type.FullName) is { IsPrimitive: true };

    // Array initialisers pass a RuntimeFieldHandle. SpanByte is nanoFramework's own, so the host does not know it.
    private static bool IsPlatformStruct(TypeReference type) => type.Namespace == "System" && type.Name != nameof(RuntimeFieldHandle)
        && (Type.GetType(type.FullName) is Type known ? known is { IsValueType: true, IsPrimitive: false, IsEnum: false } && known != typeof(void) : type.IsValueType);
}
