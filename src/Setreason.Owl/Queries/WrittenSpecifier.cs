using Setreason.Model;
using Setreason.Owl.Manchester;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Queries;

/// <summary>What follows <c>@</c> in an atom of a query, before the sorts of its variables are known.</summary>
/// <param name="Sign">The <c>@</c>.</param>
/// <param name="Variable">The variable for the whole set; null if there is a list.</param>
/// <param name="Pairs">The attributes, each with its value or with <c>+</c>.</param>
/// <param name="IsOpen">Whether the list ends with <c>...</c>.</param>
internal sealed record WrittenSpecifier(Token Sign, Token? Variable, ImmutableArray<(Token Attribute, Token Value)> Pairs, bool IsOpen)
{
    /// <summary>The variables that stand for attributes' values.</summary>
    public IEnumerable<Token> ValueVariables => Pairs.Select(pair => pair.Value).Where(value => value.IsVariable);

    /// <summary>Null if no <c>@</c> comes next.</summary>
    public static WrittenSpecifier? Read(TokenReader tokens)
    {
        Token sign = tokens.Next;
        if (!tokens.Skip("@"))
        {
            return null;
        }

        if (tokens.Next.IsVariable)
        {
            return new(sign, Reported(tokens.Take(), "[...]"), [], IsOpen: false);
        }

        if (!tokens.Skip("["))
        {
            throw tokens.Expected("'[' or a variable after '@'");
        }

        List<(Token, Token)> pairs = [];
        bool isOpen = false;
        if (!tokens.Next.Is("]"))
        {
            do
            {
                isOpen = tokens.Skip("...") || tokens.Skip("…");
                if (!isOpen)
                {
                    pairs.Add((Attribute(tokens), Value(tokens)));
                }
            }
            while (!isOpen && tokens.Skip(","));
        }

        return tokens.Skip("]") ? new(sign, null, [.. pairs], isOpen) : throw tokens.Expected(isOpen ? "']'" : "',' or ']'");
    }

    /// <summary>The atom, with its predicate under this specifier.</summary>
    public Atom Annotate(Atom atom, AtomTyper typer, QueryScope scope, AnnotatedNames names)
    {
        Specifier specifier = Variable is not null ? new SetVariable(Variable.Text)
            : IsOpen ? AnnotationSet.Open(Pairs.Select(Pair))
            : AnnotationSet.Closed(Pairs.Select(Pair));
        Atom positive = atom is NegatedAtom negated ? negated.Operand : atom;
        Atom annotated = names.Annotate(positive, specifier, Sign.Origin) ?? throw Misplaced();
        return atom is NegatedAtom ? !annotated : annotated;

        AttributeValue Pair((Token Attribute, Token Value) pair)
        {
            var attribute = new Individual(scope.Resolve(pair.Attribute, EntityKinds.Individual));
            return pair.Value.Is("+") ? attribute.IsSome()
                : typer.IsValue(pair.Value) == true ? attribute.Is(typer.Value(pair.Value))
                : attribute.Is(typer.Individual(pair.Value));
        }
    }

    public SyntaxException Misplaced() => new(Sign.Origin, "only the name of a class or a property, or its inverse, can be annotated");

    // A colon is part of a word, so it comes with a bare or prefixed name, and on its own after any other.
    private static Token Attribute(TokenReader tokens)
    {
        if (tokens.Next is { Kind: TokenKind.Word or TokenKind.Section, Text: [_, .., ':'] } word)
        {
            return tokens.Take() with { Kind = TokenKind.Word, Text = word.Text[..^1] };
        }

        Token name = tokens.TakeName("an attribute or '...'");
        return tokens.Skip(":")
            ? name
            : throw new SyntaxException(name.Origin, $"expected an attribute, a colon and a space, as in [end: 1974], found {name.Quoted}");
    }

    private static Token Value(TokenReader tokens) =>
        tokens.Next is { IsName: true } or { IsVariable: true } or { Kind: TokenKind.String }
            ? Reported(tokens.Take(), "+")
            : throw tokens.Expected("a variable, an individual, a literal or '+'");

    private static Token Reported(Token term, string instead) => term.Kind != TokenKind.Blank
        ? term
        : throw new UnsupportedSyntaxException(
            term.Origin, $"{term.Quoted} is existential, and cannot stand for annotations. Write ?{term.Text} or {instead}");
}
