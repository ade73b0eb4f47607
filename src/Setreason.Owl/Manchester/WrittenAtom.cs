using Setreason.Owl.Queries;

namespace Setreason.Owl.Manchester;

/// <summary>An atom of a rule or a query as it is written, before the sorts of its variables are known.</summary>
/// <param name="IsNegated">Whether it has <c>not</c> before it, or is an inequality.</param>
/// <param name="Predicate">The predicate's first token; the sign of an equality.</param>
/// <param name="Position">Where that token is.</param>
/// <param name="Length">How many tokens the predicate has.</param>
/// <param name="Arguments">One token each.</param>
internal sealed record WrittenAtom(bool IsNegated, Token Predicate, int Position, int Length, ImmutableArray<Token> Arguments)
{
    public bool IsEquality { get; private init; }

    /// <summary>What follows <c>@</c> after the predicate of a query.</summary>
    public WrittenSpecifier? Specifier { get; private init; }

    /// <summary>Whether the predicate is one name or one variable.</summary>
    public bool IsSimple => Length == 1 && !IsEquality;

    /// <summary>Reads atoms with <c>^</c> or commas between them.</summary>
    public static List<WrittenAtom> Conjunction(TokenReader tokens, Func<Token, bool> isDeclared, bool isQuery = false)
    {
        List<WrittenAtom> atoms = [];
        do
        {
            atoms.Add(Read(tokens, isDeclared, isQuery));
        }
        while (tokens.Skip("^") || tokens.Skip(","));
        return atoms;
    }

    private static WrittenAtom Read(TokenReader tokens, Func<Token, bool> isDeclared, bool isQuery)
    {
        bool isNegated = false;
        while (tokens.Skip("not"))
        {
            isNegated = !isNegated;
        }

        (Token first, int position) = (tokens.Next, tokens.Position);
        if (tokens.Peek(1) is var sign && (sign.Is("=") || sign.Is("!=")))
        {
            Token left = Argument(tokens, isQuery);
            tokens.Take();
            return new WrittenAtom(isNegated ^ sign.Is("!="), sign, position, 1, [left, Argument(tokens, isQuery)]) { IsEquality = true };
        }

        SkipPredicate(tokens, isQuery);
        tokens.Position += tokens.Next.IsRepetition ? 1 : 0;
        int length = tokens.Position - position;
        WrittenSpecifier? specifier = isQuery ? WrittenSpecifier.Read(tokens) : null;
        tokens.Require("(");
        ImmutableArray<Token> arguments = tokens.ListUntil(")", () => Argument(tokens, isQuery));
        bool? isSame = length > 1 || specifier is not null || arguments.Length != 2 ? null : first.Text switch
        {
            "sameAs" or "SameAs" or "owl:sameAs" or Namespaces.Owl + "sameAs" => true,
            "differentFrom" or "DifferentFrom" or "owl:differentFrom" or Namespaces.Owl + "differentFrom" => false,
            _ => null,
        };
        return isSame is null || !first.IsName || (first.IsBare && isDeclared(first))
            ? new WrittenAtom(isNegated, first, position, length, arguments) { Specifier = specifier }
            : new WrittenAtom(isNegated ^ !isSame.Value, first, position, length, arguments) { IsEquality = true };
    }

    private static Token Argument(TokenReader tokens, bool isQuery)
    {
        (Token first, int position) = (tokens.Next, tokens.Position);
        if (isQuery && first.Is("("))
        {
            SkipBrackets(tokens, allowsVariables: true);
            return new Token(TokenKind.Group, "(…)", first.Origin) { Position = position, Length = tokens.Position - position };
        }

        return first is { IsName: true } or { IsVariable: true } or { Kind: TokenKind.String }
            ? tokens.Take()
            : throw tokens.Expected("a variable, an individual or a literal");
    }

    private static void SkipPredicate(TokenReader tokens, bool isQuery)
    {
        bool isInverse = tokens.Next.Is("inverse")
            && (tokens.Peek(1).IsName
                || (tokens.Peek(1).Is("(")
                    && tokens.Peek(tokens.AfterGroup(1)) is { Kind: TokenKind.Mark, Text: "(" or "@" or "*" or "+" }));
        tokens.Position += isInverse ? 1 : 0;
        if (tokens.Next.IsName || tokens.Next.Kind == TokenKind.Variable || (isQuery && tokens.Next.IsVariable))
        {
            tokens.Take();
            if (!tokens.Next.Is("["))
            {
                return;
            }
        }
        else if (!tokens.Next.Is("(") && !tokens.Next.Is("{"))
        {
            throw tokens.Expected("an atom");
        }

        SkipBrackets(tokens, allowsVariables: false);
    }

    private static void SkipBrackets(TokenReader tokens, bool allowsVariables)
    {
        Token opening = tokens.Next;
        int open = 0;
        do
        {
            open += tokens.Take() switch
            {
                { Kind: TokenKind.Mark, Text: "(" or "[" or "{" } => 1,
                { Kind: TokenKind.Mark, Text: ")" or "]" or "}" } => -1,
                { Kind: TokenKind.End or TokenKind.Section } =>
                    throw new SyntaxException(opening.Origin, $"this {opening.Quoted} is never closed"),
                { Kind: TokenKind.Variable } variable when !allowsVariables =>
                    throw new SyntaxException(variable.Origin, "a variable cannot stand in an expression"),
                _ => 0,
            };
        }
        while (open > 0);
    }
}
