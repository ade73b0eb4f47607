namespace Setreason.Owl.Manchester;

/// <summary>A token of Manchester syntax or of query text.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">Its text, without the marks of its kind and with its escapes read.</param>
/// <param name="Origin">Where it starts.</param>
internal sealed record Token(TokenKind Kind, string Text, SourceLocation Origin)
{
    /// <summary>The language of a string.</summary>
    public string? Language { get; init; }

    /// <summary>The datatype of a literal, or the name after the question mark of a variable.</summary>
    public Token? Name { get; init; }

    /// <summary>Where the tokens of a <see cref="TokenKind.Group"/> start.</summary>
    public int Position { get; init; }

    /// <summary>How many tokens a <see cref="TokenKind.Group"/> has.</summary>
    public int Length { get; init; }

    public bool IsVariable => Kind is TokenKind.Variable or TokenKind.Blank;

    public bool IsName => Kind is TokenKind.Word or TokenKind.Iri or TokenKind.Label;

    /// <summary>Whether it is a name with no prefix.</summary>
    public bool IsBare => Kind == TokenKind.Label || (Kind == TokenKind.Word && !Text.Contains(':'));

    /// <summary>Whether it is a literal where a value may stand. Elsewhere a number or a Boolean is a word like any other.</summary>
    public bool IsLiteral => Kind == TokenKind.String || (Kind == TokenKind.Word && Name is not null);

    /// <summary>Whether it is the <c>*</c> or <c>+</c> of a path.</summary>
    public bool IsRepetition => this is { Kind: TokenKind.Mark, Text: "*" or "+" };

    /// <summary>The token roughly as it was written, in quotes.</summary>
    public string Quoted => Kind switch
    {
        TokenKind.End => "the end",
        TokenKind.Iri => $"<{Messages.Quote(Text)[1..^1]}>",
        TokenKind.String => Messages.Quote($"\"{Text}\""),
        TokenKind.Variable => Messages.Quote($"?{Text}"),
        TokenKind.Blank => Messages.Quote($"_:{Text}"),
        _ => Messages.Quote(Text),
    };

    /// <summary>Whether it is this word, section keyword or mark.</summary>
    public bool Is(string text) => Kind is TokenKind.Word or TokenKind.Section or TokenKind.Mark && Text == text;
}

internal enum TokenKind
{
    End,

    /// <summary>A bare or prefixed name, a keyword such as <c>some</c>, a number or a Boolean.</summary>
    Word,

    /// <summary>A keyword that starts a frame or a section, such as <c>Class:</c>.</summary>
    Section,
    Iri,

    /// <summary>A name in single quotes.</summary>
    Label,
    String,
    Variable,

    /// <summary><c>_:name</c>: an anonymous individual, or an existential variable.</summary>
    Blank,
    Mark,

    /// <summary>An expression in parentheses, as an argument in a query.</summary>
    Group,
}
