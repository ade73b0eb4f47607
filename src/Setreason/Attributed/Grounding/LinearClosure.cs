using System.Runtime.InteropServices;
using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>
/// Applies the axioms with one annotated premise and one conclusion to the assertions. Each tuple passes through such an
/// axiom by itself, so a whole group does at once, and none of its sets needs a name or an instance.
/// </summary>
internal sealed class LinearClosure(Ledger ledger)
{
    private readonly Dictionary<Construct, List<Step>> stepsFrom = [];
    private readonly HashSet<(Extension, int, Listing)> seen = [];
    private readonly Queue<(Extension Extension, int Set, Listing Listing)> pending = new();
    private readonly int[] binding = [0];

    /// <summary>False if the axiom is not of that form.</summary>
    public bool TryAdd(Schema schema)
    {
        if (ledger.IsClosed || schema is not { Template.Variables.Length: 1, Uses: [{ Pattern.Variable: 0 } premise, Use conclusion] }
            || (!conclusion.Pattern.IsExact && ledger.Flow.IsCompared(conclusion.Name)))
        {
            return false;
        }

        Construct[] sides = schema.Template.Axiom is SubConcept or SubRole or SubDataRole ? schema.Template.Axiom.Parts : [];
        bool takesSubjects = sides is [SomeRestriction or DataSomeRestriction, _] && Signature.IsTopOrBottom(sides[0].Parts[1])
            && sides[0].Parts[1] != Concept.Bottom;
        if (sides is not [Construct sub, Construct super] || IsInverse(takesSubjects ? sub.Parts[0] : sub) is not bool fromInverse
            || IsInverse(super) is not bool toInverse)
        {
            return false;
        }

        var step = new Step(schema, ledger.ExtensionOf(conclusion.Name), fromInverse != toInverse, takesSubjects);
        (CollectionsMarshal.GetValueRefOrAddDefault(stepsFrom, premise.Name, out _) ??= []).Add(step);
        return true;
    }

    public void Add(Extension extension, int set, Listing listing)
    {
        if (!stepsFrom.ContainsKey(extension.Name))
        {
            extension.List(set, listing);
        }
        else if (seen.Add((extension, set, listing)))
        {
            extension.List(set, listing);
            pending.Enqueue((extension, set, listing));
        }
    }

    public void Close()
    {
        while (pending.TryDequeue(out (Extension Extension, int Set, Listing Listing) next))
        {
            ledger.CountTrial();
            binding[0] = next.Set;
            foreach (Step step in stepsFrom[next.Extension.Name])
            {
                if (step.Schema.Allows(binding))
                {
                    Use conclusion = step.Schema.Uses[1];
                    View view = conclusion.Pattern.Evaluate(binding);
                    Listing listing = step.Turns ? next.Listing.Inverse : next.Listing;
                    int set = view.IsExact
                        ? view.Set
                        : (conclusion.Witness ?? ledger.WitnessFor(conclusion.Name, isShared: true)).For(view);
                    Add(step.Target, set, step.TakesSubjects ? listing.Subjects : listing);
                }
            }
        }
    }

    /// <summary>Null unless the term is a name, annotated or not, or the inverse of one.</summary>
    private static bool? IsInverse(Construct term) => term switch
    {
        IEntity or AnnotatedConcept or AnnotatedRole or AnnotatedDataRole => false,
        InverseRole inverse => !IsInverse(inverse.Operand),
        _ => null,
    };

    private sealed record Step(Schema Schema, Extension Target, bool Turns, bool TakesSubjects);
}
