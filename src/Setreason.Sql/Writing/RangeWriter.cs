using System.Data;
using Setreason.Datatypes;
using Setreason.Metamodelling;
using Setreason.Model;
using Setreason.Translation;

namespace Setreason.Sql;

/// <summary>Writes the condition that the value of a column is in a data range.</summary>
internal sealed class RangeWriter(LiteSchema schema, Parameters parameters, ColumnType type, string column)
{
    private static readonly Dictionary<Datatype, (decimal? Least, decimal? Greatest)> Integers = new()
    {
        [Xsd.Integer] = (null, null),
        [Xsd.NonNegativeInteger] = (0, null),
        [Xsd.PositiveInteger] = (1, null),
        [Xsd.NonPositiveInteger] = (null, 0),
        [Xsd.NegativeInteger] = (null, -1),
        [Xsd.Long] = (long.MinValue, long.MaxValue),
        [Xsd.Int] = (int.MinValue, int.MaxValue),
        [Xsd.Short] = (short.MinValue, short.MaxValue),
        [Xsd.Byte] = (sbyte.MinValue, sbyte.MaxValue),
        [Xsd.UnsignedLong] = (0, ulong.MaxValue),
        [Xsd.UnsignedInt] = (0, uint.MaxValue),
        [Xsd.UnsignedShort] = (0, ushort.MaxValue),
        [Xsd.UnsignedByte] = (0, byte.MaxValue),
    };

    /// <summary>Whether every value of the type is in the set, or none is; null if that depends on the row.</summary>
    public static bool? Decide(ValueSet values, ColumnType type) =>
        type.Values.Intersect(values).IsEmpty ? false : type.Values.Intersect(values.Complement()).IsEmpty ? true : null;

    /// <exception cref="UntranslatableException">SQL has no exact test for it.</exception>
    public string Write(DataRange range)
    {
        schema.Limits.CheckStack();
        return Decide(schema.ValuesOf(range)!, type) is bool isIn ? Constant(isIn) : range switch
        {
            DataRangeComplement complement => $"NOT ({Write(complement.Operand)})",
            DataRangeIntersection all => All(all.Operands.Select(Write)),
            DataRangeUnion any => $"({string.Join(" OR ", any.Operands.Select(Write))})",
            DataEnumeration listed => listed.Values.Where(type.CanHold).Select(Parameter).ToArray() is [_, ..] values
                ? $"{column} IN ({string.Join(", ", values)})"
                : Constant(false),
            DatatypeRestriction restriction => All(restriction.Facets.Select(Write).Prepend(Write(restriction.Datatype))),
            Datatype name when schema.DefinitionOf(name) is { } definition => Write(definition),
            Datatype name when Integers.TryGetValue(name, out (decimal? Least, decimal? Greatest) bounds) => All(
            [
                type.Datatype == Xsd.Integer ? Constant(true) : $"{column} = ROUND({column}, 0)",
                bounds.Least is decimal least ? $"{column} >= {Parameter(least)}" : Constant(true),
                bounds.Greatest is decimal greatest ? $"{column} <= {Parameter(greatest)}" : Constant(true),
            ]),
            _ => throw new UntranslatableException($"SQL has no exact test for {range}"),
        };
    }

    private static string Constant(bool truth) => truth ? "1 = 1" : "1 = 0";

    private static string All(IEnumerable<string> conditions) =>
        $"({string.Join(" AND ", conditions.Where(condition => condition != Constant(true)).DefaultIfEmpty(Constant(true)))})";

    private string Parameter(Literal value) => parameters.Of(type.ToParameter(value));

    private string Write(Facet facet)
    {
        string sign = facet.Iri switch
        {
            Iris.Xsd + "minInclusive" => ">=",
            Iris.Xsd + "minExclusive" => ">",
            Iris.Xsd + "maxInclusive" => "<=",
            Iris.Xsd + "maxExclusive" => "<",
            _ => throw new UntranslatableException($"SQL has no exact test for the facet {facet}"),
        };

        // Some engines put NaN above every number, where it meets no bound.
        return $"{column} {sign} {Parameter(facet.Value)}"
            + (type.Storage == DbType.Double && sign[0] == '>' ? $" AND {column} <= {Parameter(double.PositiveInfinity)}" : "");
    }
}
