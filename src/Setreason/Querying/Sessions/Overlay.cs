using Setreason.Kernels;
using Setreason.Model;
using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>
/// Lays edits over a session, as assumptions that every search makes. An added axiom is assumed. A removed assertion is
/// taken off the trunk for a while, and meanwhile is assumed by every knowledge base that still has it.
/// </summary>
internal sealed class Overlay(Theory theory)
{
    // Assertions that are off the trunk slow every query, so they go back after this many questions that remove nothing.
    private const int MaxIdleQuestions = 256;

    private readonly Dictionary<Axiom, SetLiteral[]> assumptionsOfAxiom = [];
    private readonly HashSet<SetLiteral> retracted = [];
    private readonly List<SetLiteral> added = [];
    private readonly HashSet<SetLiteral> removed = [];
    private Saturation? retractedFrom;
    private List<SetLiteral>? standing;
    private int idleQuestions;

    /// <summary>How many axioms it remembers.</summary>
    public int Size => assumptionsOfAxiom.Count;

    /// <summary>What to assume, once the edits are laid over a saturation.</summary>
    public List<SetLiteral> Standing => standing!;

    /// <summary>Whether the trunk should get its assertions back, which it does when edits are next entered.</summary>
    public bool IsStale => idleQuestions > MaxIdleQuestions;

    public void CountQuestion() => idleQuestions = removed.Count == 0 && retracted.Count > 0 ? idleQuestions + 1 : 0;

    public void Enter(Edits edits)
    {
        standing = null;
        added.Clear();
        removed.Clear();
        added.AddRange(edits.Added.SelectMany(AssumptionsOf));
        removed.UnionWith(edits.Removed.SelectMany(AssumptionsOf));
    }

    /// <summary>Readies the saturation for the edits. False if it cannot retract what they remove.</summary>
    public bool TryLayOver(Saturation saturation, CancellationToken cancellation)
    {
        if (saturation != retractedFrom)
        {
            (retractedFrom, standing) = (saturation, null);
            retracted.Clear();
        }

        if (standing is null && (IsStale || !retracted.IsSupersetOf(removed)))
        {
            retracted.Clear();
            if (!saturation.TryRetract(removed, cancellation) && removed.Count > 0)
            {
                return false;
            }

            retracted.UnionWith(removed);
        }

        standing ??= [.. retracted.Except(removed), .. added];
        return true;
    }

    private SetLiteral[] AssumptionsOf(Axiom axiom)
    {
        if (!assumptionsOfAxiom.TryGetValue(axiom, out SetLiteral[]? assumptions))
        {
            theory.Builder.Settings.Limits.CheckDepth(axiom);
            assumptionsOfAxiom[axiom] = assumptions = axiom is DatatypeDefinition
                ? throw new CannotReuseException("a datatype is defined")
                : [.. theory.Requirements.Of(axiom).Select(Assume)];
        }

        return assumptions;
    }

    private SetLiteral Assume(Requirement requirement)
    {
        ClauseSetBuilder builder = theory.Builder;
        if (requirement is { Variables: [], BuiltIns: [], Claims: [Claim claim] } && theory.Semantics.Unfold(claim) is Meaning.Plain plain
            && (claim.IsPositive || claim.Term is null || theory.Clausifier.Paths?.IsComposite(claim.Term) != true))
        {
            return plain.Literal;
        }

        if (requirement.IsAboutNames || !requirement.BuiltIns.IsEmpty
            || (builder.IsForest ? requirement.Inclusion is not null : requirement.Claims.Any(theory.Semantics.NeedsSuccessors)))
        {
            throw new CannotReuseException("an added axiom bears on how the others are translated");
        }

        var flag = SetLiteral.Member(builder.NewSet(SetKind.Concept), builder.Anchor);
        theory.Clausifier.Add(new ClauseDraft(requirement.Variables).With(!flag), requirement.Claims.AsSpan());
        return flag;
    }
}
