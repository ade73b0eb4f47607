using Setreason.Model;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Manchester;

/// <summary>
/// Works out which written atoms are about values and which about individuals, and builds them. An atom is of one sort with
/// its last argument, so each known predicate or literal settles all that it is linked to by variables.
/// </summary>
internal sealed class AtomTyper(TokenReader tokens, INameScope scope, ExpressionParser read)
{
    private readonly Dictionary<string, bool> isValueByVariable = [];

    /// <summary>Which tokens are variables, and what tells one from another.</summary>
    public required Func<Token, string?> KeyOf { get; init; }

    public required Func<Token, IndividualTerm> IndividualVariable { get; init; }

    public required Func<Token, ValueTerm> ValueVariable { get; init; }

    /// <summary>The individual that an argument stands for although it does not name one; null if there is none.</summary>
    public Func<Token, IndividualTerm?> Constant { get; init; } = _ => null;

    /// <summary>Spreads what is known until nothing more follows. It can be called again after <see cref="Assume"/>.</summary>
    public void Settle(IReadOnlyList<WrittenAtom> atoms)
    {
        ILookup<string, WrittenAtom> uses = atoms
            .SelectMany(atom => atom.Arguments.Prepend(atom.Predicate).Select(KeyOf).OfType<string>(), (atom, key) => (atom, key))
            .ToLookup(use => use.key, use => use.atom);
        var pending = new Queue<WrittenAtom>(atoms);
        while (pending.TryDequeue(out WrittenAtom? atom))
        {
            foreach ((Token term, bool isValue) in Demands(atom))
            {
                if (KeyOf(term) is { } key && Assume(term, isValue))
                {
                    uses[key].ToList().ForEach(pending.Enqueue);
                }
            }
        }
    }

    /// <summary>Gives a variable its sort, and says whether that is news. A predicate variable has the sort of its last argument.</summary>
    public bool Assume(Token variable, bool isValue)
    {
        string key = KeyOf(variable)!;
        bool isNews = isValueByVariable.TryAdd(key, isValue);
        return isValueByVariable[key] == isValue
            ? isNews
            : throw new SyntaxException(variable.Origin, $"{variable.Quoted} is used both with individuals and with values");
    }

    /// <summary>Whether the atom's last argument is a value; null while nothing settles it.</summary>
    public bool? IsAboutValues(WrittenAtom atom) =>
        IsBuiltIn(atom) ? true
        : atom.IsEquality ? IsValue(atom.Arguments[0]) ?? IsValue(atom.Arguments[1])
        : SortOfPredicate(atom) ?? IsValue(atom.Arguments[^1]);

    public Atom Build(WrittenAtom atom)
    {
        int resume = tokens.Position;
        tokens.Position = atom.Position;
        Atom built = BuildPositive(atom, IsAboutValues(atom) ?? false);
        tokens.Position = resume;
        return atom.IsNegated ? !built : built;
    }

    public bool? IsValue(Token term) =>
        KeyOf(term) is not { } key ? term.IsLiteral : isValueByVariable.TryGetValue(key, out bool known) ? known : null;

    /// <summary>
    /// A name that is no entity is a built-in if it has the standard namespace, or arguments that nothing else could take.
    /// </summary>
    private bool IsBuiltIn(WrittenAtom atom) =>
        atom is { IsSimple: true, Predicate.IsName: true }
        && scope.KindsOf(atom.Predicate) == EntityKinds.None
        && ((!atom.Predicate.IsBare && scope.Expand(atom.Predicate).StartsWith(Namespaces.Swrlb, StringComparison.Ordinal))
            || atom.Arguments.Length > 2
            || (atom.Arguments is [var first, _] && IsValue(first) == true));

    private IEnumerable<(Token Term, bool IsValue)> Demands(WrittenAtom atom)
    {
        if (IsBuiltIn(atom))
        {
            return atom.Arguments.Select(argument => (argument, true));
        }

        if (atom.Arguments.Length is 0 or > 2)
        {
            throw new SyntaxException(atom.Predicate.Origin, "an atom has one argument or two");
        }

        // A name that is not known yet may prove to be a built-in, whose first argument is a value.
        bool isPair = atom is { IsEquality: false, Arguments.Length: 2 }
            && !(atom is { IsSimple: true, Predicate.IsName: true } && scope.KindsOf(atom.Predicate) == EntityKinds.None);
        IEnumerable<(Token, bool)> subject = isPair ? [(atom.Arguments[0], false)] : [];
        return IsAboutValues(atom) is { } isValue
            ? subject.Append((atom.Arguments[^1], isValue)).Append((atom.IsEquality ? atom.Arguments[0] : atom.Predicate, isValue))
            : subject;
    }

