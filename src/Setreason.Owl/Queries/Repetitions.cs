using Setreason.Owl.Manchester;

namespace Setreason.Owl.Queries;

/// <summary>Finds the <c>*</c> and <c>+</c> of paths, which the lexer takes for letters, as in <c>C++</c>.</summary>
internal static class Repetitions
{
    public static List<Token> SetApart(IEnumerable<Token> written, QueryScope scope)
    {
        List<Token> tokens = [];
        foreach (Token token in written)
        {
            if (token.Is("(") && tokens is [.., { IsVariable: true, Text: [.., '*' or '+'] } variable])
            {
                throw new SyntaxException(variable.Origin, "a variable cannot stand in a path");
            }

            if (token is { Kind: TokenKind.Word, Text: [_, .., '*' or '+'] } && !scope.IsKnown(token))
            {
                tokens.Add(token with { Text = token.Text[..^1] });
                tokens.Add(token with { Kind = TokenKind.Mark, Text = token.Text[^1..] });
                continue;
            }

            bool isRepetition = token is { Kind: TokenKind.Word, Text: "*" or "+" }
                && tokens is [.., { Kind: TokenKind.Iri or TokenKind.Label } or { Kind: TokenKind.Mark, Text: ")" }];
            tokens.Add(isRepetition ? token with { Kind = TokenKind.Mark } : token);
        }

        return tokens;
    }
}
