using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Turns a knowledge base, for one question in one case, into axioms about plain names.</summary>
internal sealed class SetGrounder
{
    private readonly Census census;
    private readonly Ledger ledger;
    private readonly Instantiation instantiation;
    private readonly List<Schema> schemas;
    private readonly bool hasCopies;
    private readonly HashSet<(Extension, View, Witness)> witnessed = [];
    private List<int>? allSets;

    public SetGrounder(Census census, Features features, Ledger ledger)
    {
        (this.census, this.ledger, hasCopies) = (census, ledger, features.WithCopies.Count > 0);
        Sound = new AxiomStore { Facts = census.Terms.WithSameTerms() };
        instantiation = new Instantiation(ledger, () => AllSets, Write);
        schemas = census.Templates.ConvertAll(template => new Schema(template, ledger));
    }

    /// <summary>What follows from the knowledge base, once each made-up name is read as what it stands for.</summary>
    public AxiomStore Sound { get; }

    /// <summary>The instances that take the unnamed values of different tuples for the same. A model of these too is a real one.</summary>
    public List<Statement> Doubtful { get; } = [];

    /// <summary>Each instance, with the statement that it is of.</summary>
    public List<(Axiom Instance, Statement Source)> Sources { get; } = [];

    /// <summary>In a closed case, the elements beside those that annotations name.</summary>
    public IndividualTerm[] Spare { get; init; } = [];

    /// <summary>How many literals the knowledge base's own specifiers have.</summary>
    public int OwnLiterals { get; private set; }

    private List<int> AllSets => allSets ??= ListAllSets(new Universe(ledger.Sets, ledger.Limits));

    /// <summary>Returns, for each need of the question, what to put in its place.</summary>
    public Construct[][] Run(Question question)
    {
        var closure = new LinearClosure(ledger);
        Schema[] premises = [.. schemas];
        foreach (Schema schema in premises.Where(schema => schema.Template.Variables.Length > 0))
        {
            instantiation.Add(schema, closure.TryAdd(schema));
        }

        new AssertionListing(census, ledger, closure, Sound).Run();
        closure.Close();
        OwnLiterals = ledger.Sets.Symbols.Literals.Count;

        Schema[] goals = [.. question.Goals.Select(goal => new Schema(goal, ledger))];
        schemas.AddRange(goals);
        int[]?[] hardest = [.. goals.Select(goal => ledger.IsClosed ? null : new Counterinstance(goal, ledger).Find())];
        Construct[][] provided = [.. goals.SelectMany((goal, index) => Provide(question, goal, hardest[index]))];
        foreach (Construct name in ledger.IsClosed ? [] : census.Flow.Read.Where(question.AssumesAny))
        {
            Witness(ledger.ExtensionOf(name), View.Bare, ledger.WitnessFor(name, isShared: true), default);
        }

        foreach (Schema schema in premises.Where(schema => schema.Template.Variables.Length == 0))
        {
            Write(schema, []);
        }

        instantiation.Run();
        Sound.Others.AddRange(census.Plain);
        foreach (Extension extension in ledger.Extensions)
        {
            Link(extension);
        }

        return provided;
    }

    private List<int> ListAllSets(Universe universe) => ledger.IsClosed
        ? universe.OverDomain([.. ledger.Sets.Symbols.Names.Items.ToArray().Concat(Spare).Select(ledger.Sets.Symbols.Of).Distinct()])
        : hasCopies ? universe.OverSymbols() : universe.WithLargest([.. schemas.SelectMany(schema => schema.Tests)]);

    private IEnumerable<Construct[]> Provide(Question question, Schema goal, int[]? hardest)
    {
        if (goal.Template.Variables.Length == 0)
        {
            return goal.Uses.Where(use => question.Needs(use.Occurrence)).Select(Construct[] (use) => [NameFor(goal, use, [])]);
        }

        IEnumerable<int[]> bindings = hardest is not null
            ? [hardest]
            : Choices.OneOfEach(goal.Template.Variables.Select(_ => AllSets)).Where(goal.Allows);
        return [[.. bindings.Select(binding => Instance(goal, binding))]];
    }

