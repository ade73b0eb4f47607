using Setreason.Model;
using Setreason.Querying;

namespace Setreason.Metamodelling;

/// <summary>
/// Binds the variable predicates of existential variables in any logic. Clauses have no variables for sets, so each is given a
/// name in turn, from the top of the hierarchy down: if the query fails for a name, it fails for all that are below it.
/// </summary>
internal sealed class PredicateSearch(Reasoner reasoner, Func<string, bool> isNeeded, CancellationToken cancellation)
{
    private readonly PlainTables plain = new(reasoner, cancellation);

    public Table Certain(ImmutableArray<AtomParts> atoms)
    {
        reasoner.Options.Limits.CheckStack();
        if (atoms.FirstOrDefault(IsOpen).Predicate is not { } variable)
        {
            return plain.Certain(atoms, isNeeded);
        }

        ImmutableArray<string> columns = [.. PlainTables.NamesIn(atoms).Where(isNeeded)];
        List<Table> tables = [];
        bool Try(Construct name)
        {
            ImmutableArray<AtomParts> bound = [.. atoms.Select(atom => atom.Predicate == variable ? atom with { Predicate = name } : atom)];
            if (bound.Any(IsOpen) && !MayHold(bound, name))
            {
                return false;
            }

            Table rest = Certain(bound);
            tables.Add(plain.Join([rest, Table.Of([((IVariable)variable).Name], [[name]])], columns));
            return rest.Rows.Count > 0;
        }

        switch (atoms.All(atom => atom.IsPositive || atom.Predicate != variable) ? variable : null)
        {
            case Concept:
                Descend(reasoner.Classify(cancellation), Try);
                break;
            case Role:
                Descend(reasoner.ClassifyRoles(cancellation), Try);
                break;
            case DataRole:
                Descend(reasoner.ClassifyDataRoles(cancellation), Try);
                break;
            default:
                Reading.NamesFor(variable, reasoner.KnowledgeBase.Signature).ToList().ForEach(name => Try(name));
                break;
        }

        return plain.Union(tables, columns);
    }

    private static bool IsOpen(AtomParts atom) => atom.Predicate is IVariable && QueryShape.HasExistential(atom);

    private static void Descend<T>(Hierarchy<T> hierarchy, Func<Construct, bool> passes)
        where T : Construct, IEntity
    {
        HashSet<HierarchyNode<T>> passed = [], met = [hierarchy.Top, hierarchy.Bottom];
        var pending = new Queue<HierarchyNode<T>>([hierarchy.Top]);
        while (pending.TryDequeue(out HierarchyNode<T>? node))
        {
            if (node.Members.Where(Conjunctive.IsOrdinary).All(passes))
            {
                passed.Add(node);
                foreach (HierarchyNode<T> child in node.Children.Where(child => child.Parents.All(passed.Contains) && met.Add(child)))
                {
                    pending.Enqueue(child);
                }
            }
        }
    }

    /// <summary>False if the atoms around the name have no answer even without those that are still open.</summary>
    private bool MayHold(ImmutableArray<AtomParts> atoms, Construct name) =>
        PlainTables.Components(atoms.Where(atom => !IsOpen(atom) && atom.IsPositive))
            .Where(component => component.Any(atom => atom.Predicate == name))
            .All(component => plain.Certain(component, _ => false).Rows.Count > 0);
}
