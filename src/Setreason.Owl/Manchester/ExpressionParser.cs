using Setreason.Model;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Manchester;

/// <summary>
/// Reads Manchester class expressions and data ranges. <c>not</c> and restrictions bind tightest, then <c>and</c>, then <c>or</c>.
/// </summary>
internal sealed partial class ExpressionParser(TokenReader tokens, INameScope scope, Document document)
{
    private readonly Terms terms = document.Terms;
    private int depth;

    public Concept Concept() => Joined("or", Conjunction, operands => new ConceptUnion(operands));

    public DataRange DataRange() => Joined("or", DataConjunction, operands => new DataRangeUnion(operands));

    public Role Role()
    {
        if (tokens.Next.Is("("))
        {
            return Repeated(Parenthesised<Role>(AllowsPaths ? Path : Role));
        }

        return StartsInverse() && tokens.Skip("inverse")
            ? new InverseRole(Nested(Role))
            : Repeated(terms.Roles.Get(Name(EntityKinds.Role, "an object property")));
    }

    public DataRole DataRole() => terms.DataRoles.Get(Name(EntityKinds.DataRole, "a data property"));

    public Datatype Datatype() => terms.Datatypes.Get(Name(EntityKinds.Datatype, "a datatype"));

    public IndividualTerm Individual() =>
        tokens.Next.Kind == TokenKind.Blank ? scope.Blank(tokens.Take()) : Individual(tokens.TakeName("an individual"));

    public Individual Individual(Token name) => terms.Individuals.Get(scope.Resolve(name, EntityKinds.Individual));

    public Literal Literal() => tokens.Next.IsLiteral ? Literal(tokens.Take()) : throw tokens.Expected("a literal");

    public Literal Literal(Token token, bool isNote = false)
    {
        Datatype? datatype = token.Name switch
        {
            null => null,
            { IsBare: true } name => terms.Datatypes.Get(scope.Resolve(name, EntityKinds.Datatype)),
            var name => terms.Datatypes.Get(scope.Expand(name)),
        };
        string text = token is { Kind: TokenKind.Word, Text: [.., 'f' or 'F'] } ? token.Text[..^1] : token.Text;
        return isNote
            ? document.NoteLiteral(text, datatype, token.Language, token.Origin)
            : document.Literal(text, datatype, token.Language, token.Origin);
    }

    /// <summary>Whether the expression that starts some tokens ahead is a data range, as far as its first name or value shows.</summary>
    public bool StartsDataRange(int ahead = 0)
    {
        while (tokens.Peek(ahead).Is("(") || tokens.Peek(ahead).Is("not"))
        {
            ahead++;
        }

        (Token first, Token second) = (tokens.Peek(ahead), tokens.Peek(ahead + 1));
        return first.Is("{")
            ? second.IsLiteral
            : first.IsName && !IsRestriction(second)
                && (second.Is("[") || (scope.KindsOf(first) & (EntityKinds.Datatype | EntityKinds.Concept)) == EntityKinds.Datatype);
    }

    /// <summary>Whether a name is a data property. Where its kinds leave that open, <paramref name="evidence"/> decides.</summary>
    public bool IsDataRole(Token name, Func<bool> evidence) =>
        name.IsName && (scope.KindsOf(name) & (EntityKinds.Role | EntityKinds.DataRole)) switch
        {
            EntityKinds.Role => false,
            EntityKinds.DataRole => true,
            _ => evidence(),
        };

    private static bool IsRestriction(Token token) =>
        token is { Kind: TokenKind.Word, Text: "some" or "only" or "value" or "min" or "max" or "exactly" or "Self" or "self" };

    private string Name(EntityKinds kind, string what) => scope.Resolve(tokens.TakeName(what), kind);

    private bool StartsInverse(int ahead = 0) =>
        tokens.Peek(ahead).Is("inverse") && tokens.Peek(ahead + 1) is var after
            && (after.Is("(") || (after.IsName && !IsRestriction(after)));

    private T Joined<T>(string word, Func<T> read, Func<ImmutableArray<T>, T> join) =>
        tokens.Separated(word, read) is var operands && operands.Length == 1 ? operands[0] : join(operands);

    private T Nested<T>(Func<T> read)
    {
        T result = document.CanNest(++depth) ? read() : throw document.TooDeep(depth, tokens.Next.Origin);
        depth--;
        return result;
    }

    private T Parenthesised<T>(Func<T> read)
    {
        tokens.Require("(");
        T result = Nested(read);
        tokens.Require(")");
        return result;
    }

    private Concept Conjunction()
    {
        List<Concept> operands = [Primary()];
        while (tokens.Skip("and") || tokens.Skip("that"))
        {
            operands.Add(Primary());
        }

        return operands is [var only] ? only : new ConceptIntersection([.. operands]);
    }

