using Setreason.Model;
using Setreason.Querying;
using Setreason.Translation;

namespace Setreason.Metamodelling;

/// <summary>Finds where a schema atom is certain: in a hierarchy if one side is a variable that it orders, and else pair by pair.</summary>
internal sealed class SchemaTables(Reasoner reasoner, CancellationToken cancellation)
{
    private readonly Signature signature = reasoner.KnowledgeBase.Signature;
    private readonly Dictionary<Atom, Table> known = [];

    public Table Of(Atom atom) => known.GetValueOrDefault(atom) ?? (known[atom] = Find(atom));

    /// <summary>Whether a schema atom with no variables, or its negation, holds in every model.</summary>
    public bool IsCertain(Atom atom) => atom is SchemaAtom schema ? reasoner.Entails(schema.Axiom, cancellation) : Suppose([!atom]) is null;

    /// <summary>A reasoner for the models in which these atoms, which have no variables, hold; null if there are none.</summary>
    public Reasoner? Suppose(IEnumerable<Atom> atoms)
    {
        Reasoner supposed =
            reasoner.With(atoms.Select(atom => atom is SchemaAtom schema ? schema.Axiom : Violation(SchemaAtom.In(atom)!.Axiom)));
        return !supposed.IsConsistent(cancellation) ? null
            : supposed.GetSkippedAxioms(cancellation).Select(skipped => skipped.Axiom)
                .SequenceEqual(reasoner.GetSkippedAxioms(cancellation).Select(skipped => skipped.Axiom)) ? supposed
            : throw new UntranslatableException("supposing its schema atoms leaves the decided logics");
    }

    /// <summary>Every way to give the variables of some schema atoms names, as a table of one row and the atoms that it makes.</summary>
    public IEnumerable<(Table Names, ImmutableArray<Atom> Instances)> Instances(ImmutableArray<Atom> atoms)
    {
        Construct[] variables = QueryShape.VariablesOf(atoms);
        string[] columns = [.. variables.Select(variable => Reading.NameIn(variable)!)];
        IEnumerable<Construct[]> rows = variables.Aggregate<Construct, IEnumerable<Construct[]>>(
            [[]], (some, variable) =>
                some.SelectMany(_ => Reading.NamesFor(variable, signature), (row, name) => (Construct[])[.. row, name]));
        foreach (Construct[] row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Table.Of(columns, [row]) is { Rows.Count: 1 } names)
            {
                yield return (names, QueryShape.Substitute(atoms, variable => row[Array.IndexOf(variables, (Construct)variable)]));
            }
        }
    }

    /// <summary>The sides of the inclusion that the axiom is.</summary>
    private static (Construct Sub, Construct Super) Sides(Axiom axiom) => axiom switch
    {
        RoleDomain domain => (domain.Role.Some(), domain.Concept),
        RoleRange range => (range.Role.Inverse().Some(), range.Concept),
        DataRoleDomain domain => (domain.Role.Some(), domain.Concept),
        _ => (axiom.Parts[0], axiom.Parts[1]),
    };

    /// <summary>The assertion that some individual breaks the axiom.</summary>
    private static ConceptAtom Violation(Axiom axiom) => (Sides(axiom) switch
    {
        (Concept sub, Concept super) => sub & !super,
        (Role sub, Role super) => (sub & !super).Some(),
        (DataRole sub, DataRole super) => (sub & !super).Some(),
        (Construct role, Construct range) => ((DataRole)role).Some(!(DataRange)range),
    }).Of(new AnonymousIndividual(Guid.NewGuid().ToString()));

    private Table Find(Atom atom)
    {
        if (atom is SchemaAtom schema && FromHierarchy(schema) is { } table)
        {
            return table;
        }

        return new Table(
            [.. QueryShape.VariablesOf([atom]).Select(variable => Reading.NameIn(variable)!).Distinct()],
            [.. Instances([atom]).Where(each => IsCertain(each.Instances[0])).Select(each => each.Names.Rows[0])]);
    }

    private Table? FromHierarchy(SchemaAtom atom)
    {
        ImmutableArray<Construct> sides = [.. atom.Axiom.Parts];
        int open = sides[1] is IVariable ? 1 : sides[0] is IVariable && atom.Axiom is SubConcept or SubRole or SubDataRole ? 0 : -1;
        if (open < 0 || sides[open] is DataRange)
        {
            return null;
        }

        Construct other = sides[1 - open];
        if (sides[open] is not Concept && other is not IVariable && !(other is IEntity known && signature.Contains(known)))
        {
            return null;
        }

        Construct? variable = ElementTerms.VariableIn(other);
        Construct[] names = variable is null ? [other] : [.. Reading.NamesFor(variable, signature)];
        Construct[] given = Array.ConvertAll(names, name => variable is null ? name : ElementTerms.Substitute(other, name)!);
        IEnumerable<IEnumerable<Construct>> related = open == 0
            ? given.Select(super => Around(super, isUpward: false))
            : Above([.. given.Select(sub => Sides(atom.Between(sub, sides[1])).Sub)]);
        IEnumerable<Construct[]> pairs = names.Zip(related).SelectMany(each => each.Second, (each, name) => new[] { each.First, name });
        string column = Reading.NameIn(sides[open])!;
        return variable is null
            ? Table.Of([column], pairs.Select(pair => pair[1..]))
            : Table.Of([Reading.NameIn(variable)!, column], pairs);
    }

    /// <summary>The hierarchy is kept, so it serves for many names. One name, or compound concepts, are quicker to ask about.</summary>
    private IEnumerable<IEnumerable<Construct>> Above(Construct[] subs) => subs is [Concept] or [Concept and not IEntity, ..]
        ? reasoner.SubsumersOf([.. subs.Cast<Concept>()], cancellation)
        : subs.Select(sub => Around(sub, isUpward: true));

    private IEnumerable<Construct> Around(Construct term, bool isUpward) => term switch
    {
        ConceptName concept when signature.Contains(concept) => Around(reasoner.Classify(cancellation).NodeOf(concept), isUpward),
        Concept concept => Around(reasoner.Locate(concept, cancellation), isUpward),
        RoleName role => Around(reasoner.ClassifyRoles(cancellation).NodeOf(role), isUpward),
        _ => Around(reasoner.ClassifyDataRoles(cancellation).NodeOf((DataRoleName)term), isUpward),
    };

    private IEnumerable<Construct> Around<T>(HierarchyNode<T> node, bool isUpward)
        where T : Construct, IEntity
    {
        cancellation.ThrowIfCancellationRequested();
        return (isUpward ? node.Ancestors : node.Descendants).Prepend(node).SelectMany(each => each.Members).Where(signature.Contains);
    }
}
