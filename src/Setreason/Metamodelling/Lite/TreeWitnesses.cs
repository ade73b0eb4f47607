using System.Numerics;
using Setreason.Datatypes;
using Setreason.Model;
using Setreason.Translation;
using static Setreason.Querying.QueryShape;

namespace Setreason.Metamodelling;

/// <summary>
/// A way to match some existential variables in the unnamed tree under one individual. A set of terms has a bit for each.
/// </summary>
/// <param name="Inside">The variables that are in the tree. Every atom that has one of them is matched.</param>
/// <param name="Roots">The other terms of those atoms, which must all be that individual.</param>
/// <param name="Names">What that takes the variable predicates to be.</param>
internal sealed record Witness(BigInteger Inside, BigInteger Roots, ImmutableDictionary<Construct, Construct> Names)
{
    public bool Equals(Witness? other) =>
        other is not null && Inside == other.Inside && Roots == other.Roots && Names.Count == other.Names.Count
            && Names.All(other.Names.Contains);

    public override int GetHashCode() =>
        Names.Aggregate(HashCode.Combine(Inside, Roots), (hash, name) => hash ^ HashCode.Combine(name.Key, name.Value));

    /// <summary>The names of both; null if they differ on a variable.</summary>
    public ImmutableDictionary<Construct, Construct>? NamesWith(IEnumerable<KeyValuePair<Construct, Construct>> more) =>
        more.All(name => Names.GetValueOrDefault(name.Key, name.Value) == name.Value) ? Names.SetItems(more) : null;
}

/// <summary>
/// Finds the tree witnesses of a conjunctive query, in the sense of Kikot, Kontchakov and Zakharyaschev, "Conjunctive Query
/// Answering with OWL 2 QL". A variable predicate takes the names that the tree has at its place, and no other is tried.
/// </summary>
internal sealed class TreeWitnesses
{
    private readonly LiteSchema schema;
    private readonly AtomParts[] atoms;
    private readonly Interner<Construct> terms = new();
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(Construct, Generator, BigInteger), HashSet<Witness>> known = [];

    public TreeWitnesses(LiteSchema schema, IEnumerable<AtomParts> atoms, CancellationToken cancellation)
    {
        (this.schema, this.cancellation) = (schema, cancellation);

        // Edges come first, since they rule out most generators.
        this.atoms = [.. atoms.Where(HasExistential).OrderBy(atom => atom.Predicate is Concept or DataRange)];
    }

    /// <summary>The witnesses, each with the generators whose trees hold it.</summary>
    public ILookup<Witness, Generator> Find()
    {
        ILookup<bool, Construct> byIsExistential = atoms.SelectMany(atom => atom.Arguments).Distinct().ToLookup(IsExistential);
        BigInteger named = byIsExistential[false].Aggregate(BigInteger.Zero, (set, term) => set | BitOf(term));
        return (from variable in byIsExistential[true]
                from generator in schema.Generators
                from witness in Embed(variable, generator, named)
                select (witness, generator)).Distinct().ToLookup(entry => entry.witness, entry => entry.generator);
    }

    public BigInteger BitOf(Construct term) => BigInteger.One << terms.Intern(term);

    public bool Has(BigInteger set, Construct term) => !(set & BitOf(term)).IsZero;

    public IEnumerable<Construct> TermsIn(BigInteger set) => [.. terms.Items.Where(term => Has(set, term))];

    /// <summary>
    /// The witnesses that put the variable at the generator's successor, and none of <paramref name="outside"/> in its tree.
    /// </summary>
    private HashSet<Witness> Embed(Construct variable, Generator generator, BigInteger outside)
    {
        schema.Limits.CheckStack();
        if (variable is ValueTerm != generator.Role is DataRole)
        {
            return [];
        }

        if (known.TryGetValue((variable, generator, outside), out HashSet<Witness>? found))
        {
            return found;
        }

        found = [];
        var start = new Partial(new(BitOf(variable), 0, ImmutableDictionary<Construct, Construct>.Empty), BitOf(variable), 0);
        HashSet<Partial> seen = [start];
        var pending = new Queue<Partial>(seen);
        while (pending.TryDequeue(out Partial? state))
        {
            cancellation.ThrowIfCancellationRequested();
            int next = NextAtom(state);
            if (next < 0)
            {
                found.Add(state.Witness);
                schema.Limits.CheckRewritings(found.Count);
                continue;
            }

            foreach (Partial extended in Match(atoms[next], state with { Done = state.Done | (BigInteger.One << next) }, generator, outside)
                .Where(seen.Add))
            {
                pending.Enqueue(extended);
            }
        }

        return known[(variable, generator, outside)] = found;
    }

