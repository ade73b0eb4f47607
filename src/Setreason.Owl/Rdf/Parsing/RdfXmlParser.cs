using System.Globalization;
using System.Xml;
using Setreason.Owl.Input;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Rdf;

/// <summary>
/// Reads RDF/XML, where elements for nodes and for properties alternate. Open elements wait on a stack of its own,
/// since tools nest lists and whole hierarchies to any depth. Any text serves as an rdf:ID, any number of times.
/// </summary>
internal sealed class RdfXmlParser(Document document, XmlInput xml, TripleStore store)
{
    private readonly XmlReader reader = xml.Reader;
    private readonly NodeTable nodes = store.Nodes;
    private readonly RdfXmlAttributes attributes = new(document, xml);
    private readonly Stack<Element> open = new();
    private readonly Stack<Element> closed = new();
    private readonly TextPieces text = new();
    private readonly Node type = store.Nodes.Iris.Get(RdfIri.Type);

    // The XML reader gives one string object for each name, so this hashes no text.
    private readonly Dictionary<string, (string Namespace, Node Name)> names = new(ReferenceEqualityComparer.Instance);
    private Node? lastDatatype;

    /// <summary>What an open element may hold.</summary>
    private enum Content
    {
        Nodes,
        Properties,
        Value,
        Items,
        Nothing,
    }

    public void Parse()
    {
        do
        {
            switch (reader.NodeType)
            {
                case XmlNodeType.Element:
                    OpenElement();
                    break;
                case XmlNodeType.EndElement:
                    CloseElement(open.Pop());
                    break;
                case XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace:
                    ReadText();
                    break;
            }
        }
        while (reader.Read());
    }

    private static bool IsBlank(string text) => !text.AsSpan().ContainsAnyExcept(" \t\r\n");

    private void OpenElement()
    {
        SourceLocation origin = xml.Location;
        open.TryPeek(out Element? parent);
        if (parent is { Content: Content.Value, Datatype: not null })
        {
            // The grammar wants markup in a typed literal escaped. Other tools take it as it stands.
            AddLiteral(open.Pop(), XmlLiteral.ReadRest(document, xml, text.ToString(), reader.Depth - 1), parent.Datatype);
            return;
        }

        Node name = NameOfElement(origin);
        bool isEmpty = reader.IsEmptyElement;
        attributes.Read(parent is null ? document.BaseIri : parent.Base, parent?.Language);
        Element element = (closed.TryPop(out Element? spare) ? spare : new Element(name)).Reset(name, attributes, origin);
        if (parent is { Content: Content.Properties })
        {
            isEmpty |= OpenProperty(element, parent);
        }
        else if (parent is not null || name.Keyword != Namespaces.Rdf + "RDF")
        {
            OpenNode(element, parent);
        }

        if (isEmpty)
        {
            CloseElement(element);
        }
        else
        {
            open.Push(element);
        }
    }

    private Node NameOfElement(SourceLocation origin)
    {
        (string space, string local) = (reader.NamespaceURI, reader.LocalName);
        if (!names.TryGetValue(local, out (string Namespace, Node Name) known) || !ReferenceEquals(known.Namespace, space))
        {
            if (space.Length == 0)
            {
                throw new SyntaxException(origin, $"the element {Messages.Quote(local)} has no namespace, so it is not RDF/XML");
            }

            if (space == Namespaces.Rdf && local is "ID" or "about" or "parseType" or "resource" or "nodeID" or "datatype" or "bagID"
                or "aboutEach" or "aboutEachPrefix")
            {
                throw new SyntaxException(origin, $"rdf:{local} is not allowed as an element");
            }

            names[local] = known = (space, nodes.Resolve(document.BaseIri, space + local));
        }

        return known.Name;
    }

    private void OpenNode(Element element, Element? parent)
    {
        RdfXmlAttributes found = attributes;
        Refuse(element, element.Name.Keyword is Namespaces.Rdf + "RDF" or Namespaces.Rdf + "li", "cannot stand for a node");
        Refuse(
            element,
            (found.Resource ?? found.Datatype ?? found.ParseType) is not null,
            "stands for a node here, so it cannot have rdf:resource, rdf:datatype or rdf:parseType");
        Refuse(
            element,
            found.About is not null ? (found.Id ?? found.NodeId) is not null : found is { Id: not null, NodeId: not null },
            "may have only one of rdf:about, rdf:ID and rdf:nodeID");
        Node node = Identify(found.About ?? (found.Id is null ? null : "#" + found.Id));
        if (parent is { Content: Content.Items })
        {
            Node cell = nodes.NewBlank();
            AddValue(parent, cell);
            store.Add(cell, nodes.Iris.Get(RdfIri.First), node, element.Origin);
            (parent.Subject, parent.Name, parent.Statement, parent.Origin) = (cell, nodes.Iris.Get(RdfIri.Rest), null, element.Origin);
        }
        else if (parent is { Content: not Content.Nodes })
        {
            Refuse(element, parent.Content == Content.Nothing || !IsBlank(text.ToString()), "is a second value of the property around it");
            AddValue(parent, node);
            parent.Content = Content.Nothing;
        }

        if (element.Name.Keyword != Namespaces.Rdf + "Description")
        {
            store.Add(node, type, element.Name, element.Origin);
        }

        AddAttributes(node, element);
        (element.Subject, element.Content) = (node, Content.Properties);
    }