    private void Write(Schema schema, int[] binding)
    {
        (Axiom instance, SourceLocation origin) = (AxiomStore.Canonical(Instance(schema, binding)), schema.Template.Source.Origin);
        Sources.Add((instance, schema.Template.Source));
        (binding.Length > 0 && IsDoubtful(schema, binding) ? Doubtful : Sound.Others).Add(new Statement(instance, origin, []));
    }

    private void Include(Construct sub, Construct super, SourceLocation origin = default) =>
        Sound.Others.Add(new Statement(Rebuilding.Inclusion(sub, super), origin, []));

    private Axiom Instance(Schema schema, int[] binding)
    {
        ledger.CountTrial();
        return schema.Template.Instantiate(Array.ConvertAll(schema.Uses, use => NameFor(schema, use, binding)));
    }

    private Construct NameFor(Schema schema, Use use, int[] binding)
    {
        if (use.Occurrence.IsBare && use.Witness is null)
        {
            return use.Name;
        }

        (Extension extension, View view) = (ledger.ExtensionOf(use.Name), use.Pattern.Evaluate(binding));
        if (use.Witness is { } witness && schema.IsRecursive(use))
        {
            Witness(extension, view, witness, schema.Template.Source.Origin);
        }
        else if (use.IsPositive && (view.IsExact || use.Witness is not null))
        {
            return Conclude(extension, use.Witness?.AllFor(view) ?? [view.Set]);
        }

        return extension.NameOf(view);
    }

    /// <summary>The name under one of the sets, which may now matter to other axioms.</summary>
    private Construct Conclude(Extension extension, int[] sets)
    {
        Array.ForEach(sets, set => instantiation.Derive(extension, set));
        return Rebuilding.Union(extension.Name, Array.ConvertAll(sets, set => extension.NameOf(new View(set))));
    }

    /// <summary>Lets the view's own name be concluded too, by saying that whatever is in it is under the witness.</summary>
    private void Witness(Extension extension, View view, Witness witness, SourceLocation origin)
    {
        if (witnessed.Add((extension, view, witness)))
        {
            Include(extension.NameOf(view), Conclude(extension, witness.AllFor(view)), origin);
        }
    }

    /// <summary>Whether the instance needs a shared value to be the same in two tuples, or puts it beside itself.</summary>
    private bool IsDoubtful(Schema schema, int[] binding)
    {
        HashSet<int> tested = [];
        foreach (Use use in schema.Uses.Where(use => !use.IsPositive && ledger.Flow.IsCompared(use.Name) && !use.Pattern.IsGround))
        {
            int[] shared = [.. ledger.Sets[use.Pattern.Evaluate(binding).Set].Select(pair => pair.Value).Where(ledger.Sets.Symbols.IsShared)
                .Distinct()];
            if ((shared.Length > 0 && use.Occurrence.Place.UnderSome) || !shared.All(tested.Add))
            {
                return true;
            }
        }

        return Array.Exists(schema.Uses, use =>
            ledger.Flow.IsCompared(use.Name) && use.Witness?.IsIn(use.Pattern.Evaluate(binding).Set) == true);
    }

    /// <summary>Gives each name for a view the tuples of the sets that fit it.</summary>
    private void Link(Extension extension)
    {
        List<Construct> names = [];
        foreach (int set in ledger.IsClosed ? AllSets : extension.Derived)
        {
            ledger.CountTrial();
            Construct own = extension.NameOf(new View(set));
            extension.FindNamesOver(set, names);
            foreach (Construct wider in names.Where(name => name != own))
            {
                Include(own, wider);
            }
        }

        foreach (View view in ledger.IsClosed ? extension.WideViews : [])
        {
            Construct[] cases = [.. AllSets.Where(set => ledger.Sets.Fits(set, view)).Select(set => extension.NameOf(new View(set)))];
            Include(extension.NameOf(view), Rebuilding.Union(extension.Name, cases));
        }

        foreach ((int set, List<Listing> listings) in extension.Listed)
        {
            ledger.Cancellation.ThrowIfCancellationRequested();
            extension.FindNamesOver(set, names);
            foreach (Construct name in names)
            {
                foreach (Listing listing in listings)
                {
                    AssertionListing.State(name, listing, Sound);
                }
            }
        }
    }
}