    private bool? SortOfPredicate(WrittenAtom atom)
    {
        if (!atom.IsSimple)
        {
            return atom.Arguments.Length == 1 && read.StartsDataRange(atom.Position - tokens.Position);
        }

        if (atom.Predicate.IsVariable)
        {
            return IsValue(atom.Predicate);
        }

        EntityKinds kinds = scope.KindsOf(atom.Predicate);
        (bool ofValues, bool ofIndividuals) = atom.Arguments.Length == 1
            ? (kinds.HasFlag(EntityKinds.Datatype), kinds.HasFlag(EntityKinds.Concept))
            : (kinds.HasFlag(EntityKinds.DataRole), kinds.HasFlag(EntityKinds.Role));
        return ofValues == ofIndividuals ? null : ofValues;
    }

    private Atom BuildPositive(WrittenAtom atom, bool isAboutValues)
    {
        ImmutableArray<Token> arguments = atom.Arguments;
        if (IsBuiltIn(atom))
        {
            string iri = atom.Predicate.IsBare ? Namespaces.Swrlb + atom.Predicate.Text : scope.Expand(atom.Predicate);
            return new BuiltInAtom(iri, [.. arguments.Select(Value)]);
        }

        (Token first, Token last) = (arguments[0], arguments[^1]);
        if (atom.IsEquality)
        {
            return isAboutValues ? Value(first).SameAs(Value(last)) : Individual(first).SameAs(Individual(last));
        }

        Construct predicate = Predicate(arguments.Length == 1, isAboutValues);
        return predicate switch
        {
            _ when tokens.Position != atom.Position + atom.Length => throw tokens.Expected("the atom's arguments"),
            Concept concept => concept.Of(Individual(first)),
            DataRange range => range.Of(Value(first)),
            Role role => role.Of(Individual(first), Individual(last)),
            _ => ((DataRole)predicate).Of(Individual(first), Value(last)),
        };
    }

    private Construct Predicate(bool isUnary, bool isAboutValues)
    {
        Token? variable = tokens.Next.IsVariable ? tokens.Take() : null;
        return (isUnary, isAboutValues, variable) switch
        {
            (true, false, null) => read.Concept(),
            (true, true, null) => read.DataRange(),
            (false, false, null) => read.Role(),
            (false, true, null) => read.DataRole(),
            (true, false, { Kind: TokenKind.Variable }) => new ConceptVariable(variable.Text),
            (true, true, { Kind: TokenKind.Variable }) => new DatatypeVariable(variable.Text),
            (false, false, { Kind: TokenKind.Variable }) => new RoleVariable(variable.Text),
            (false, true, { Kind: TokenKind.Variable }) => new DataRoleVariable(variable.Text),
            (true, false, _) => ConceptVariable.Existential(variable.Text),
            (false, false, _) => RoleVariable.Existential(variable.Text),
            (false, true, _) => DataRoleVariable.Existential(variable.Text),
            _ => throw new UnsupportedSyntaxException(variable.Origin, "a datatype cannot be existential"),
        };
    }

    public IndividualTerm Individual(Token term)
    {
        if (KeyOf(term) is not null)
        {
            Assume(term, isValue: false);
            return IndividualVariable(term);
        }

        return Constant(term) is { } constant ? constant
            : term.Kind == TokenKind.Blank ? scope.Blank(term)
            : term is { IsName: true, IsLiteral: false } ? read.Individual(term)
            : throw new SyntaxException(term.Origin, $"expected an individual, found {term.Quoted}");
    }

    public ValueTerm Value(Token term) =>
        KeyOf(term) is not null ? ValueVariable(term)
        : term.IsLiteral ? read.Literal(term)
        : throw new SyntaxException(term.Origin, $"expected a value, found {term.Quoted}");
}
