using Setreason.Owl.Reading;

namespace Setreason.Owl.Wikidata;

/// <summary>Turns a statement into an assertion whose closed set holds its qualifiers.</summary>
internal sealed class StatementMapper(Document document, ValueMapper values, Omissions omitted)
{
    private readonly Terms terms = document.Terms;

    /// <summary>The role or the data role for a property whose values have this Wikibase datatype.</summary>
    public Construct Property(string id, string datatype) =>
        datatype.StartsWith("wikibase-", StringComparison.Ordinal) || datatype == "entity-schema"
            ? terms.Roles.Get(WikidataIris.Entity + id)
            : terms.DataRoles.Get(WikidataIris.Entity + id);

    public void State(Individual subject, string property, Field statement)
    {
        Field rank = statement["rank"];
        switch (rank.TextIfAny)
        {
            case "deprecated":
                omitted.Add("deprecated statements", statement);
                return;
            case "preferred":
                omitted.Add("marks of preferred rank", statement);
                break;
            case not (null or "normal"):
                throw rank.Fault("preferred, normal or deprecated");
        }

        if (Assertion(subject, property, statement) is { } assertion)
        {
            document.State(assertion, statement.Origin);
            omitted.AddEach("references", statement["references"].Items());
        }
        else
        {
            omitted.Add("statements whose value cannot be read", statement);
        }
    }

    private static string KindOf(Field snak, string property)
    {
        if (snak["property"].TextIfAny is { } own && ValueMapper.Id(own, snak) != property)
        {
            throw snak["property"].Fault($"{property}, under which it is listed");
        }

        Field kind = snak["snaktype"];
        return kind.Text is ("value" or "somevalue" or "novalue") and string text ? text : throw kind.Fault("value, somevalue or novalue");
    }

    private Atom? Assertion(Individual subject, string property, Field statement)
    {
        Field snak = statement["mainsnak"];
        Construct At(Construct name, params AttributeValue[] more) =>
            terms.Annotated.At(name, AnnotatedNames.SetOf(Qualifiers(statement).Concat(more)), statement.Origin);

        switch (KindOf(snak, property))
        {
            // As a negative fact, one slip in a dump would make all of it inconsistent.
            case "novalue":
                return ((Concept)At(terms.Concepts.Get(WikidataIris.NoValue + property))).Of(subject);
            case "somevalue":
                return (snak["datatype"].TextIfAny is { } datatype ? At(Property(property, datatype)) : null) switch
                {
                    Role role => role.Some(Concept.Top).Of(subject),
                    DataRole role => role.Some(DataRange.Top).Of(subject),
                    _ => null,
                };
            default:
                string iri = WikidataIris.Entity + property;
                return values.Value(snak) switch
                {
                    Individual filler => ((Role)At(terms.Roles.Get(iri))).Of(subject, filler),
                    Literal value => ((DataRole)At(terms.DataRoles.Get(iri), Unit(snak))).Of(subject, value),
                    _ => null,
                };
        }
    }

    private AttributeValue[] Unit(Field snak) =>
        ValueMapper.UnitOf(snak) is { } unit ? [terms.Individuals.Get(WikidataIris.Unit).Is(terms.Individuals.Get(unit))] : [];

    private IEnumerable<AttributeValue> Qualifiers(Field statement) => statement["qualifiers"].Members()
        .SelectMany(snaks => snaks.Items(), (snaks, snak) => Qualifier(ValueMapper.Id(snaks.Key, snaks), snak))
        .OfType<AttributeValue>();

    private AttributeValue? Qualifier(string property, Field snak)
    {
        string kind = KindOf(snak, property);
        if (kind == "novalue")
        {
            omitted.Add("qualifiers with no value", snak);
            return null;
        }

        Individual attribute = values.Entity(property);
        switch (kind == "value" ? values.Value(snak) : null)
        {
            case Individual individual:
                return attribute.Is(individual);

            // A pair has no room for a unit, and without it 5 metres would be 5 years.
            case Literal amount when ValueMapper.UnitOf(snak) is { } unit:
                return attribute.Is(document.Literal(amount.LexicalForm, terms.Datatypes.Get(unit), null, snak.Origin));
            case Literal literal:
                return attribute.Is(literal);
            case null when kind == "value":
                omitted.Add("values of qualifiers that cannot be read", snak);
                break;
        }

        // With + in its place, any axiom that copies values would make the knowledge base undecidable.
        return attribute.Is(document.Session.NewAnonymous("unknown"));
    }
}
