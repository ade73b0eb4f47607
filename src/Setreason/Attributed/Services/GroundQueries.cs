using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// Answers queries whose specifiers have no variables. The answers lie between those of the lower knowledge base and those of
/// some real models, and each row in the gap is decided by itself.
/// </summary>
internal sealed class GroundQueries(Decider decider, bool areCertain, CancellationToken cancellation)
{
    /// <summary>The plain reasoner's own answers, where no row needs a second look. Otherwise null.</summary>
    public SubstitutionSet? AnswerAtOnce(Query query)
    {
        Question question = Ask([query]);
        (RealModels real, Reduction root) = (decider.ModelsFor(question, cancellation), decider.Reduce(question, cancellation));
        return real.Reasoner == root.Lower && ForeignNames([query]).Count == 0
            ? new SubstitutionSet(Answer(Plain([query], root.Rewrite(question))[0], root.Lower), decider.Skipped(cancellation))
            : null;
    }

    /// <summary>The answers to each query, which is one conjunction and reports all its variables. They share one grounding.</summary>
    public List<Substitution>[] Answer(Query[] queries)
    {
        Question question = Ask(queries);
        (RealModels real, Reduction root) = (decider.ModelsFor(question, cancellation), decider.Reduce(question, cancellation));
        Query[] lower = Plain(queries, root.Rewrite(question));
        Query[] upper = real.Reduction == root ? lower : Plain(queries, real.Reduction.Rewrite(question));
        HashSet<Construct> foreign = ForeignNames(queries);
        bool IsInRange(Substitution row) => foreign.Count == 0 || !row.Columns.Any(column => foreign.Contains(row[column]));
        return [.. queries.Select(List<Substitution> (query, index) =>
        {
            SubstitutionSet loose = Answer(lower[index], root.Lower);
            if (real.Reasoner == root.Lower)
            {
                return [.. loose.Where(IsInRange)];
            }

            SubstitutionSet tight = Answer(upper[index], real.Reasoner);
            HashSet<Substitution> sure = [.. areCertain ? loose : tight];
            return [.. (areCertain ? tight : loose).Where(row => IsInRange(row) && (sure.Contains(row) || IsAnswer(query, row)))];
        })];
    }

    private static IEnumerable<Atom> AtomsOf(Query[] queries) => queries.SelectMany(query => query.Conjunctions).SelectMany(atoms => atoms);

    private static bool AssumesAnyName(Atom atom, bool isAssumed) => SchemaAtom.In(atom) is not null
        || (isAssumed && atom.DescendantsAndSelf().Any(part => part is IVariable and (Concept or Role or DataRole)));

    private SubstitutionSet Answer(Query query, Reasoner reasoner) =>
        areCertain ? query.CertainAnswers(reasoner, cancellation) : query.PossibleAnswers(reasoner, cancellation);

    /// <summary>A possible answer is one whose negation does not follow.</summary>
    private Question Ask(Query[] queries)
    {
        Atom[] goals = [.. AtomsOf(queries).Select(atom => areCertain ? atom : !atom)];
        return decider.Ask(goals, cancellation, goals.Any(goal => AssumesAnyName(goal, goal is NegatedAtom)) ? typeof(Construct) : null);
    }

    private Query[] Plain(Query[] queries, Axiom[][] goals)
    {
        int next = 0;
        return [.. queries.Select(query => query.Reworded(_ => areCertain ? (Atom)goals[next++][0] : !(Atom)goals[next++][0]))];
    }

    private bool IsAnswer(Query query, Substitution row) => query.Instances(row).Any(instance =>
    {
        // A certain answer matches in every case. A possible one does unless it fails in every case.
        bool Holds(Reasoner reasoner, Axiom[][] goals) => (Answer(Plain([instance], goals)[0], reasoner).Count > 0) == areCertain;
        bool holdsAlways = decider.Refute(Ask([instance]), Holds, cancellation) is null;
        return holdsAlways == areCertain;
    });

    /// <summary>The grounding knows the names that only the queries mention, and no variable ranges over those.</summary>
    private HashSet<Construct> ForeignNames(Query[] queries)
    {
        Ledger own = decider.Basic(cancellation).Ledger;
        bool IsKnown(IEntity name) =>
            name is Individual individual ? own.Sets.Symbols.Names.TryFind(individual, out _) : own.Find((Construct)name) is not null;
        return
        [
            .. AtomsOf(queries).Where(atom => atom.HasSpecifiers).SelectMany(atom => atom.DescendantsAndSelf())
                .Where(part => part is IEntity name && !IsKnown(name) && !decider.KnowledgeBase.Signature.Contains(name)),
        ];
    }
}
