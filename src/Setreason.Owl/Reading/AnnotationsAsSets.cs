using Setreason.Owl.Rdf;

namespace Setreason.Owl.Reading;

/// <summary>Turns the OWL annotations of one document's assertions into closed annotation sets.</summary>
internal sealed class AnnotationsAsSets(Document document)
{
    private readonly Tally unfit = new(
        "an assertion is negative, or about more than a plain name, so its annotations make no set and stay notes",
        "assertions are negative, or about more than a plain name, so their annotations make no set and stay notes");

    private readonly Tally nested = new(
        "an assertion has annotations on its annotations, which are not in its set and stay notes",
        "assertions have annotations on their annotations, which are not in their sets and stay notes");

    /// <summary>The axiom under its set, if it takes one, and the annotations that the set does not hold in full.</summary>
    public (Axiom Axiom, ImmutableArray<Annotation> Notes) Convert(Axiom axiom, ImmutableArray<Annotation> notes, SourceLocation origin)
    {
        if (AnnotatedNames.NameIn(axiom) is not { } name || !AnnotatedNames.CanAnnotate(name))
        {
            if (axiom is Atom && !notes.IsEmpty)
            {
                unfit.Add(origin, axiom.ToString);
            }

            return (axiom, notes);
        }

        // A bare conclusion asks whether the fact holds at all, not whether it holds with no annotations.
        if (notes.IsEmpty && document.IsConclusion)
        {
            return (axiom, notes);
        }

        ImmutableArray<Annotation> kept = notes.RemoveAll(note => note.Annotations.IsEmpty);
        if (!kept.IsEmpty)
        {
            nested.Add(origin, axiom.ToString);
        }

        return (document.Terms.Annotated.Annotate(axiom, AnnotatedNames.SetOf(notes.Select(Pair)), origin)!, kept);
    }

    public void Report()
    {
        unfit.Report(document);
        nested.Report(document);
    }

    private AttributeValue Pair(Annotation note)
    {
        Individual attribute = document.Terms.Individuals.Get(note.Property.Iri);
        return note.Value switch
        {
            Literal literal => attribute.Is(literal),
            IriReference reference => attribute.Is(document.Terms.Individuals.Get(reference.Iri)),
            var individual => attribute.Is((IndividualTerm)individual),
        };
    }
}
