using Setreason.Owl;

namespace Setreason.Cli.Output;

/// <summary>What people read for a term: a label on request, else the shortest name that means only one thing.</summary>
internal sealed class ShortNames(Func<Ontology> ontology, OutputOptions options)
{
    private readonly Dictionary<string, string> known = [];

    /// <summary>For each short name, the one IRI that has it, or null if several do.</summary>
    private Dictionary<string, string?> Owners => field ??= FindOwners();

    public string Of(Construct term)
    {
        if (term is AnnotationSet set)
        {
            return SetText.Of(set, Of);
        }

        if (term is Literal or AnonymousIndividual)
        {
            return Escaping.Visible(term is Literal literal ? Spell(literal) : term.ToString());
        }

        string iri = ResultTable.IriOf(term);
        return known.TryGetValue(iri, out string? name) ? name : known[iri] = Escaping.Visible(Unambiguous(iri));
    }

    /// <summary>The label of a name, whether or not labels were asked for.</summary>
    public string? AnyLabelOf(IEntity name) => ontology().LabelOf(name.Iri, options.Language);

    /// <summary>Axioms print with short names. These are the ones that have a label to show, or that mean more than one thing.</summary>
    public IEnumerable<(string Printed, string Meant)> Glossary(IEnumerable<Axiom> axioms) => axioms
        .SelectMany(axiom => axiom.DescendantsAndSelf().OfType<IEntity>())
        .Where(name => name.Iri != Concept.Top.Iri && name.Iri != Concept.Bottom.Iri)
        .Select(name => (Printed: Escaping.Visible(name.Name), Meant: Of((Construct)name)))
        .Where(entry => entry.Printed != entry.Meant)
        .Distinct();

    // The library's own spelling is cut short for messages, and an answer must be whole.
    private string Spell(Literal literal) =>
        literal.Datatype == Xsd.Integer || literal.Datatype == Xsd.Boolean ? literal.LexicalForm
        : $"\"{Escaping.InQuotes(literal.LexicalForm)}\"" + (literal.Language is { } language ? $"@{language}"
            : literal.Datatype == Xsd.String ? "" : $"^^{Of(literal.Datatype)}");

    private string Unambiguous(string iri)
    {
        string name = Preferred(iri);
        return Owners.GetValueOrDefault(name, iri) == iri ? name
            : LabelOf(iri) is { } label ? $"{label} ({Prefixed(iri)})"
            : Prefixed(iri);
    }

    private string Preferred(string iri) =>
        iri == Concept.Top.Iri ? "owl:Thing" : iri == Concept.Bottom.Iri ? "owl:Nothing" : LabelOf(iri) ?? new Individual(iri).Name;

    private string? LabelOf(string iri) => options.Labels ? ontology().LabelOf(iri, options.Language) : null;

    private string Prefixed(string iri) => ontology().Prefixes
        .Where(prefix => prefix.Value.Length > 0 && iri.StartsWith(prefix.Value, StringComparison.Ordinal))
        .OrderByDescending(prefix => prefix.Value.Length)
        .ThenBy(prefix => prefix.Key, StringComparer.Ordinal)
        .Select(prefix => $"{prefix.Key}:{iri[prefix.Value.Length..]}")
        .FirstOrDefault($"<{iri}>");

    private Dictionary<string, string?> FindOwners()
    {
        Signature signature = ontology().KnowledgeBase.Signature;
        IEntity[] entities =
            [.. signature.Concepts, .. signature.Roles, .. signature.DataRoles, .. signature.Datatypes, .. signature.Individuals];
        var owners = new Dictionary<string, string?>();
        foreach (IEntity entity in entities)
        {
            string name = Preferred(entity.Iri);
            owners[name] = owners.GetValueOrDefault(name, entity.Iri) == entity.Iri ? entity.Iri : null;
        }

        return owners;
    }
}
