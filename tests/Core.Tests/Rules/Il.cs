using Mono.Cecil;
using Mono.Cecil.Cil;

namespace BoilerController.Tests.Rules;

/// <summary>Walks compiled code.</summary>
internal static class Il
{
    internal static IEnumerable<Instruction> Code(this MethodDefinition method) => method.HasBody ? method.Body.Instructions : [];

    internal static IEnumerable<Instruction> Code(this TypeDefinition type) => type.Methods.SelectMany(Code);

    /// <summary>Every type that this one names in its fields, signatures, locals and code, and the types inside those.</summary>
    internal static IEnumerable<TypeReference> Mentions(this TypeDefinition type) =>
        type.Fields.Where(field => field.InitialValue.Length == 0).Select(field => field.FieldType)
            .Concat(type.Interfaces.Select(each => each.InterfaceType))
            .Append(type.BaseType)
            .Concat(type.Methods.SelectMany(Signature))
            .Concat(type.Methods.Where(method => method.HasBody).SelectMany(method => method.Body.Variables).Select(local => local.VariableType))
            .Concat(type.Code().SelectMany(instruction => instruction.Operand switch
            {
                TypeReference named => [named],
                MethodReference method => Signature(method).Append(method.DeclaringType),
                FieldReference field when instruction.OpCode != OpCodes.Ldtoken => [field.FieldType, field.DeclaringType],
                _ => [],
            }))
            .SelectMany(WithElements);

    /// <summary>The roots, and all that they can call among these types. A virtual call counts as calling every virtual method of its name.</summary>
    internal static HashSet<MethodDefinition> Reach(IEnumerable<MethodDefinition> roots, IEnumerable<TypeDefinition> types)
    {
        ILookup<string, MethodDefinition> byName = types.SelectMany(type => type.Methods).ToLookup(method => method.Name);
        HashSet<MethodDefinition> reached = [];
        Stack<MethodDefinition> open = new(roots);
        while (open.TryPop(out MethodDefinition method))
        {
            foreach (MethodReference call in reached.Add(method) ? method.Code().Select(each => each.Operand).OfType<MethodReference>() : [])
            {
                MethodDefinition target = byName[call.Name].FirstOrDefault(each => each.FullName == call.FullName);
                byName[call.Name].Where(each => each == target || (target is { IsVirtual: true } && each.IsVirtual)).ToList().ForEach(open.Push);
            }
        }

        return reached;
    }

    private static IEnumerable<TypeReference> Signature(MethodReference method) => method.Parameters.Select(each => each.ParameterType).Append(method.ReturnType);

    private static IEnumerable<TypeReference> WithElements(TypeReference type) =>
        type is null ? [] : type is TypeSpecification outer ? WithElements(outer.ElementType).Append(type) : [type];
}
