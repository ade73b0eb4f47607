using Setreason.Owl.Manchester;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Queries;

/// <summary>An atom of <c>rdfs:subClassOf</c>, <c>rdfs:subPropertyOf</c>, <c>rdfs:domain</c> or <c>rdfs:range</c>.</summary>
/// <param name="Written">The atom.</param>
/// <param name="Relation">The local name of its predicate.</param>
internal sealed record WrittenSchemaAtom(WrittenAtom Written, string Relation)
{
    /// <summary>What stands on each side, if the atom is about a data role and if it is not.</summary>
    public IEnumerable<(Token Term, EntityKinds Kind)> Sides(bool isAboutData)
    {
        EntityKinds property = isAboutData ? EntityKinds.DataRole : EntityKinds.Role;
        EntityKinds[] kinds = Relation switch
        {
            "subClassOf" => [EntityKinds.Concept, EntityKinds.Concept],
            "subPropertyOf" => [property, property],
            _ => [property, isAboutData && Relation == "range" ? EntityKinds.Datatype : EntityKinds.Concept],
        };
        return Written.Arguments.Zip(kinds);
    }
}

/// <summary>Reads schema atoms, and the element terms r⁻, ∃r and ∃r⁻.</summary>
internal sealed class SchemaSyntax(TokenReader tokens, QueryScope scope, Document document)
{
    private readonly ExpressionParser read = new(tokens, scope, document) { AllowsPaths = true };

    public static bool IsData(EntityKinds kind) => kind is EntityKinds.DataRole or EntityKinds.Datatype;

    /// <summary>The variable that an argument in parentheses is built on, if any.</summary>
    public Token? VariableIn(Token term)
    {
        tokens.Position = term.Position;
        for (int ahead = 0; ahead < term.Length; ahead++)
        {
            if (tokens.Peek(ahead).IsVariable)
            {
                return tokens.Peek(ahead);
            }
        }

        return null;
    }

    /// <summary>Null for any other atom.</summary>
    public WrittenSchemaAtom? Recognize(WrittenAtom atom)
    {
        if (atom is not { IsSimple: true, Predicate: { IsName: true, IsBare: false } name } || scope.KindsOf(name) != EntityKinds.None
            || (name.Text is [':', ..] && !document.Prefixes.ContainsKey(""))
            || scope.Expand(name) is not ((Namespaces.Rdfs + "subClassOf" or Namespaces.Rdfs + "subPropertyOf"
                or Namespaces.Rdfs + "domain" or Namespaces.Rdfs + "range") and string iri))
        {
            return null;
        }

        if (atom.Arguments.Select(term => VariableIn(term) ?? term).FirstOrDefault(term => term.Kind == TokenKind.Blank) is { } blank)
        {
            throw new UnsupportedSyntaxException(
                blank.Origin, $"{blank.Quoted} is existential, and cannot be answered exactly in a schema atom. Write ?{blank.Text}");
        }

        return atom.Arguments.Length == 2
            ? new(atom, iri[Namespaces.Rdfs.Length..])
            : throw new SyntaxException(name.Origin, $"{name.Quoted} has two arguments");
    }

    /// <summary>
    /// Whether the atom may be about a role, a data role or either, given the sorts that its variables are known to have.
    /// </summary>
    public bool[] Readings(WrittenSchemaAtom atom, Func<Token, bool?> isData)
    {
        bool Fits((Token Term, EntityKinds Kind) side) => side.Term switch
        {
            { IsVariable: true } => isData(side.Term) != !IsData(side.Kind),
            { IsName: true } => scope.KindsOf(side.Term).HasFlag(side.Kind),
            _ => IsData(side.Kind) == StartsDataRange(side.Term) && side.Kind != EntityKinds.DataRole,
        };
        return Array.FindAll<bool>(atom.Relation == "subClassOf" ? [false] : [false, true], isAboutData =>
            atom.Sides(isAboutData).All(Fits));
    }

