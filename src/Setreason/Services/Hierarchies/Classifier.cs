using Setreason.Kernels;
using Setreason.Querying;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Services;

/// <summary>
/// Finds what subsumes each name. The names that hold of one member of it, in one model, are the only candidates, and those
/// that were forced need no test. The kernel may know of such a member. If not, a search assumes a witness.
/// </summary>
internal sealed class Classifier
{
    private readonly Session session;
    private readonly SetLiteral[][] members;
    private readonly Dictionary<SetLiteral, int> nameOfLiteral = [];
    private readonly SetTerm[] witnesses;
    private readonly SetLiteral[] negativeLiterals;
    private readonly List<int> supers = [];
    private readonly List<SetLiteral> doubtful = [];

    private Classifier(Session session, Construct[] names)
    {
        this.session = session;
        Claim generic = Claim.That(names[0], Claim.X).Generic;
        witnesses = [.. generic.Sorts.Select(session.Assumptions.Witness)];
        Claim[] claims = [.. names.Select(name => Claim.That(name, witnesses[0], witnesses[^1]))];
        members = [.. claims.Select(session.Assumptions.Of)];
        for (int name = Subsumptions.FirstName; name < names.Length; name++)
        {
            nameOfLiteral[!session.Assumptions.Of(!claims[name]).Single()] = name;
        }

        negativeLiterals = [.. nameOfLiteral.Keys.Where(literal => !literal.IsPositive)];
    }

    /// <param name="session">Where to ask.</param>
    /// <param name="names">Top, bottom, and then names of the same sort in the order of their IRIs.</param>
    public static Subsumptions Classify(Session session, Construct[] names)
    {
        var result = new Subsumptions(names);

        // An added assertion is no clause, so it could hide a consequence of a name.
        int?[] soleParents = session.Edits!.Added.IsEmpty ? SoleParents.Find(session.Theory.Builder, names) : new int?[names.Length];
        var classifier = new Classifier(session, names);
        for (int name = 0; name < names.Length; name++)
        {
            session.Report(ReasoningPhase.Classifying, name, names.Length);
            result.Supers[name] = name == Subsumptions.Bottom ? [] : soleParents[name] is int parent ? [parent] : classifier.SupersOf(name);
        }

        return result;
    }

    private int[] SupersOf(int name)
    {
        supers.Clear();
        doubtful.Clear();
        bool isSatisfiable = members[name] is [{ IsPositive: true } member] && witnesses.Length == 1
            && session.ConsequencesOf(member.Set) is { } known ? Read(known) : Read(session.Search(members[name]).Branch);
        if (!isSatisfiable)
        {
            return [Subsumptions.Bottom];
        }

        if (doubtful.Count > 0)
        {
            supers.AddRange(Gap.Certain(session, doubtful, members[name]).Select(literal => nameOfLiteral[literal]));
        }

        return [Subsumptions.Top, .. supers];
    }

    private bool Read(Consequences known)
    {
        foreach (int set in known.SetsInSomeModel.Span)
        {
            Note(SetLiteral.Member(set, witnesses[0]), known.IsCertainlyIn(set));
        }

        doubtful.AddRange(negativeLiterals);
        return !known.IsImpossible;
    }

    private bool Read(Branch? model)
    {
        if (model is null)
        {
            return false;
        }

        (int first, int second) = (witnesses[0].Index, witnesses[^1].Index);
        IEnumerable<SetLiteral> candidates =
            model.SetsHolding(first, second)?.Select(set => SetLiteral.Ground(set, first, second)).Where(nameOfLiteral.ContainsKey)
                .Concat(negativeLiterals)
            ?? nameOfLiteral.Keys;
        foreach (SetLiteral literal in candidates.Where(model.Satisfies))
        {
            Note(literal, model.IsForced(literal));
        }

        return true;
    }

    private void Note(SetLiteral literal, bool isCertain)
    {
        if (!nameOfLiteral.TryGetValue(literal, out int name))
        {
            return;
        }

        if (isCertain)
        {
            supers.Add(name);
        }
        else
        {
            doubtful.Add(literal);
        }
    }
}
