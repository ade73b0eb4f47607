using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>A clause under construction.</summary>
internal sealed class ClauseDraft(ImmutableArray<Sort> variables)
{
    public ImmutableArray<Sort> Variables { get; private set; } = variables;

    public List<SetLiteral> Literals { get; private init; } = [];

    public ImmutableArray<BuiltInCall> Calls { get; set; } = [];

    /// <summary>Whether its shape is known to suit blocking, by an argument that the general test does not make.</summary>
    public bool IsTrusted { get; init; }

    public SetTerm NewVariable(Sort sort)
    {
        Variables = Variables.Add(sort);
        return SetTerm.Variable(Variables.Length - 1);
    }

    public ClauseDraft With(params ReadOnlySpan<SetLiteral> more) =>
        new(Variables) { Literals = [.. Literals, .. more], Calls = Calls, IsTrusted = IsTrusted };

    public void Rename(Func<SetTerm, SetTerm> map)
    {
        for (int i = 0; i < Literals.Count; i++)
        {
            Literals[i] = Literals[i].Map(map);
        }

        Calls = Calls.IsEmpty ? Calls : [.. Calls.Select(call => call with { Arguments = [.. call.Arguments.Select(map)] })];
    }
}