    public Atom Build(WrittenSchemaAtom atom, bool isAboutData)
    {
        Construct[] sides = [.. atom.Sides(isAboutData).Select(side => Term(side.Term, side.Kind))];
        Axiom axiom = (sides[0], sides[1]) switch
        {
            (Concept sub, Concept super) => Axiom.SubConcept(sub, super),
            (Role sub, Role super) => Axiom.SubRole(sub, super),
            (DataRole sub, DataRole super) => Axiom.SubRole(sub, super),
            (Role role, Concept concept) => atom.Relation == "domain" ? Axiom.Domain(role, concept) : Axiom.Range(role, concept),
            (DataRole role, Concept concept) => Axiom.Domain(role, concept),
            _ => Axiom.Range((DataRole)sides[0], (DataRange)sides[1]),
        };
        return atom.Written.IsNegated ? !axiom.AsAtom() : axiom.AsAtom();
    }

    /// <summary>An element term in parentheses, as an individual.</summary>
    public IndividualTerm Argument(Token group) => Element(group) is var term && term is Concept concept
        ? concept.AsIndividual()
        : ((Role)term).AsIndividual();

    private bool StartsDataRange(Token group)
    {
        tokens.Position = group.Position;
        return group.Kind == TokenKind.Group && VariableIn(group) is null && read.StartsDataRange(0);
    }

    private Construct Term(Token term, EntityKinds kind)
    {
        if (term.Kind != TokenKind.Group)
        {
            string name = term.IsVariable ? term.Text : term.IsName ? scope.Resolve(term, kind) : throw Misplaced(term, kind);
            return kind switch
            {
                EntityKinds.Concept => term.IsVariable ? new ConceptVariable(name) : new ConceptName(name),
                EntityKinds.Role => term.IsVariable ? new RoleVariable(name) : new RoleName(name),
                EntityKinds.DataRole => term.IsVariable ? new DataRoleVariable(name) : new DataRoleName(name),
                _ => term.IsVariable ? new DatatypeVariable(name) : new Datatype(name),
            };
        }

        if (VariableIn(term) is not null)
        {
            Construct element = Element(term);
            return (element, kind) is (Concept, EntityKinds.Concept) or (Role, EntityKinds.Role) ? element : throw Misplaced(term, kind);
        }

        tokens.Position = term.Position;
        Construct expression = kind switch
        {
            EntityKinds.Concept => read.Concept(),
            EntityKinds.Role => read.Role(),
            EntityKinds.Datatype => read.DataRange(),
            _ => throw Misplaced(term, kind),
        };
        return tokens.Position == term.Position + term.Length ? expression : throw tokens.Expected("',' or ')'");
    }

    private static SyntaxException Misplaced(Token term, EntityKinds kind) =>
        new(term.Origin, $"expected {BuiltInNames.DescribeOne(kind)}, found {term.Quoted}");

    /// <summary>Reads <c>(inverse r)</c>, <c>(r some Thing)</c> or <c>(inverse r some Thing)</c>, where r may be a variable.</summary>
    private Construct Element(Token group)
    {
        SyntaxException NoElement() => new(
            group.Origin, "only (inverse r), (r some Thing) and (inverse r some Thing) can be an individual or hold a variable");
        tokens.Position = group.Position + 1;
        bool isInverse = tokens.Skip("inverse"), isEnclosed = isInverse && tokens.Skip("(");
        Role role = tokens.Take() switch
        {
            { Kind: TokenKind.Variable } variable => new RoleVariable(variable.Text),
            { Kind: TokenKind.Blank } blank => RoleVariable.Existential(blank.Text),
            { IsName: true } name => new RoleName(scope.Resolve(name, EntityKinds.Role)),
            _ => throw NoElement(),
        };
        bool isClosed = !isEnclosed || tokens.Skip(")"), isSome = tokens.Skip("some");
        if (!isClosed || (isSome && !(tokens.Take() is { IsName: true } top && scope.Resolve(top, EntityKinds.Concept) == Concept.Top.Iri))
            || tokens.Position != group.Position + group.Length - 1)
        {
            throw NoElement();
        }

        role = isInverse ? role.Inverse() : role;
        return isSome ? role.Some() : role;
    }
}
