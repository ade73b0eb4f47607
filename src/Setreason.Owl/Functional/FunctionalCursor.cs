using System.Buffers;
using System.Text;
using Setreason.Owl.Input;
using Setreason.Owl.Reading;
using Setreason.Owl.Structure;

namespace Setreason.Owl.Functional;

/// <summary>Walks functional syntax. The scanner stays at the start of the next token, whose bytes are looked up in place.</summary>
internal sealed class FunctionalCursor(Document document, Utf8Scanner scanner) : Cursor(document)
{
    public static readonly SearchValues<byte> WordStops = SearchValues.Create(" \t\r\n()<>\"=^@#\\"u8);

    private readonly PrefixExpander prefixes = new(document.Prefixes);
    private FactLineReader? factLines;
    private RepeatedForms? repeated;
    private Lexeme token;

    public override SourceLocation Location => scanner.Location;

    protected override string NextText => Encoding.UTF8.GetString(Token);

    protected override string EndText => "')'";

    private ReadOnlySpan<byte> Token => scanner.Rest[..token.Length];

    public override void EnterOntology()
    {
        MoveOn();
        while (Next == Form.Prefix)
        {
            Prefix();
        }

        if (Next != Form.Ontology)
        {
            throw Expected("Prefix or Ontology");
        }

        Enter();
        Document.Iri = Next == Form.Name ? Iri("an IRI") : null;
        Document.VersionIri = Next == Form.Name ? Iri("an IRI") : null;
    }

    public override bool TryStateFacts()
    {
        if (!(factLines ??= new FactLineReader(Document, scanner, prefixes)).TryReadRun())
        {
            return false;
        }

        token = default;
        MoveOn();
        return true;
    }

    public override Construct Repeated<TReader>(TReader reader, Func<TReader, Construct> read)
    {
        if (!IsAtOperand || (repeated ??= new RepeatedForms()).Find(scanner.Rest, out int length) is not { } spelling)
        {
            return read(reader);
        }

        if (spelling.Meaning is null)
        {
            return spelling.Meaning = read(reader);
        }

        token = new Lexeme(length, false);
        MoveOn();
        return spelling.Meaning;
    }

    public override string Import()
    {
        Enter();
        return Leave(Iri("an IRI"));
    }

    public override T SortedName<T>(Utf8Cache<T> names)
    {
        Enter();
        return Leave(Name(Form.Name, names, "an IRI"));
    }

    public override IriReference Reference(string what) => Name(Form.IRI, Document.Terms.References, what);

    public override AnonymousIndividual Anonymous()
    {
        AnonymousIndividual individual = Document.Anonymous(token.Name(scanner, before: 2));
        MoveOn();
        return individual;
    }

    public override Literal Literal(bool isNote = false)
    {
        SourceLocation origin = Location;

        // Most literals are plain strings that the next byte ends, and need no copy.
        if (!token.HasEscapes && scanner.Peek(token.Length) == ')')
        {
            Literal plain = Document.Literal(Token[1..^1], null, null, origin);
            MoveOn();
            return plain;
        }

        string text = token.Quoted(scanner);
        MoveOn();
        string? language = scanner.Peek() == '@' ? Language() : null;
        Datatype? datatype = language is null && Skip("^^"u8) ? Name(Form.Datatype, Document.Terms.Datatypes, "a datatype") : null;
        return isNote ? Document.NoteLiteral(text, datatype, language, origin) : Document.Literal(text, datatype, language, origin);
    }

    public override Facet Facet() => new(Iri("a facet"), Next == Form.Literal ? Literal() : throw Expected("a literal"));

    public override int EnterCardinality()
    {
        Enter();
        int count = Next == Form.Number ? Document.Cardinality(NextText, Location) : throw Expected("a number");
        MoveOn();
        return count;
    }

    public override string EnterBuiltIn()
    {
        Enter();
        return Iri("a built-in");
    }

