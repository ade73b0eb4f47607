using System.Globalization;
using System.Text;

namespace Setreason.Model;

/// <summary>Prints constructs in description-logic notation.</summary>
internal static class Notation
{
    // The text is for people. Cutting it short also bounds the recursion, and the cost of terms that share parts.
    private const int MaxDepth = 60;
    private const int MaxLength = 20_000;

    public static string Print(Construct construct)
    {
        var text = new StringBuilder();
        Write(text, construct, 0);
        return text.ToString();
    }

    private static void Write(StringBuilder text, Construct construct, int depth)
    {
        if (depth > MaxDepth || text.Length > MaxLength)
        {
            text.Append('…');
            return;
        }

        foreach (object piece in Pieces(construct))
        {
            if (piece is Construct part)
            {
                Write(text, part, depth + 1);
            }
            else
            {
                text.Append(CultureInfo.InvariantCulture, $"{piece}");
            }
        }
    }

    private static object[] Pieces(Construct construct) => construct switch
    {
        IEntity entity => [NameOf(entity)],
        ElementVariable argument => [argument.Element],
        IVariable variable => [variable.IsExistential ? "_:" : "?", Iris.ShortName(variable.Name)],
        AnonymousIndividual anonymous => ["_:", anonymous.Id],
        IriReference reference => ["<", reference.Iri, ">"],
        Literal literal => [Spell(literal)],
        Facet facet => [Iris.ShortName(facet.Iri), " ", facet.Value],
        Annotation note => [note.Property, " ", note.Value],
        AnnotatedConcept or AnnotatedRole or AnnotatedDataRole => Join(construct.Parts, "@"),
        AnnotationSet set => [set.IsOpen ? "⌊" : "[", .. Join(set.Pairs, ", "), set.IsOpen ? "⌋" : "]"],
        AttributeValue => Join(construct.Parts, ": "),
        CopiedValues => Join(construct.Parts, "."),
        SomeValues => ["+"],
        ConditionalAxiom conditional => [conditional.Variable, ": ", conditional.Specifier, " (", conditional.Axiom, ")"],
        Atom atom => AtomPieces(atom),
        Axiom axiom => AxiomPieces(axiom),
        _ => TermPieces(construct, construct.Parts),
    };

    private static object[] TermPieces(Construct term, Construct[] parts) => term switch
    {
        ConceptComplement or RoleComplement or DataRoleComplement or DataRangeComplement => ["¬", .. Tight(parts[0])],
        ConceptIntersection or RoleIntersection or DataRoleIntersection or DataRangeIntersection => Infix(parts, " ⊓ ", "⊤"),
        ConceptUnion or RoleUnion or DataRoleUnion or DataRangeUnion => Infix(parts, " ⊔ ", "⊥"),
        Nominal or DataEnumeration => ["{", .. Join(parts, ", "), "}"],
        SomeRestriction or DataSomeRestriction => ["∃", .. Quantified(parts)],
        OnlyRestriction or DataOnlyRestriction => ["∀", .. Quantified(parts)],
        ValueRestriction or DataValueRestriction => ["∃", .. Tight(parts[0]), ".{", parts[1], "}"],
        SelfRestriction => ["∃", .. Tight(parts[0]), ".Self"],
        CardinalityRestriction bound => [Sign(bound.Kind), bound.Count, " ", .. Quantified(parts)],
        DataCardinalityRestriction bound => [Sign(bound.Kind), bound.Count, " ", .. Quantified(parts)],
        InverseRole => [.. Tight(parts[0]), "⁻"],
        RestrictedRole or RestrictedDataRole => [.. Tight(parts[1]), "[", parts[0], " | ", parts[2], "]"],
        RoleComposition => Infix(parts, " ∘ ", "id(⊤)"),
        RoleClosure => [.. Tight(parts[0]), "*"],
        IdentityRole => Call("id", parts),
        ProductRole => Infix(parts, " × ", ""),
        _ => [parts[0], "[", .. Join(parts[1..], ", "), "]"],
    };

