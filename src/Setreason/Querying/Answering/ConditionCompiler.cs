using Setreason.Model;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>Reads the atoms of a query as claims about slots.</summary>
internal sealed class ConditionCompiler(Session session, Slots slots)
{
    /// <summary>Constants that stand for existential variables.</summary>
    public Dictionary<Construct, SetTerm> Witnesses { get; } = [];

    public SetTerm TermOf(Construct argument) =>
        Witnesses.TryGetValue(argument, out SetTerm witness) ? witness
        : slots.SlotOf(argument) is int slot and >= 0 ? SetTerm.Variable(slot)
        : session.Theory.Builder.Elements.Of(argument);

    public Claim ClaimOf(AtomParts atom) => new(atom.Predicate, atom.IsPositive, TermOf(atom.First), TermOf(atom.Second));

    /// <summary>Translates the atom, once for each name if its predicate is a variable.</summary>
    public Condition Compile(AtomParts atom, Func<AtomParts, SetLiteral[]> translate) => atom.Predicate is IVariable
        ? new Condition(
            slots.SlotOf(atom.Predicate), [.. slots.NamesFor(atom.Predicate).Select(name => translate(atom with { Predicate = name }))])
        : new Condition(translate(atom));
}
