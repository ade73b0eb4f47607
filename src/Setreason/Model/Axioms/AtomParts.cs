namespace Setreason.Model;

/// <summary>Any atom but a built-in or a schema atom, taken apart. A null predicate is equality, and a lone argument is repeated.</summary>
internal readonly record struct AtomParts(Construct? Predicate, bool IsPositive, Construct First, Construct Second)
{
    public IEnumerable<Construct> Arguments => First == Second ? [First] : [First, Second];

    public static AtomParts Of(Atom atom) => atom switch
    {
        NegatedAtom negated => Of(negated.Operand) with { IsPositive = false },
        SameIndividualAtom or SameValueAtom => new(null, true, atom.Parts[0], atom.Parts[1]),
        BuiltInAtom => throw new ArgumentException($"The built-in atom {atom} may stand only in a rule.", nameof(atom)),
        SchemaAtom => throw new ArgumentException($"The schema atom {atom} may stand only in a query.", nameof(atom)),
        _ => new(atom.Parts[0], true, atom.Parts[1], atom.Parts[^1]),
    };

    public AtomParts Replace(Func<Construct, Construct> map) =>
        this with { Predicate = Predicate is null ? null : map(Predicate), First = map(First), Second = map(Second) };

    public Atom ToAtom()
    {
        Atom atom = (Predicate, First, Second) switch
        {
            (Concept concept, IndividualTerm x, _) => concept.Of(x),
            (Role role, IndividualTerm x, IndividualTerm y) => role.Of(x, y),
            (DataRole role, IndividualTerm x, ValueTerm v) => role.Of(x, v),
            (DataRange range, ValueTerm v, _) => range.Of(v),
            (_, ValueTerm u, ValueTerm v) => u.SameAs(v),
            _ => ((IndividualTerm)First).SameAs((IndividualTerm)Second),
        };
        return IsPositive ? atom : !atom;
    }
}
