using Setreason.Owl.Reading;

namespace Setreason.Owl.Structure;

/// <summary>
/// A place in a tree of forms. Functional syntax and OWL/XML spell the same tree, so one grammar reads both, and a cursor
/// holds all that differs between them.
/// </summary>
internal abstract class Cursor(Document document)
{
    private readonly Stack<Form> entered = new();

    public Document Document { get; } = document;

    /// <summary>What comes next: <see cref="Form.End"/> once the form that was last entered has no more items.</summary>
    public Form Next { get; protected set; }

    /// <summary>Where the next item starts.</summary>
    public abstract SourceLocation Location { get; }

    /// <summary>Whether the next item is a part of an axiom itself, and not of an expression.</summary>
    protected bool IsAtOperand => entered.Count == 2;

    protected Utf8Cache<Keyword> Keywords { get; } = new(text => new Keyword(text), keyword => keyword.Text);

    /// <summary>The next item as it is written.</summary>
    protected abstract string NextText { get; }

    /// <summary>What ends a form, for messages.</summary>
    protected abstract string EndText { get; }

    /// <summary>Moves to the first item inside the next one.</summary>
    public void Enter()
    {
        // The ontology and the axiom are not nested expressions.
        int depth = entered.Count - 1;
        if (!Document.CanNest(depth))
        {
            throw Document.TooDeep(depth, Location);
        }

        entered.Push(Next);
        MoveInside();
    }

    public void Enter(Form form)
    {
        if (Next != form)
        {
            throw Expected(form.ToString());
        }

        Enter();
    }

    /// <summary>Moves past the end of the form that was last entered.</summary>
    public void Leave()
    {
        if (Next != Form.End)
        {
            throw Expected(EndText);
        }

        entered.Pop();
        MovePastEnd();
    }

    /// <summary>Leaves the form, and hands back what was read from it.</summary>
    public T Leave<T>(T result)
    {
        Leave();
        return result;
    }

    public SetreasonException Expected(string what)
    {
        string found = Messages.Quote(NextText);
        string context = entered.TryPeek(out Form form) && form != Form.Unknown ? $" in {form}" : "";
        return new SyntaxException(Location, Next switch
        {
            Form.EndOfInput => $"the document ends where {what} was expected{context}",
            Form.Unknown when Keyword.Nearest(NextText) is { } near && near != NextText =>
                $"expected {what}{context}, found {found}. Did you mean '{near}'?",
            _ => $"expected {what}{context}, found {found}",
        });
    }

    /// <summary>Reads a name where only one sort of name can stand.</summary>
    /// <param name="sort">The element that OWL/XML has for it.</param>
    /// <param name="names">The names of that sort.</param>
    /// <param name="what">All that could stand here, for the message.</param>
    public T Name<T>(Form sort, Utf8Cache<T> names, string what)
        where T : class
    {
        T name = names.Get(NextName(sort, what));
        MovePastName();
        return name;
    }

    /// <summary>Reads the next item, which is a name with its sort spelt out: <c>Class(iri)</c> or <c>Variable(iri)</c>.</summary>
    public abstract T SortedName<T>(Utf8Cache<T> names)
        where T : class;

    public abstract IriReference Reference(string what);

    public abstract AnonymousIndividual Anonymous();

    /// <param name="isNote">Whether it is the value of an annotation.</param>
    public abstract Literal Literal(bool isNote = false);

    public abstract Facet Facet();

    /// <summary>Enters a cardinality restriction, and returns its number.</summary>
    public abstract int EnterCardinality();

    /// <summary>Enters a built-in atom, and returns its IRI.</summary>
    public abstract string EnterBuiltIn();

    /// <summary>Reads the two lists of a key.</summary>
    public abstract (ImmutableArray<Role> Roles, ImmutableArray<DataRole> DataRoles) KeyParts(TermReader terms);

    /// <summary>Reads the prefixes and the ontology's IRIs, and moves to its first item.</summary>
    public abstract void EnterOntology();

    /// <summary>With an assertion next, states it and those after it, as far as the syntax has a quick way to.</summary>
    public virtual bool TryStateFacts() => false;

    /// <summary>Reads the next item, unless the syntax has a quick way to tell that it has read the same before.</summary>
    public virtual Construct Repeated<TReader>(TReader reader, Func<TReader, Construct> read) => read(reader);

    /// <summary>Reads the next item, which is an import.</summary>
    public abstract string Import();

    /// <summary>The IRI of the next item, which must be a name of this sort. The bytes are valid until the cursor moves.</summary>
    protected abstract ReadOnlySpan<byte> NextName(Form sort, string what);

    protected abstract void MovePastName();

    protected abstract void MoveInside();

    protected abstract void MovePastEnd();
}
