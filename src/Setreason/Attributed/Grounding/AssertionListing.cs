using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>Hands each assertion to the linear closure under its set, or, if no variable can see its set, straight to the store.</summary>
internal sealed class AssertionListing(Census census, Ledger ledger, LinearClosure closure, AxiomStore store)
{
    public static void State(Construct name, Listing listing, AxiomStore store)
    {
        for (int row = 0; row < listing.Group.Tuples.Count; row++)
        {
            (int first, int second) = listing[row];
            store.Facts.Add(name, first, second);
        }
    }

    public void Run()
    {
        foreach (FactGroup group in census.BareGroups)
        {
            if (ledger.Flow.IsRead(group.Name))
            {
                List(group);
            }
            else
            {
                State(group.Name, new Listing(group, Ends.Both), store);
            }
        }

        foreach (FactGroup group in census.Groups)
        {
            List(group);
        }
    }

    private void List(FactGroup group)
    {
        ledger.CountTrial();
        (Extension extension, View view) = (ledger.ExtensionOf(group.Name), ledger.Sets.ViewOf((AnnotationSet)group.Specifier));
        if (ledger.IsClosed)
        {
            State(extension.NameOf(view), new Listing(group, Ends.Both), store);
            return;
        }

        // The unknown sets of two assertions need not be the same, which matters only if they can be compared.
        IEnumerable<FactGroup> parts = view.IsExact || !ledger.Flow.IsCompared(group.Name)
            ? [group]
            : group.Tuples.Distinct().Select(tuple => new FactGroup(group.Name, group.Specifier, new([tuple])));
        foreach (FactGroup part in parts)
        {
            int set = view.IsExact ? view.Set : ledger.WitnessFor(group.Name, isShared: false).For(view);
            closure.Add(extension, set, new Listing(part, Ends.Both));
        }
    }
}
