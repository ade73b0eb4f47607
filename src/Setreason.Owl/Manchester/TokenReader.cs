namespace Setreason.Owl.Manchester;

/// <summary>A position in a list of tokens that ends with <see cref="TokenKind.End"/>.</summary>
internal sealed class TokenReader(IReadOnlyList<Token> tokens)
{
    public int Position { get; set; }

    public Token Next => Peek(0);

    public Token Peek(int ahead) => tokens[Math.Min(Position + ahead, tokens.Count - 1)];

    /// <summary>How far ahead the first token lies that follows the parentheses which open so far ahead.</summary>
    public int AfterGroup(int ahead)
    {
        int open = 0;
        do
        {
            open += Peek(ahead).Is("(") ? 1 : Peek(ahead).Is(")") ? -1 : 0;
        }
        while (Peek(++ahead).Kind != TokenKind.End && open > 0);
        return ahead;
    }

    public Token Take() => tokens[Math.Min(Position++, tokens.Count - 1)];

    public Token TakeName(string what) => Next.IsName ? Take() : throw Expected(what);

    public bool Skip(string text)
    {
        bool isThere = Next.Is(text);
        Position += isThere ? 1 : 0;
        return isThere;
    }

    public void Require(string text)
    {
        if (!Skip(text))
        {
            throw Expected($"'{text}'");
        }
    }

    /// <summary>Reads one item or more, with a separator between them.</summary>
    public ImmutableArray<T> Separated<T>(string separator, Func<T> read)
    {
        ImmutableArray<T>.Builder items = ImmutableArray.CreateBuilder<T>(1);
        do
        {
            items.Add(read());
        }
        while (Skip(separator));
        return items.DrainToImmutable();
    }

    /// <summary>Reads items with commas between them, and the mark that closes the list.</summary>
    public ImmutableArray<T> ListUntil<T>(string closing, Func<T> read)
    {
        ImmutableArray<T> items = Next.Is(closing) ? [] : Separated(",", read);
        return Skip(closing) ? items : throw Expected($"',' or '{closing}'");
    }

    public SyntaxException Expected(string what) => new(Next.Origin, $"expected {what}, found {Next.Quoted}");
}
