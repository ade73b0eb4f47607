namespace Setreason.Kernels;

/// <summary>
/// For each element, rows that mention it, each with its literal. Memberships are kept apart from pairs, since a label is
/// often read alone. Relations are held by number, so that the collector has nothing to trace.
/// </summary>
internal sealed class FactLists(List<Relation> relations)
{
    private readonly LinkedLists<(int Relation, Lit Literal)> memberships = new();
    private readonly LinkedLists<(int Relation, Row Row, Lit Literal)> pairs = new();

    public Cursor this[int element] => new(relations, element, memberships[element], pairs[element]);

    public Cursor MembershipsOf(int element) => new(relations, element, memberships[element], default);

    public void Add(int element, Fact fact, Lit literal)
    {
        if (fact.Relation.HoldsPairs)
        {
            pairs.Add(element, (fact.Relation.Id, fact.Row, literal));
        }
        else
        {
            memberships.Add(element, (fact.Relation.Id, literal));
        }
    }

    public struct Cursor(
        List<Relation> relations,
        int element,
        LinkedLists<(int Relation, Lit Literal)>.Cursor memberships,
        LinkedLists<(int Relation, Row Row, Lit Literal)>.Cursor pairs)
    {
        public (Fact Fact, Lit Literal) Current { get; private set; }

        public readonly Cursor GetEnumerator() => this;

        public bool MoveNext()
        {
            if (memberships.MoveNext())
            {
                Current = (Fact.Member(relations[memberships.Current.Relation], element), memberships.Current.Literal);
                return true;
            }

            if (pairs.MoveNext())
            {
                Current = (new Fact(relations[pairs.Current.Relation], pairs.Current.Row), pairs.Current.Literal);
                return true;
            }

            return false;
        }
    }
}