    private static object[] AtomPieces(Atom atom) => atom switch
    {
        NegatedAtom { Operand: SameIndividualAtom or SameValueAtom } negated => Join(negated.Operand.Parts, " ≠ "),
        NegatedAtom negated => ["¬", negated.Operand],
        SchemaAtom schema => ["(", schema.Axiom, ")"],
        SameIndividualAtom or SameValueAtom => Join(atom.Parts, " = "),
        BuiltInAtom builtIn => Call(Iris.ShortName(builtIn.Iri), atom.Parts),
        _ when atom.Parts[0] is { Depth: 0 } or AnnotatedConcept or AnnotatedRole or AnnotatedDataRole =>
            Call(atom.Parts[0], atom.Parts[1..]),
        _ => ["(", atom.Parts[0], .. Call(")", atom.Parts[1..])],
    };

    private static object[] AxiomPieces(Axiom axiom) => axiom switch
    {
        SubConcept or SubRole or SubDataRole or SubDataRange or SubAnnotationProperty => Join(axiom.Parts, " ⊑ "),
        EquivalentConcepts or EquivalentRoles or EquivalentDataRoles or EquivalentDataRanges or DatatypeDefinition =>
            Join(axiom.Parts, " ≡ "),
        DisjointConcepts or DisjointRoles or DisjointDataRoles => Call("Disjoint", axiom.Parts),
        DisjointUnion union => [union.Whole, " ≡ ", .. Infix(axiom.Parts[1..], " ⊎ ", "⊥")],
        RoleChain chain => [.. Infix(axiom.Parts[..^1], " ∘ ", "id(⊤)"), " ⊑ ", chain.Super],
        InverseRoles inverse => [inverse.First, " ≡ ", .. Tight(inverse.Second), "⁻"],
        RoleDomain or DataRoleDomain or AnnotationPropertyDomain => Call("Domain", axiom.Parts),
        RoleRange or DataRoleRange or AnnotationPropertyRange => Call("Range", axiom.Parts),
        CharacterizedRole role => Call(role.Characteristic, axiom.Parts),
        FunctionalDataRole => Call("Functional", axiom.Parts),
        SameIndividuals => Join(axiom.Parts, " = "),
        DifferentIndividuals => Call("Different", axiom.Parts),
        Rule rule => [.. Conjunction(rule.Body, "⊤"), " → ", .. Conjunction(rule.Head, "⊥")],
        AnnotationAssertion => Call(axiom.Parts[0], axiom.Parts[1..]),
        _ => Call(axiom.GetType().Name, axiom.Parts),
    };

    private static string NameOf(IEntity entity) =>
        Concept.Top.Equals(entity) ? "⊤" : Concept.Bottom.Equals(entity) ? "⊥" : entity.Name;

    private static string Spell(Literal literal)
    {
        if (literal.Datatype == Xsd.Integer || literal.Datatype == Xsd.Boolean)
        {
            return literal.LexicalForm;
        }

        string quoted = $"\"{literal.LexicalForm.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n")}\"";
        return literal.Language is not null ? $"{quoted}@{literal.Language}"
            : literal.Datatype == Xsd.String ? quoted
            : $"{quoted}^^{literal.Datatype.Name}";
    }

    private static string Sign(CardinalityKind kind) => kind switch
    {
        CardinalityKind.AtLeast => "≥",
        CardinalityKind.AtMost => "≤",
        _ => "=",
    };

    private static object[] Quantified(Construct[] parts) => [.. Tight(parts[0]), ".", .. Tight(parts[1])];

    private static object[] Tight(Construct part) =>
        part is ConceptIntersection or ConceptUnion or RoleIntersection or RoleUnion or ProductRole or RoleComposition
            or DataRoleIntersection or DataRoleUnion or DataRangeIntersection or DataRangeUnion
            ? ["(", part, ")"]
            : [part];

    private static object[] Call(object name, Construct[] arguments) => [name, "(", .. Join(arguments, ", "), ")"];

    private static object[] Conjunction(ImmutableArray<Atom> atoms, string none) => atoms.IsEmpty ? [none] : Join(atoms, " ∧ ");

    private static object[] Infix(Construct[] operands, string sign, string none) =>
        operands.Length == 0 ? [none] : [.. operands.SelectMany(operand => Tight(operand).Prepend(sign)).Skip(1)];

    private static object[] Join(IEnumerable<Construct> items, string separator) =>
        [.. items.SelectMany(item => new object[] { separator, item }).Skip(1)];
}
