using Setreason.Owl.Tests.Support;
using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class WritingTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.ofn", "Prefix(")]
    [InlineData("a.OWX", "<?xml")]
    [InlineData("a.owl", "<?xml")]
    [InlineData("a.ofn.gz", "\u001f")]
    public void The_ending_chooses_the_syntax(string name, string start)
    {
        Ontology.Parse(Samples.In(OntologySyntax.Manchester)).Save(folder.Add(name, "old"));
        Assert.StartsWith(start, File.ReadAllText(folder[name]), StringComparison.Ordinal);
        Samples.AssertIsTheSample(Ontology.Load(folder[name]));
    }

    [Theory]
    [InlineData("SubObjectPropertyOf(:r ObjectPropertyComplementOf(:s))", "ObjectPropertyComplementOf is beyond OWL 2")]
    [InlineData("SubClassOf(:A ObjectAllValuesFrom(ObjectPropertyClosure(:r) :A))", "ObjectPropertyClosure is beyond OWL 2")]
    [InlineData("SubObjectPropertyOf(:r ObjectPropertyComposition(:s :s))", "ObjectPropertyComposition is beyond OWL 2")]
    [InlineData("Rule(Body() Head())", "Rule is beyond OWL 2")]
    [InlineData("DLSafeRule(Body(Not(ClassAtom(:A :i))) Head())", "Not is beyond OWL 2")]
    [InlineData("TransitiveObjectProperty(ObjectInverseOf(ObjectInverseOf(:r)))", "only a named property")]
    [InlineData("DisjointClasses(:A)", "too few operands")]
    [InlineData("ClassAssertion(:A <relative>)", "'relative' is not a full IRI")]
    [InlineData("DataPropertyAssertion(:p :i \"\u0001\")", "a character that XML forbids")]
    [InlineData("DLSafeRule(Body(SameIndividualAtom(Variable(<x>) Variable(<urn:swrl:var#x>))) Head())", "two variables")]
    public void What_a_syntax_cannot_hold_is_refused_and_the_old_file_stays(string axiom, string cause)
    {
        string path = folder.Add("a.owx", "old");
        Ontology ontology = Read("SubClassOf(:A :B)\n" + axiom);

        UnwritableException error = Assert.Throws<UnwritableException>(() => ontology.Save(path));
        Assert.StartsWith("text:3:1: cannot write", error.Message);
        Assert.Contains(cause, error.Message);
        Assert.Equal("old", File.ReadAllText(path));
        Assert.Equal([path], Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_cancelled_save_leaves_nothing()
    {
        Assert.Throws<OperationCanceledException>(() => Read("SubClassOf(:A :B)").Save(folder["a.ofn"], null, new CancellationToken(true)));
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public void A_syntax_with_no_writer_and_an_unknown_ending_are_refused()
    {
        Assert.Contains("only read", Assert.Throws<UnwritableException>(() => Read("").Save(folder["a.omn"])).Message);
        Assert.Throws<ArgumentException>(() => Read("").Save(folder["a.txt"]));
    }

    [Fact]
    public void A_name_with_half_a_surrogate_pair_is_refused()
    {
        var ontology = new Ontology(new KnowledgeBaseBuilder().Declare(T.Concept("\ud800")).Build());
        Assert.Throws<UnwritableException>(() => ontology.Written(OntologySyntax.Functional));
    }

    [Fact]
    public void Saving_keeps_a_link_and_the_permissions()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        string target = folder.Add("target.ofn", "old");
        File.SetUnixFileMode(target, Private);
        File.CreateSymbolicLink(folder["link.ofn"], target);

        Read("SubClassOf(:A :B)").Save(folder["link.ofn"]);
        Assert.Single(Ontology.Load(target).KnowledgeBase.Axioms);
        Assert.Equal(Private, File.GetUnixFileMode(target));
    }
}
