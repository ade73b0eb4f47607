using Setreason.Model;
using Setreason.Owl.Manchester;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Queries;

/// <summary>Turns the tokens of a query into atoms whose variables have sorts.</summary>
internal sealed class QueryParser(TokenReader tokens, QueryScope scope, Document document)
{
    // Each predicate that covers roles and data roles alike doubles the number of readings.
    private const int MaxOpenPredicates = 8;

    private readonly SchemaSyntax syntax = new(tokens, scope, document);
    private readonly Dictionary<WrittenAtom, WrittenSchemaAtom> schemaAtoms = [];

    // A variable's uses as a concept, as a role and as an argument each get a sort of their own.
    private readonly Dictionary<Token, int> arityOfUse = [];
    private List<WrittenAtom> atoms = [], dataAtoms = [];

    private IEnumerable<Token> AttributeValues => dataAtoms.SelectMany(atom => atom.Specifier?.ValueVariables ?? []);

    public Query Query()
    {
        atoms = WrittenAtom.Conjunction(tokens, name => scope.KindsOf(name) != EntityKinds.None, isQuery: true);
        if (tokens.Next.Kind != TokenKind.End)
        {
            throw tokens.Expected("'^' or the end of the query");
        }

        atoms.ForEach(Survey);
        dataAtoms = atoms.FindAll(atom => !schemaAtoms.ContainsKey(atom));
        Token[] open = WithOpenAttributeValues(OpenFillers());
        Query[] readings =
            [.. Enumerable.Range(0, 1 << open.Length).SelectMany(choice => Readings(open, choice)).Take((1 << MaxOpenPredicates) + 1)];
        return readings.Length switch
        {
            0 => throw new SyntaxException(
                atoms.Find(schemaAtoms.ContainsKey)!.Predicate.Origin, "a variable here is both a role and a data role"),
            > 1 << MaxOpenPredicates => throw TooOpen(atoms[0].Predicate),
            _ => readings.Aggregate((all, next) => all.Union(next)),
        };
    }

    /// <summary>The query of the atoms as they were built, or an error at the first one that it cannot have.</summary>
    private Query Conjunction(Atom[] built)
    {
        try
        {
            return Setreason.Query.Where(built);
        }
        catch (ArgumentException error)
        {
            int faulty = Enumerable.Range(0, built.Length).First(last => IsRefused(built[..(last + 1)]));
            throw new SyntaxException(atoms[faulty].Predicate.Origin, error.Message.Split(" (Parameter ")[0], error);
        }

        static bool IsRefused(Atom[] conjunction)
        {
            try
            {
                _ = Setreason.Query.Where(conjunction);
                return false;
            }
            catch (ArgumentException)
            {
                return true;
            }
        }
    }

    private static string? NameOf(Token term) => term.Kind switch
    {
        TokenKind.Variable => "?" + term.Text,
        TokenKind.Blank => "_:" + term.Text,
        _ => null,
    };

    private static SyntaxException TooOpen(Token place) => new(place.Origin, "too many variables here may be individuals and values alike");

    private static bool IsAboutValues(Atom atom) => (atom is NegatedAtom negated ? negated.Operand : atom) is DataRoleAtom or DataRangeAtom;

    private string? KeyOf(Token term) =>
        arityOfUse.TryGetValue(term, out int arity) ? $"{(arity == 1 ? 'c' : 'r')}{NameOf(term)}" : NameOf(term);

    /// <summary>Checks the predicate, and notes which variables stand for concepts and roles.</summary>
    private void Survey(WrittenAtom atom)
    {
        foreach (Token role in atom.Arguments.Select(syntax.VariableIn).OfType<Token>())
        {
            arityOfUse[role] = 2;
        }

        if (syntax.Recognize(atom) is { } schema)
        {
            schemaAtoms[atom] = atom.Specifier is null ? schema : throw atom.Specifier.Misplaced();
            foreach ((Token variable, EntityKinds kind) in schema.Sides(isAboutData: false).Where(side => side.Term.IsVariable))
            {
                arityOfUse[variable] = kind == EntityKinds.Role ? 2 : 1;
            }
        }
        else if (atom is { IsSimple: true, Predicate.IsVariable: true })
        {
            arityOfUse[atom.Predicate] = atom.Arguments.Length;
        }
        else if (atom is { IsSimple: true, Predicate: { IsName: true } name } && scope.KindsOf(name) == EntityKinds.None)
        {
            throw !name.IsBare && name.Text is not [':', ..] && scope.Expand(name).StartsWith(Namespaces.Swrlb, StringComparison.Ordinal)
                ? new SyntaxException(name.Origin, "a built-in may stand only in a rule. To compare a value, write integer[> 17](?v)")
                : atom.Arguments.Length == 1 ? scope.Unknown(name, EntityKinds.Concept, EntityKinds.Datatype)
                : scope.Unknown(name, EntityKinds.Role, EntityKinds.DataRole);
        }
    }

    /// <summary>
    /// The variables that may be individuals and values alike: those used once, as fillers of a predicate of either sort.
    /// </summary>
    private Token[] OpenFillers()
    {
        AtomTyper typer = NewTyper();
        ILookup<string?, Token> uses = dataAtoms.SelectMany(atom => atom.Arguments).ToLookup(KeyOf);
        Token[] fillers = [.. dataAtoms
            .Where(atom => atom is { IsSimple: true, Arguments.Length: 2 } && typer.IsAboutValues(atom) is null)
            .GroupBy(atom => KeyOf(atom.Predicate) ?? (object)atom, atom => atom.Arguments[1])
            .Where(group => group.All(filler => uses[KeyOf(filler)].Count() == 1))
            .Select(group => group.First())];
        return fillers.Length <= MaxOpenPredicates ? fillers : throw TooOpen(fillers[MaxOpenPredicates]);
    }