    /// <summary>An atom at the successor that is not yet matched, there or deeper in the tree; -1 if there is none.</summary>
    private int NextAtom(Partial state)
    {
        BigInteger deeper = state.Witness.Inside & ~state.Here;
        for (int i = 0; i < atoms.Length; i++)
        {
            BigInteger ends = BitOf(atoms[i].First) | BitOf(atoms[i].Second);
            if ((state.Done >> i).IsEven && !(ends & state.Here).IsZero && (ends & deeper).IsZero)
            {
                return i;
            }
        }

        return -1;
    }

    private IEnumerable<Partial> Match(AtomParts atom, Partial state, Generator generator, BigInteger outside)
    {
        if (atom.Predicate is DataRange range)
        {
            return AlwaysIn(generator, range) ? [state] : [];
        }

        if (atom.Predicate is Concept concept)
        {
            return Naming(state, concept, schema.TypeOf(generator));
        }

        // The tree has no loops, so the other end is the parent or a child.
        bool leaves = Has(state.Here, atom.First);
        Construct other = leaves ? atom.Second : atom.First;
        if (Has(state.Here, other))
        {
            return [];
        }

        Witness witness = state.Witness;
        Partial upward = state with { Witness = witness with { Roots = witness.Roots | BitOf(other) } };
        BigInteger above = outside | witness.Roots;
        return Naming(upward, atom.Predicate!, RolesOf(generator, isDownward: !leaves)).Concat(
            from child in Has(above, other) ? [] : schema.ChildrenOf(generator)
            where Naming(state, atom.Predicate!, RolesOf(child, isDownward: leaves)).Any()
            from below in Embed(other, child, above | witness.Inside)
            where (below.Roots & (above | (witness.Inside & ~state.Here))).IsZero
            let names = witness.NamesWith(below.Names)
            where names is not null
            select state with
            {
                Witness = new(witness.Inside | below.Inside | below.Roots, witness.Roots, names),
                Here = state.Here | below.Roots,
            });
    }

    /// <summary>The roles that hold along a generator's edge, from the parent to the child or the other way.</summary>
    private IReadOnlySet<Construct> RolesOf(Generator generator, bool isDownward) =>
        isDownward ? schema.Above(generator.Role)
        : generator.Role is Role role ? schema.Above(role.Inverse())
        : ImmutableHashSet<Construct>.Empty;

    /// <summary>The ways for a predicate to be one of those that hold.</summary>
    private static IEnumerable<Partial> Naming(Partial state, Construct predicate, IReadOnlySet<Construct> holding)
    {
        if (predicate is not IVariable)
        {
            return holding.Contains(predicate) || (predicate is ConceptUnion && holding.Overlaps(predicate.Parts)) ? [state] : [];
        }

        return from name in holding
               where name is IEntity && Conjunctive.IsOrdinary(name) && name is DataRole == predicate is DataRole
               let names = state.Witness.NamesWith([new(predicate, name)])
               where names is not null
               select state with { Witness = state.Witness with { Names = names } };
    }

    /// <summary>
    /// Whether the unnamed value must be in the range. If not, it is taken to be one that is in no range that it can avoid.
    /// </summary>
    private bool AlwaysIn(Generator generator, DataRange range)
    {
        ValueSet values = schema.ValuesOf(generator.Role, (DataRange)generator.Filler)!;
        ValueSet Without(DataRange other) => values.Intersect(schema.ValuesOf(other)!.Complement());
        if (Without(range).IsEmpty)
        {
            return true;
        }

        ValueSet inNone = atoms.Select(atom => atom.Predicate).OfType<DataRange>().Select(Without).Where(rest => !rest.IsEmpty)
            .Aggregate((one, other) => one.Intersect(other));
        return inNone.IsInfinite
            ? false
            : throw new UntranslatableException($"its data ranges split the values of {generator.Concept} into cases");
    }

    /// <param name="Witness">The match so far.</param>
    /// <param name="Here">The variables at the successor itself.</param>
    /// <param name="Done">The atoms at the successor that are matched.</param>
    private sealed record Partial(Witness Witness, BigInteger Here, BigInteger Done);
}
