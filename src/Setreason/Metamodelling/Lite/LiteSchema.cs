using System.Collections.Concurrent;
using Setreason.Datatypes;
using Setreason.Model;
using Setreason.Translation;

namespace Setreason.Metamodelling;

/// <summary>A concept ∃R.F on the right of an axiom. It gives each of its members an unnamed successor.</summary>
internal sealed record Generator(Concept Concept, Construct Role, Construct Filler);

/// <summary>Atoms that hold together in no model.</summary>
internal sealed record Constraint(Statement Statement, ImmutableArray<AtomParts> Atoms);

/// <summary>
/// A DL-Lite_R schema as a graph of inclusions between concepts and between roles, which describes the canonical model: the
/// stated facts, with a tree of unnamed successors under each individual. Once it has been read, it is safe to share.
/// </summary>
internal sealed class LiteSchema(IEnumerable<Statement> statements, ReasonerLimits limits)
{
    private readonly DataRanges ranges = new(statements, limits);
    private readonly Graph upward = new(), downward = new();
    private readonly Dictionary<Construct, Generator> generators = [];
    private readonly Dictionary<Construct, ValueSet> rangeOfRole = [];
    private readonly ConcurrentDictionary<Generator, HashSet<Construct>> types = new();
    private ILookup<Generator, Generator>? parents;

    public ReasonerLimits Limits => limits;

    public IEnumerable<Generator> Generators => generators.Values;

    public List<Constraint> Constraints { get; } = [];

    /// <summary>The concept or role, and all that the axioms put above it.</summary>
    public IReadOnlySet<Construct> Above(Construct node) => upward.From(node);

    /// <summary>The concept or role, and all that the axioms put below it.</summary>
    public IReadOnlySet<Construct> Below(Construct node) => downward.From(node);

    /// <summary>The concepts that hold of a generator's successor.</summary>
    public IReadOnlySet<Construct> TypeOf(Generator generator) => types.GetOrAdd(
        generator, own => own.Role is Role role ? [Concept.Top, .. Above(role.Inverse().Some()), .. Above(own.Filler)] : []);

    public IEnumerable<Generator> ChildrenOf(Generator generator) =>
        TypeOf(generator).Select(concept => generators.GetValueOrDefault(concept)).OfType<Generator>();

    /// <summary>The generators, and those in whose trees one of them is used.</summary>
    public List<Generator> AncestorsOf(IEnumerable<Generator> descendants)
    {
        parents ??= Generators.SelectMany(ChildrenOf, (parent, child) => (parent, child)).ToLookup(link => link.child, link => link.parent);
        return Reach(descendants, child => parents[child]);
    }

    /// <summary>The values of a range; null if they are not fixed.</summary>
    public ValueSet? ValuesOf(DataRange range)
    {
        lock (ranges)
        {
            try
            {
                return ranges.ValuesOf(range);
            }
            catch (UntranslatableException)
            {
                return null;
            }
        }
    }

    /// <summary>What an unnamed value of the data role, in the filler, may be.</summary>
    public ValueSet? ValuesOf(Construct role, DataRange filler) => upward.Search(role).Aggregate(
        ValuesOf(filler), (values, super) => rangeOfRole.TryGetValue(super, out ValueSet? range) ? values?.Intersect(range) : values);

    public DataRange? DefinitionOf(Datatype datatype) => ranges.DefinitionOf(datatype);

    public void Link(Construct sub, Construct super)
    {
        upward.Add(sub, super);
        downward.Add(super, sub);
    }

    public void Restrict(DataRoleName role, ValueSet values) =>
        rangeOfRole[role] = rangeOfRole.TryGetValue(role, out ValueSet? known) ? known.Intersect(values) : values;

    public void Add(Generator generator) => generators.TryAdd(generator.Concept, generator);

    private static List<T> Reach<T>(IEnumerable<T> starts, Func<T, IEnumerable<T>> next)
    {
        HashSet<T> seen = [];
        List<T> reached = [.. starts.Where(seen.Add)];
        for (int i = 0; i < reached.Count; i++)
        {
            reached.AddRange(next(reached[i]).Where(seen.Add));
        }

        return reached;
    }

    private sealed class Graph
    {
        private readonly Dictionary<Construct, List<Construct>> edges = [];
        private readonly ConcurrentDictionary<Construct, HashSet<Construct>> closures = new();

        public void Add(Construct from, Construct to) => (edges.GetValueOrDefault(from) ?? (edges[from] = [])).Add(to);

        public List<Construct> Search(Construct start) => Reach([start], node => edges.GetValueOrDefault(node) ?? []);

        public HashSet<Construct> From(Construct start) =>
            edges.ContainsKey(start) ? closures.GetOrAdd(start, node => [.. Search(node)]) : [start];
    }
}
