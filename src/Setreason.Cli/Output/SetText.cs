using Setreason.Model;

namespace Setreason.Cli.Output;

/// <summary>Spells an annotation set as query text does: <c>[start: 1964, end: 1974]</c>.</summary>
internal static class SetText
{
    public static string Of(AnnotationSet set, Func<Construct, string> spell)
    {
        IEnumerable<string> pairs =
            set.Pairs.Select(pair => $"{spell(pair.Attribute)}: {(pair.Value is SomeValues ? "+" : spell(pair.Value))}");
        return $"[{string.Join(", ", set.IsOpen ? pairs.Append("...") : pairs)}]";
    }

    /// <summary>The SPARQL result formats have no term for a set, so there it is a string, with full IRIs.</summary>
    public static Construct? AsTerm(Construct? cell) => cell is AnnotationSet set ? (Literal)Of(set, InFull) : cell;

    // Query text has only these two escapes in a string. The format then escapes the whole in its own way.
    private static string InFull(Construct term) => term switch
    {
        Literal literal => $"\"{literal.LexicalForm.Replace("\\", "\\\\").Replace("\"", "\\\"")}\""
            + (literal.Language is { } language ? $"@{language}" : literal.Datatype == Xsd.String ? "" : $"^^{InFull(literal.Datatype)}"),
        AnonymousIndividual anonymous => $"_:{Escaping.InBrackets(anonymous.Id)}",
        _ => $"<{Escaping.InBrackets(ResultTable.IriOf(term))}>",
    };
}
