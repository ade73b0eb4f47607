using System.Text.Json;
using Setreason.Model;
using Setreason.Owl.Input;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Wikidata;

/// <summary>Reads entities in Wikibase's JSON format, and states each as it comes.</summary>
internal sealed class WikidataReader : IDocumentReader
{
    private readonly Document document;
    private readonly Utf8Scanner scanner;
    private readonly Omissions omitted = new();
    private readonly ValueMapper values;
    private readonly StatementMapper statements;

    public WikidataReader(Document document, Utf8Scanner scanner)
    {
        (this.document, this.scanner) = (document, scanner);
        values = new ValueMapper(document, omitted);
        statements = new StatementMapper(document, values, omitted);
    }

    public void Read()
    {
        document.Prefixes["wd"] = WikidataIris.Entity;
        document.Prefixes["wdno"] = WikidataIris.NoValue;
        document.Prefixes["wikibase"] = WikidataIris.Wikibase;
        new JsonPieces(scanner, (json, origin) => ReadObject(new Field(json, "entity", "this entity", origin))).ReadAll();
        omitted.Report(document);
    }

    // An answer of the web API comes here whole if something, such as its warnings, stands before its entities.
    private void ReadObject(Field whole)
    {
        Field list = whole["entities"];
        foreach (Field entity in !list.IsThere ? [whole] : list.Json.ValueKind == JsonValueKind.Array ? list.Items() : list.Members())
        {
            ReadEntity(entity);
        }
    }

    private void ReadEntity(Field entity)
    {
        if (entity["missing"].IsThere)
        {
            omitted.Add("entities marked as missing", entity);
            return;
        }

        string id = ValueMapper.Id(entity["id"].Text, entity);
        Individual subject = values.Entity(id);
        document.State(new Declaration(subject), entity.Origin);
        foreach (Field part in (entity with { Within = id }).Members())
        {
            ReadPart(subject, part);
        }
    }

    private void ReadPart(Individual subject, Field part)
    {
        switch (part.Key)
        {
            case "claims" or "statements":
                ReadStatements(subject, part);
                break;
            case "labels" or "lemmas" or "representations":
                ReadTexts(subject, WikidataIris.Label, part.Members());
                break;
            case "descriptions" or "glosses":
                ReadTexts(subject, WikidataIris.Description, part.Members());
                break;
            case "aliases":
                ReadTexts(subject, WikidataIris.Alias, part.Members().SelectMany(language => language.Items()));
                break;
            case "datatype":
                document.State(new Declaration((IEntity)statements.Property(part.Within, part.Text)), part.Origin);
                break;
            case "forms" or "senses":
                foreach (Field entity in part.Items())
                {
                    ReadEntity(entity);
                }

                break;
            case "sitelinks":
                omitted.AddEach("site links", part.Members());
                break;

            // These are about the page, and not about the entity.
            case "id" or "type" or "pageid" or "ns" or "title" or "lastrevid" or "modified":
                break;
            default:
                omitted.Add("other fields of entities", part);
                break;
        }
    }

    private void ReadStatements(Individual subject, Field claims)
    {
        foreach (Field group in claims.Members())
        {
            string property = ValueMapper.Id(group.Key, group);
            foreach (Field statement in (group with { Within = $"a {property} statement of {claims.Within}" }).Items())
            {
                statements.State(subject, property, statement);
            }
        }
    }

    private void ReadTexts(Individual subject, string property, IEnumerable<Field> texts)
    {
        IriReference about = document.Terms.References.Get(subject.Iri);
        foreach (Field text in texts)
        {
            if (values.Literal(text["value"].Text, null, text["language"].Text, text) is { } literal)
            {
                document.State(new AnnotationAssertion(document.Terms.AnnotationProperties.Get(property), about, literal), text.Origin);
            }
            else
            {
                omitted.Add("labels, aliases and descriptions whose language is no valid tag", text);
            }
        }
    }
}
