using System.Runtime.InteropServices;
using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Sorts assertions into groups by name and specifier. The tuples of all the groups lie in one array.</summary>
internal sealed class FactGrouping(int expectedCount)
{
    private const int BatchSize = 64;

    private readonly TermTable<Construct> predicates = new();
    private readonly List<(int Group, Axiom Assertion)> assertions = new(expectedCount);
    private readonly List<int> sizes = [];

    /// <summary>Takes an assertion of a name that is bare, or whose specifier lists only values.</summary>
    public bool TryAdd(Axiom axiom)
    {
        if (axiom is not (ConceptAtom or RoleAtom or DataRoleAtom))
        {
            return false;
        }

        Construct predicate = axiom.Parts[0];
        if (!predicates.TryFind(predicate, out int group))
        {
            if (predicate is IEntity ? Signature.IsTopOrBottom(predicate) : !ListsOnlyValues(predicate))
            {
                return false;
            }

            group = predicates.Intern(predicate);
            sizes.Add(0);
        }

        sizes[group]++;
        assertions.Add((group, axiom));
        return true;
    }

    /// <summary>Numbers the arguments in the given store, and returns the groups in the order in which they first came.</summary>
    public FactGroup[] Finish(FactStore terms, CancellationToken cancellation)
    {
        var tuples = new (int First, int Second)[assertions.Count];
        var groups = new FactGroup[sizes.Count];
        int[] next = new int[sizes.Count];
        for (int group = 0, start = 0; group < groups.Length; start += sizes[group++])
        {
            var use = Occurrence.Of(predicates[group], default);
            (groups[group], next[group]) = (new FactGroup(use.Name, use.Specifier, new(tuples, start, sizes[group])), start);
        }

        Span<(int Group, Axiom Assertion)> all = CollectionsMarshal.AsSpan(assertions);
        for (int start = 0; start < all.Length; start += BatchSize)
        {
            cancellation.ThrowIfCancellationRequested();
            Span<(int Group, Axiom Assertion)> batch = all[start..Math.Min(all.Length, start + BatchSize)];
            foreach ((_, Axiom assertion) in batch)
            {
                terms.Individuals.Prefetch(assertion.Parts[1]);
                terms.Individuals.Prefetch(assertion.Parts[^1]);
            }

            foreach ((int group, Axiom assertion) in batch)
            {
                tuples[next[group]++] = (
                    terms.Intern((IndividualTerm)assertion.Parts[1]),
                    assertion.Parts[^1] is Literal value ? terms.Intern(value) : terms.Intern((IndividualTerm)assertion.Parts[^1]));
            }
        }

        return groups;
    }

    private static bool ListsOnlyValues(Construct term) => term is AnnotatedConcept or AnnotatedRole or AnnotatedDataRole
        && term.Parts[1] is AnnotationSet set && set.Pairs.All(pair => pair.Value is IndividualTerm or Literal);
}