    private Concept Primary()
    {
        if (tokens.Skip("not"))
        {
            return new ConceptComplement(Operand(Primary));
        }

        if (StartsInverse() || (tokens.Next.IsName && IsRestriction(tokens.Peek(1)))
            || StartsParenthesisedRole() || StartsPathRestriction())
        {
            return IsDataRole(tokens.Next, FillerIsData) && !StartsInverse() ? DataRestriction(DataRole()) : Restriction(Role());
        }

        return tokens.Next.Is("(") ? Parenthesised(Concept)
            : tokens.Skip("{") ? new Nominal(tokens.ListUntil("}", Individual))
            : terms.Concepts.Get(Name(EntityKinds.Concept, "a class expression"));
    }

    // An operand in parentheses is one level deeper, not two.
    private T Operand<T>(Func<T> read) => tokens.Next.Is("(") ? read() : Nested(read);

    /// <summary>Whether <c>(inverse r)</c> or <c>(inverse (r))</c> comes next.</summary>
    private bool StartsParenthesisedRole() =>
        tokens.Next.Is("(") && StartsInverse(1) && tokens.Peek(tokens.Peek(2).Is("(") ? 5 : 3).Is(")");

    private bool FillerIsData() => tokens.Peek(1).Text switch
    {
        "value" => tokens.Peek(2).IsLiteral,
        "some" or "only" => StartsDataRange(2),
        _ => StartsDataRange(3),
    };

    private Concept Restriction(Role role)
    {
        bool isSome = tokens.Skip("some");
        return tokens.Skip("Self") || tokens.Skip("self") ? role.Self()
            : isSome ? role.Some(Operand(Primary))
            : tokens.Skip("only") ? role.Only(Operand(Primary))
            : tokens.Skip("value") ? role.Value(Individual())
            : new CardinalityRestriction(Bound(), Count(), role, HasFiller() ? Operand(Primary) : Setreason.Concept.Top);
    }

    private Concept DataRestriction(DataRole role) =>
        tokens.Skip("some") ? role.Some(Operand(DataPrimary))
        : tokens.Skip("only") ? role.Only(Operand(DataPrimary))
        : tokens.Skip("value") ? role.Value(Literal())
        : new DataCardinalityRestriction(Bound(), Count(), role, HasFiller() ? Operand(DataPrimary) : Setreason.DataRange.Top);

    private CardinalityKind Bound() =>
        tokens.Skip("min") ? CardinalityKind.AtLeast
        : tokens.Skip("max") ? CardinalityKind.AtMost
        : tokens.Skip("exactly") ? CardinalityKind.Exactly
        : throw tokens.Expected("some, only, value, min, max or exactly");

    private int Count()
    {
        Token count = tokens.Next.Kind == TokenKind.Word ? tokens.Take() : throw tokens.Expected("a number");
        return document.Cardinality(count.Text, count.Origin);
    }

    private bool HasFiller() =>
        tokens.Next is var next && (next.Is("(") || next.Is("{") || (next.IsName && !next.Is("and") && !next.Is("or") && !next.Is("that")));

    private DataRange DataConjunction() => Joined("and", DataPrimary, operands => new DataRangeIntersection(operands));

    private DataRange DataPrimary() =>
        tokens.Skip("not") ? new DataRangeComplement(Operand(DataPrimary))
        : tokens.Next.Is("(") ? Parenthesised(DataRange)
        : tokens.Skip("{") ? new DataEnumeration(tokens.ListUntil("}", Literal))
        : WithFacets(Datatype());

    private DataRange WithFacets(Datatype datatype) =>
        tokens.Skip("[") ? new DatatypeRestriction(datatype, tokens.ListUntil("]", Facet)) : datatype;

    private Facet Facet()
    {
        Token name = tokens.Next;
        string iri = (name.Kind is TokenKind.Word or TokenKind.Mark ? name.Text : "") switch
        {
            ">=" => Namespaces.Xsd + "minInclusive",
            ">" => Namespaces.Xsd + "minExclusive",
            "<=" => Namespaces.Xsd + "maxInclusive",
            "<" => Namespaces.Xsd + "maxExclusive",
            "length" or "minLength" or "maxLength" or "pattern" or "totalDigits" or "fractionDigits" => Namespaces.Xsd + name.Text,
            "langRange" or "langPattern" => Namespaces.Rdf + "langRange",
            var word when name.Kind == TokenKind.Iri || word.Contains(':') => scope.Expand(name),
            _ => throw tokens.Expected("a facet, such as >= or maxLength"),
        };
        tokens.Take();
        return new Facet(iri, Literal());
    }
}