    /// <summary>Adds the variables for attributes' values whose sort nothing settles: one of each group that must have one sort.</summary>
    private Token[] WithOpenAttributeValues(Token[] fillers)
    {
        if (!AttributeValues.Any())
        {
            return fillers;
        }

        AtomTyper typer = NewTyper();
        List<Token> open = [];
        foreach (Token variable in fillers.Concat(AttributeValues).Where(variable => typer.IsValue(variable) is null))
        {
            open.Add(open.Count < MaxOpenPredicates ? variable : throw TooOpen(variable));
            typer.Assume(variable, isValue: false);
            typer.Settle(dataAtoms);
        }

        return [.. open];
    }

    private Atom Build(WrittenAtom atom, AtomTyper typer) =>
        atom.Specifier?.Annotate(typer.Build(atom), typer, scope, document.Terms.Annotated) ?? typer.Build(atom);

    /// <summary>The queries in which each bit of <paramref name="choice"/> says whether an open filler is a value.</summary>
    private IEnumerable<Query> Readings(Token[] open, int choice)
    {
        AtomTyper typer = NewTyper();
        for (int i = 0; i < open.Length; i++)
        {
            typer.Assume(open[i], isValue: ((choice >> i) & 1) == 1);
        }

        typer.Settle(dataAtoms);
        var built = dataAtoms.ToImmutableDictionary(atom => atom, atom => Build(atom, typer));
        ImmutableDictionary<string, bool> isData = ImmutableDictionary<string, bool>.Empty.SetItems(dataAtoms
            .Where(atom => arityOfUse.ContainsKey(atom.Predicate))
            .Select(atom => KeyValuePair.Create(KeyOf(atom.Predicate)!, IsAboutValues(built[atom]))));

        // Each schema atom is read in every way that suits the atoms before it.
        var pending =
            new Stack<(ImmutableDictionary<WrittenAtom, Atom> Built, ImmutableDictionary<string, bool> IsData)>([(built, isData)]);
        while (pending.TryPop(out var reading))
        {
            if (atoms.Find(atom => !reading.Built.ContainsKey(atom)) is not { } next)
            {
                yield return Conjunction([.. atoms.Select(atom => reading.Built[atom])]);
                continue;
            }

            WrittenSchemaAtom schema = schemaAtoms[next];
            bool? Known(Token variable) => reading.IsData.TryGetValue(KeyOf(variable)!, out bool known) ? known : typer.IsValue(variable);
            foreach (bool isAboutData in syntax.Readings(schema, Known).OrderDescending())
            {
                pending.Push((
                    reading.Built.Add(next, syntax.Build(schema, isAboutData)),
                    reading.IsData.SetItems(
                        Sorts(schema, isAboutData).Select(use => KeyValuePair.Create(KeyOf(use.Variable)!, use.IsData)))));
            }
        }
    }

    private static IEnumerable<(Token Variable, bool IsData)> Sorts(WrittenSchemaAtom atom, bool isAboutData) =>
        atom.Sides(isAboutData).Where(side => side.Term.IsVariable).Select(side => (side.Term, SchemaSyntax.IsData(side.Kind)));

    /// <summary>A typer that knows all that the query leaves no choice about.</summary>
    private AtomTyper NewTyper()
    {
        var typer = new AtomTyper(tokens, scope, new ExpressionParser(tokens, scope, document) { AllowsPaths = true })
        {
            KeyOf = KeyOf,
            IndividualVariable = term =>
                term.Kind == TokenKind.Blank ? IndividualVariable.Existential(term.Text) : new IndividualVariable(term.Text),
            ValueVariable = term => term.Kind == TokenKind.Blank ? ValueVariable.Existential(term.Text) : new ValueVariable(term.Text),
            Constant = term => term.Kind == TokenKind.Group ? syntax.Argument(term) : scope.Pun(term),
        };

        // A value has no IRI to join by, and element terms are built on roles alone.
        HashSet<string?> predicates = [.. arityOfUse.Keys.Select(NameOf)];
        foreach (Token variable in dataAtoms.SelectMany(atom => atom.Arguments).Concat(AttributeValues)
            .Where(term => predicates.Contains(NameOf(term)))
            .Concat(atoms.SelectMany(atom => atom.Arguments).Select(syntax.VariableIn).OfType<Token>()))
        {
            typer.Assume(variable, isValue: false);
        }

        for (bool isNews = true; isNews;)
        {
            typer.Settle(dataAtoms);
            isNews = false;
            foreach (WrittenSchemaAtom atom in schemaAtoms.Values)
            {
                bool[] readings = syntax.Readings(atom, typer.IsValue);
                if (readings.Length == 0)
                {
                    // Building it, or else giving its variables their sorts, names the fault.
                    readings = [syntax.Readings(atom, _ => null).FirstOrDefault(scope.IsDataRole(atom.Written.Arguments[0]))];
                    syntax.Build(atom, readings[0]);
                }

                foreach ((Token variable, bool isData) in readings is [bool only] ? Sorts(atom, only) : [])
                {
                    isNews |= typer.Assume(variable, isData);
                }
            }
        }

        return typer;
    }
}
