using Setreason.Querying;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Metamodelling;

/// <summary>Finds the names above any concepts. Those that hold of one member, in one model, are the only candidates.</summary>
internal static class Subsumers
{
    public static Construct[][] Find(Session session, Concept[] concepts)
    {
        SetLiteral[] Assuming(Concept concept, bool isMember)
        {
            session.Assumptions.Begin();
            Claim claim = Claim.That(concept, session.Assumptions.Witness(Sort.Individual));
            return session.Assumptions.Of(isMember ? claim : !claim);
        }

        Construct[] names = session.Ranges.NamesFor(new ConceptVariable("c"));
        ILookup<SetLiteral, Construct> namesByLiteral = names.ToLookup(name => !Assuming((Concept)name, isMember: false).Single());
        SetLiteral[] literals = [.. namesByLiteral.Select(alike => alike.Key)];
        Construct[] Above(SetLiteral[] member)
        {
            if (session.Search(member).Branch is not { } model)
            {
                return names;
            }

            ILookup<bool, SetLiteral> byIsForced = literals.Where(model.Satisfies).ToLookup(model.IsForced);
            HashSet<SetLiteral> proven = Gap.Certain(session, byIsForced[false], member);
            return [.. byIsForced[true].Concat(proven).SelectMany(literal => namesByLiteral[literal])];
        }

        // All are defined before the first search, so that the saturation is extended once.
        return Array.ConvertAll(Array.ConvertAll(concepts, concept => Assuming(concept, isMember: true)), Above);
    }
}
