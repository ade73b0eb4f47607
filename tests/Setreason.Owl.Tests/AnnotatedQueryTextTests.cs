using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class AnnotatedQueryTextTests
{
    private static readonly Ontology Marriages = Read("""
        ObjectPropertyAssertion(ObjectPropertyAt(:spouse ClosedSet(Attribute(:start :y1964) Attribute(:Range :y1964))) :liz :dick)
        DataPropertyAssertion(:age :liz "7"^^xsd:integer) ClassAssertion(:Actor :liz)
        AnnotationAssertion(rdfs:label :start "start time")
        """);

    private static readonly RoleName Spouse = T.Role("spouse");
    private static readonly DataRoleName Age = T.DataRole("age");
    private static readonly ConceptName Actor = T.Concept("Actor");
    private static readonly Individual Start = T.Individual("start"), Year = T.Individual("y1964");
    private static readonly IndividualVariable X = new("x"), Y = new("y"), S = new("s");
    private static readonly ValueVariable V = new("v");
    private static readonly SetVariable Set = new("X");

    [Fact]
    public void Specifiers_are_read_on_every_sort_of_name()
    {
        AnnotationSet started = AnnotationSet.Closed(Start.Is(Year));
        (string Text, Atom[] Atoms)[] queries =
        [
            ("spouse@[start: :y1964](?x, ?y)", [Spouse.At(started).Of(X, Y)]),
            ($"Actor@[<{Namespace}start>: y1964](?x) ^ Actor @ ['start time' : y1964] (?y)",
                [Actor.At(started).Of(X), Actor.At(started).Of(Y)]),
            ("not Actor@[:start: y1964](?x)", [!Actor.At(started).Of(X)]),
            ("Actor@[](?x) ^ Actor@[...](?y)", [Actor.At(AnnotationSet.Closed()).Of(X), Actor.At(AnnotationSet.Open()).Of(Y)]),
            ("Actor@[Range: +, start: \"a\"@en, ...](?x)",
                [Actor.At(AnnotationSet.Open(T.Individual("Range").IsSome(), Start.Is(Literal.Tagged("a", "en")))).Of(X)]),
            ("age@?X(?x, ?v) ^ inverse spouse@?X(?x, ?y) ^ inverse(spouse)@?X(?y, ?x)",
                [Age.At(Set).Of(X, V), Spouse.At(Set).Inverse().Of(X, Y), Spouse.At(Set).Inverse().Of(Y, X)]),
            ("Actor@[start: ?v](?x) ^ age(?x, ?v)", [Actor.At(AnnotationSet.Closed(Start.Is(V))).Of(X), Age.Of(X, V)]),
            ("Actor@[start: ?s](?s)", [Actor.At(AnnotationSet.Closed(Start.Is(S))).Of(S)]),
            ("Actor@[start: ?s](?x) ^ ?s(?y)", [Actor.At(AnnotationSet.Closed(Start.Is(S))).Of(X), new ConceptVariable("s").Of(Y)]),
        ];
        Assert.All(queries, query => Assert.Equal(query.Atoms, QueryText.Parse(query.Text, Marriages).Conjunctions.Single()));
    }

    [Fact]
    public void A_value_with_no_other_use_covers_individuals_and_literals()
    {
        Query query = QueryText.Parse("spouse@[start: ?s, ...](?x, ?y)", Marriages);
        Assert.Equal<string>(["s", "x", "y"], query.Columns);
        Atom[] readings =
            [Spouse.At(AnnotationSet.Open(Start.Is(S))).Of(X, Y), Spouse.At(AnnotationSet.Open(Start.Is(new ValueVariable("s")))).Of(X, Y)];
        Assert.Equal(readings, query.Conjunctions.Select(atoms => atoms.Single()));
    }

    [Theory]
    [InlineData("Actor@[start: ?s](?x) ^ spouse@[start: ?s](?x, ?y)", 2)]
    [InlineData("Actor@[start: ?s](?x) ^ Actor@[start: ?t](?y) ^ ?s != ?t", 2)]
    [InlineData("Actor@[start: ?s](?x) ^ ?r(?x, ?s)", 2)]
    [InlineData("Actor@[start: ?s, Range: ?t](?x) ^ ?r(?x, ?y)", 8)]
    [InlineData("Actor@[start: ?s](?x) ^ integer[> 1960](?s)", 1)]
    public void Variables_that_must_have_one_sort_are_chosen_together(string text, int readings) =>
        Assert.Equal(readings, QueryText.Parse(text, Marriages).Conjunctions.Length);

    [Theory]
    [InlineData("Actor@(?x)", 7, "'[' or a variable")]
    [InlineData("Actor@[start:?s](?x)", 8, "a colon and a space")]
    [InlineData("Actor@[start: ](?x)", 15, "a literal or '+'")]
    [InlineData("Actor@[start: 1,](?x)", 17, "an attribute or '...'")]
    [InlineData("Actor@[..., start: 1](?x)", 11, "expected ']'")]
    [InlineData("Actor@[start: 1 (?x)", 17, "',' or ']'")]
    [InlineData("Actor@[strat: 1](?x)", 8, "Did you mean 'start'?")]
    [InlineData("Thing@[](?x)", 6, "cannot be annotated")]
    [InlineData("?c@[](?x)", 3, "only the name")]
    [InlineData("(not Actor)@[](?x)", 12, "only the name")]
    [InlineData("integer@[](?v)", 8, "only the name")]
    [InlineData("rdfs:subClassOf@[](?c, Actor)", 16, "only the name")]
    [InlineData("Actor(?y) ^ not Actor@?X(?x) ^ Actor(?z)", 17, "only in a positive atom")]
    [InlineData("Actor@?X(?x) ^ Actor(?X)", 16, "two sorts")]
    public void A_fault_is_located(string text, int column, string cause) =>
        AssertFault(() => QueryText.Parse(text, Marriages), 1, column, cause);

    [Theory]
    [InlineData("Actor@_:X(?x)", 7)]
    [InlineData("Actor@[start: _:s](?x)", 15)]
    public void An_existential_variable_is_unsupported(string text, int column) =>
        Assert.Equal(column, Assert.Throws<UnsupportedSyntaxException>(() => QueryText.Parse(text, Marriages)).Origin.Column);
}