    public override (ImmutableArray<Role> Roles, ImmutableArray<DataRole> DataRoles) KeyParts(TermReader terms)
    {
        return (Parenthesised(terms.Role), Parenthesised(terms.DataRole));

        ImmutableArray<T> Parenthesised<T>(Func<T> read)
        {
            Require("("u8);
            ImmutableArray<T> items = terms.Many(read);
            MoveOn();
            return items;
        }
    }

    protected override ReadOnlySpan<byte> NextName(Form sort, string what)
    {
        ReadOnlySpan<byte> text = Next != Form.Name ? throw Expected(what) : token.HasEscapes ? UnescapedToken() : Token;
        return scanner.Peek() == '<' ? text[1..^1]
            : prefixes.TryExpand(text, out ReadOnlySpan<byte> iri) ? iri
            : throw UndeclaredPrefix();
    }

    protected override void MovePastName() => MoveOn();

    protected override void MoveInside()
    {
        if (scanner.Peek(token.Length) == '(')
        {
            token = new Lexeme(token.Length + 1, false);
            MoveOn();
        }
        else
        {
            MoveOn();
            Require("("u8);
        }
    }

    protected override void MovePastEnd() => MoveOn();

    private void Prefix()
    {
        Enter();
        SourceLocation origin = Location;
        string name = Token is [.., (byte)':'] ? NextText[..^1] : throw Expected("a prefix that ends with ':'");
        MoveOn();
        Require("="u8);
        Document.DeclarePrefix(name, scanner.Peek() == '<' ? Iri("an IRI") : throw Expected("an IRI in angle brackets"), origin);
        Leave();
    }

    private string Iri(string what) => Name(Form.IRI, Document.Terms.Words, what);

    private string Language()
    {
        token = Lexeme.Until(scanner, WordStops, from: 1);
        string language = token.Length > 1
            ? token.Name(scanner, before: 1)
            : throw new SyntaxException(Location, "a language tag must follow '@'");
        MoveOn();
        return language;
    }

    private byte[] UnescapedToken() => Encoding.UTF8.GetBytes(token.Name(scanner));

    private SyntaxException UndeclaredPrefix() => new(Location, $"the prefix of {Messages.Quote(Token)} is not declared");

    private void Require(ReadOnlySpan<byte> mark)
    {
        if (!Skip(mark))
        {
            throw Expected(Messages.Quote(mark));
        }
    }

    private bool Skip(ReadOnlySpan<byte> mark)
    {
        bool isThere = Token.SequenceEqual(mark);
        if (isThere)
        {
            MoveOn();
        }

        return isThere;
    }

    private void MoveOn()
    {
        scanner.Advance(token.Length);
        (Next, token) = scanner.SkipTrivia() switch
        {
            '<' => (Form.Name, Lexeme.Iri(scanner)),
            ')' => (Form.End, new Lexeme(1, false)),
            '"' => (Form.Literal, Lexeme.String(scanner)),
            '^' => (Form.Unknown, new Lexeme(scanner.Peek(1) == '^' ? 2 : 1, false)),
            '(' or '>' or '=' or '@' => (Form.Unknown, new Lexeme(1, false)),
            Utf8Scanner.EndOfInput => (Form.EndOfInput, default),
            _ => Word(),
        };
    }

    private (Form Form, Lexeme Token) Word()
    {
        var word = Lexeme.Until(scanner, WordStops);
        ReadOnlySpan<byte> text = scanner.Rest[..word.Length];
        Form form = text is [(byte)'_', (byte)':', _, ..] ? Form.AnonymousIndividual
            : text.Contains((byte)':') ? Form.Name
            : text[0] is (>= (byte)'0' and <= (byte)'9') or (byte)'-' or (byte)'+' ? Form.Number
            : Keywords.Get(text).Form is var keyword and not (Form.Literal or Form.AnonymousIndividual) ? keyword
            : Form.Unknown;
        return (form, word);
    }
}