    /// <summary>Returns whether it has read the element to its end.</summary>
    private bool OpenProperty(Element element, Element parent)
    {
        RdfXmlAttributes found = attributes;
        bool namesValue = (found.Resource ?? found.NodeId) is not null || found.Properties.Count > 0;
        Refuse(element, element.Name.Keyword is Namespaces.Rdf + "RDF" or Namespaces.Rdf + "Description", "cannot stand for a property");
        Refuse(element, found.About is not null, "stands for a property here, so it takes rdf:resource and not rdf:about");
        Refuse(element, found is { Resource: not null, NodeId: not null }, "may have only one of rdf:resource and rdf:nodeID");
        Refuse(element, namesValue && (found.ParseType ?? found.Datatype) is not null, "has attributes for two kinds of value");
        if (element.Name.Keyword == Namespaces.Rdf + "li")
        {
            element.Name = nodes.Iris.Get(string.Create(CultureInfo.InvariantCulture, $"{Namespaces.Rdf}_{++parent.MemberCount}"));
        }

        element.Subject = parent.Subject;
        element.Statement = found.Id is null ? null : nodes.Resolve(found.Base, "#" + found.Id);
        element.Datatype = found.Datatype is null ? null : DatatypeNamed(found.Datatype, found.Base);
        element.Content = found.ParseType == "Collection" ? Content.Items : Content.Value;
        text.Clear();
        if (namesValue || found.ParseType == "Resource")
        {
            Node value = Identify(found.Resource);
            AddValue(element, value);
            AddAttributes(value, element);
            (element.Subject, element.Content) = (value, namesValue ? Content.Nothing : Content.Properties);
        }
        else if (found.ParseType is not (null or "Collection"))
        {
            int depth = reader.Depth;
            string markup = reader.IsEmptyElement || !reader.Read() ? "" : XmlLiteral.ReadRest(document, xml, "", depth);
            AddLiteral(element, markup, nodes.Iris.Get(RdfIri.XmlLiteral));
            element.Content = Content.Nothing;
            return true;
        }

        return false;
    }

    private Node DatatypeNamed(string reference, string? baseIri) =>
        lastDatatype?.Text == reference && IriResolver.IsAbsolute(reference)
            ? lastDatatype
            : lastDatatype = nodes.Resolve(baseIri, reference);

    private void ReadText()
    {
        if (open.TryPeek(out Element? element) && element.Content == Content.Value)
        {
            document.CheckLiteralLength(text.Append(reader.Value), element.Origin);
        }
        else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && !IsBlank(reader.Value))
        {
            throw new SyntaxException(xml.Location, $"the text {Messages.Quote(reader.Value.Trim())} is not the value of any property");
        }
    }

    private void CloseElement(Element element)
    {
        if (element.Content == Content.Value)
        {
            AddLiteral(element, text.ToString(), element.Datatype);
        }
        else if (element.Content == Content.Items)
        {
            AddValue(element, nodes.Iris.Get(RdfIri.Nil));
        }

        closed.Push(element);
    }

    private Node Identify(string? reference) => reference is not null ? nodes.Resolve(attributes.Base, reference)
        : attributes.NodeId is { } label ? nodes.Blanks.Get(label)
        : nodes.NewBlank();

    private void AddAttributes(Node subject, Element element)
    {
        foreach ((string iri, string value) in attributes.Properties)
        {
            Node target = iri == RdfIri.Type ? nodes.Resolve(element.Base, value) : nodes.Literals(null, element.Language).Get(value);
            store.Add(subject, nodes.Iris.Get(iri), target, element.Origin);
        }
    }

    private void AddLiteral(Element property, string lexicalForm, Node? datatype) =>
        AddValue(property, nodes.Literals(datatype, property.Language).Get(lexicalForm));

    private void AddValue(Element property, Node value)
    {
        store.Add(property.Subject, property.Name, value, property.Origin);
        if (property.Statement is { } statement)
        {
            store.Add(statement, type, nodes.Iris.Get(RdfIri.Statement), property.Origin);
            store.Add(statement, nodes.Iris.Get(RdfIri.Subject), property.Subject, property.Origin);
            store.Add(statement, nodes.Iris.Get(RdfIri.Predicate), property.Name, property.Origin);
            store.Add(statement, nodes.Iris.Get(RdfIri.Object), value, property.Origin);
        }
    }

    private void Refuse(Element element, bool isFaulty, string fault)
    {
        if (isFaulty)
        {
            throw new SyntaxException(element.Origin, $"the element {Messages.Quote(reader.Name)} {fault}");
        }
    }

    /// <summary>An open element. One object serves many in turn, since there is an element for nearly every triple.</summary>
    private sealed class Element(Node name)
    {
        /// <summary>The type of a node, or the predicate that awaits a value.</summary>
        public Node Name { get; set; } = name;

        /// <summary>What the triples inside are about.</summary>
        public Node Subject { get; set; } = name;

        public Content Content { get; set; }

        public string? Base { get; private set; }

        public string? Language { get; private set; }

        public SourceLocation Origin { get; set; }

        public Node? Datatype { get; set; }

        /// <summary>The name that rdf:ID gives to a property's triple.</summary>
        public Node? Statement { get; set; }

        public int MemberCount { get; set; }

        public Element Reset(Node name, RdfXmlAttributes attributes, SourceLocation origin)
        {
            (Name, Subject, Base, Language, Origin) = (name, name, attributes.Base, attributes.Language, origin);
            (Content, Datatype, Statement, MemberCount) = (Content.Nodes, null, null, 0);
            return this;
        }
    }
}
