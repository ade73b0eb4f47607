using Setreason.Model;
using Setreason.Sets;

namespace Setreason.Translation;

/// <summary>
/// Turns claims into literals that a search can assume. Whatever that adds to the theory is inert until assumed,
/// so it can stay there for later questions.
/// </summary>
internal sealed class Assumptions(Theory theory, Func<IEnumerable<Individual>> namedIndividuals)
{
    private readonly Witnesses witnesses = new(theory.Builder.Elements);
    private readonly Dictionary<(Construct?, bool, (int, int) Taken), (int Set, (int, int) Taken)> witnessed = [];
    private readonly Dictionary<(RoleName Role, int Use), int> pathGuards = [];
    private readonly Dictionary<(int Use, SetTerm? Member), Concept> pathEnds = [];
    private int pathGuardsTaken;

    /// <summary>Starts a set of assumptions that will never be made together with the earlier ones.</summary>
    public void Begin() => (witnesses.Taken, pathGuardsTaken) = (default, 0);

    public SetTerm Witness(Sort sort) => witnesses.Take(sort);

    /// <summary>
    /// Literals that can hold together exactly if the claim can. If it has variables, they serve for one instance at a time.
    /// </summary>
    public SetLiteral[] Of(Claim claim)
    {
        List<Claim> parts = theory.Semantics.Conjuncts(claim);
        return parts.Exists(IsPath)
            ? [.. parts.SelectMany(part => IsPath(part) ? OfPath(part) : [OfConjunct(part)])]
            : [.. parts.Select(OfConjunct)];
    }

    /// <summary>A literal that is certain just when a claim about names is, if there is one that a branch can be asked for.</summary>
    public SetLiteral? Reading(Claim claim)
    {
        if (claim.Term is DataRange range && theory.Semantics.RangeSet(range) is int set)
        {
            return SetLiteral.Member(set, claim.First) with { IsPositive = claim.IsPositive };
        }

        claim = !claim;
        if (theory.Semantics.Unwrap(ref claim) is not Meaning.Plain plain)
        {
            return null;
        }

        if (claim.Term is RoleName role)
        {
            theory.Clausifier.Paths?.Expose(role);
        }

        return !plain.Literal;
    }

    /// <summary>Assumptions that can hold exactly if the requirement can fail.</summary>
    public SetLiteral[] Against(Requirement requirement, out Claim[] violation)
    {
        if (!requirement.BuiltIns.IsEmpty)
        {
            throw new UntranslatableException("whether a rule with built-ins follows cannot be decided");
        }

        Begin();
        if (requirement.Inclusion is var (steps, super) && steps.Any(step => step.HasPath))
        {
            // R ⊑ S just if ∃R.M ⊑ ∃S.M for a new M, which takes no nominal.
            Role sub = steps is [Role only] ? only : new RoleComposition(steps);
            (SetTerm start, Concept end) = (Witness(Sort.Individual), PathEnd(null));
            violation = [Claim.That((sub & !super).Some(), start)];
            return Of(Claim.That(sub.Some(end) & !super.Some(end), start));
        }

        SetTerm[] culprits = [.. requirement.Variables.Select(Witness)];
        SetTerm Ground(SetTerm term) => term.IsVariable ? culprits[term.Index] : term;
        IEnumerable<Claim> claims = violation =
            [.. requirement.Claims.Select(claim => !claim with { First = Ground(claim.First), Second = Ground(claim.Second) })];
        if (requirement.IsAboutNames)
        {
            ElementTable elements = theory.Builder.Elements;
            Concept names = Concept.OneOf(namedIndividuals().Union(violation.SelectMany(NamesIn)));
            claims = claims.Concat(
                culprits.Where(term => elements[term.Index].Sort == Sort.Individual).Select(term => Claim.That(names, term)));
        }

        return [.. claims.SelectMany(Of)];
    }

    private static bool IsPath(Claim claim) => claim.Term is RoleComposition or RoleClosure;

    private IEnumerable<Individual> NamesIn(Claim claim) =>
        new[] { claim.Term, theory.Builder.Elements[claim.First.Index].Term, theory.Builder.Elements[claim.Second.Index].Term }
            .SelectMany(term => term?.DescendantsAndSelf() ?? []).OfType<Individual>();

    //  ⟨x,y⟩ ∈ R  ⇒  x ∈ ∃R.M, M ⊑ {w}, y = w          ⟨x,y⟩ ∉ R  ⇒  x ∉ ∃R.M, y ∈ M
    private SetLiteral[] OfPath(Claim claim)
    {
        SetTerm? member = claim.IsPositive ? Witness(Sort.Individual) : null;
        Concept end = PathEnd(member);
        return
        [
            .. Of(Claim.That(((Role)claim.Term!).Some(end), claim.First).WithSign(claim.IsPositive)),
            .. Of(member is { } only ? Claim.Equal(claim.Second, only) : Claim.That(end, claim.Second)),
        ];
    }

    /// <summary>A set that no other of the present assumptions uses. If a member is given, it can have no other.</summary>
    private Concept PathEnd(SetTerm? member)
    {
        var use = (pathGuardsTaken++, member);
        if (!pathEnds.TryGetValue(use, out Concept? end))
        {
            pathEnds[use] = end = (Concept)theory.Builder.NewMarker(Sort.Individual);
            if (member is { } only)
            {
                theory.Clausifier.Add(new ClauseDraft([Sort.Individual]), [!Claim.That(end, Claim.X), Claim.Equal(Claim.X, only)]);
            }
        }

        return end;
    }

    private SetLiteral OfConjunct(Claim claim)
    {
        RolePaths? paths = theory.Clausifier.Paths;
        if (claim is { IsPositive: false, Term: RoleName role } && paths?.IsComposite(role) == true)
        {
            var use = (role, pathGuardsTaken++);
            if (!pathGuards.TryGetValue(use, out int guard))
            {
                pathGuards[use] = guard = paths.GuardAgainst(new DirectedRole(role, false));
            }

            return SetLiteral.Pair(guard, claim.First, claim.Second);
        }

        if (theory.Semantics.Unfold(claim) is Meaning.Plain plain)
        {
            return plain.Literal;
        }

        if (theory.Builder.IsForest)
        {
            return theory.Clausifier.Guard(claim);
        }

        var key = (claim.Term, claim.IsPositive, witnesses.Taken);
        if (!witnessed.TryGetValue(key, out (int Set, (int, int) Taken) known))
        {
            witnessed[key] = known = (theory.Clausifier.Guard(claim, witnesses).Set, witnesses.Taken);
        }

        witnesses.Taken = known.Taken;
        return SetLiteral.Pair(known.Set, claim.First, claim.Second);
    }
}
