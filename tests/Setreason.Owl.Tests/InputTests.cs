using System.Globalization;
using System.IO.Compression;
using System.Text;
using Setreason.Owl.Input;
using Setreason.Owl.Tests.Support;
using static Setreason.Owl.Tests.Support.Texts;

namespace Setreason.Owl.Tests;

public sealed class InputTests
{
    [Theory]
    [MemberData(nameof(Samples.Syntaxes), MemberType = typeof(Samples))]
    public void Encodings_line_ends_and_gzip_change_nothing(OntologySyntax syntax)
    {
        Encoding[] encodings = [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32];
        foreach (string text in new[] { "\n", "\r\n", "\r" }.Select(end => end + Samples.In(syntax).ReplaceLineEndings(end)))
        {
            foreach (byte[] bytes in encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]))
            {
                Samples.AssertIsTheSample(Read(bytes));
                Samples.AssertIsTheSample(Read(Gzip(bytes)));
            }

            Samples.AssertIsTheSample(Read(Encoding.Unicode.GetBytes(text)));
            Samples.AssertIsTheSample(Ontology.Load(new Trickle(Encoding.UTF8.GetBytes(text))));
        }
    }

    [Theory]
    [MemberData(nameof(Samples.Syntaxes), MemberType = typeof(Samples))]
    public void The_content_tells_the_syntax_whatever_the_ending(OntologySyntax syntax)
    {
        using var folder = new Folder();
        foreach (string name in new[] { "a.owl", "a.ttl", "a.nt", "a.ofn", "a.omn", "a" })
        {
            Samples.AssertIsTheSample(Ontology.Load(folder.Add(name, Samples.In(syntax))));
        }
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void The_culture_changes_nothing(string culture)
    {
        string[] expected = Results();
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal("1,5", 1.5.ToString(CultureInfo.CurrentCulture));
            Assert.All(Samples.OwlSyntaxes, syntax => Samples.AssertIsTheSample(Ontology.Parse(Samples.In(syntax))));
            Assert.Equal(expected, Results());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }

        static string[] Results()
        {
            var ontology = Ontology.Parse(Samples.In(OntologySyntax.Functional));
            return
            [
                ontology.Written(OntologySyntax.Functional),
                ontology.Written(OntologySyntax.OwlXml),
                ontology.LabelOf(Namespace + "Café", "FI")!,
                QueryText.Parse("(price some decimal[> 1.5, < 1000])(?x) ^ INN(?x)", ontology).ToString(),
                Assert.Throws<SyntaxException>(() => QueryText.Parse("inn(?x)", ontology)).Message,
            ];
        }
    }

    [Theory]
    [InlineData(OntologySyntax.OwlXml)]
    [InlineData(OntologySyntax.RdfXml)]
    public void A_declared_encoding_applies_to_bytes_and_not_to_a_string(OntologySyntax syntax)
    {
        string text = Samples.In(syntax).Replace("version=\"1.0\"", "version=\"1.0\" encoding='Windows-1252'");
        Samples.AssertIsTheSample(Read(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(text)));
        Samples.AssertIsTheSample(Ontology.Parse(text));
        AssertFault(() => Read(Encoding.UTF8.GetBytes(text.Replace("Windows-1252", "runic"))), 1, 1, "'runic' is unknown");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30_000)]
    public void Invalid_UTF8_is_located(int linesBefore)
    {
        string text = InFunctional(string.Concat(Enumerable.Repeat("SubClassOf(:A :B)\r\n", linesBefore)) + "SubClassOf(:Café :B)");
        AssertFault(() => Read(Encoding.Latin1.GetBytes(text)), linesBefore + 2, 16, "0xE9 is not valid UTF-8");
    }

    [Fact]
    public void Gzip_that_is_cut_off_is_an_error_wherever_it_ends()
    {
        byte[] whole = Gzip(Encoding.UTF8.GetBytes(Samples.In(OntologySyntax.NTriples)));
        for (int length = 2; length < whole.Length; length++)
        {
            Assert.Contains("gzip", Assert.Throws<SyntaxException>(() => Read(whole[..length])).Cause);
        }
    }

    [Fact]
    public void Gzip_may_have_several_members()
    {
        byte[] text = Encoding.UTF8.GetBytes(Samples.In(OntologySyntax.Functional));
        Samples.AssertIsTheSample(Read([.. Gzip(text[..100]), .. Gzip(text[100..])]));
    }

    [Theory]
    [InlineData(" # nothing", "empty")]
    [InlineData("{ \"@context\": {} }", "JSON")]
    [InlineData("format-version: 1.2", "OBO")]
    [InlineData("<!DOCTYPE html><html lang='en'></html>", "web page")]
    [InlineData("name,age\nann,7", "no ontology syntax starts with 'name,age'")]
    [InlineData("SubClassOf(:A :B)", "expected Prefix or Ontology")]
    public void Other_documents_are_named_for_what_they_are(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<SyntaxException>(() => Ontology.Parse(text)).Cause);

    [Fact]
    public void An_external_entity_is_refused_and_an_external_DTD_is_left_unopened()
    {
        using var folder = new Folder();
        string outside = IriResolver.OfFile(folder.Add("outside.txt", "not a DTD"));
        string note = InOwlXml("<Annotation><AnnotationProperty IRI='#p'/><Literal>&e;</Literal></Annotation>");

        SyntaxException error =
            Assert.Throws<SyntaxException>(() => Ontology.Parse($"<!DOCTYPE Ontology [<!ENTITY e SYSTEM '{outside}'>]>{note}"));
        Assert.Contains("external XML entity", error.Cause);
        Assert.Equal(2, error.Origin.Line);

        var withDtd = Ontology.Parse($"<!DOCTYPE Ontology SYSTEM '{outside}' [<!ENTITY e 'in'>]>{note}");
        Assert.Equal((Literal)"in", withDtd.Annotations.Single().Value);
    }

    [Fact]
    public void Reading_can_be_cancelled() =>
        Assert.Throws<OperationCanceledException>(() => Ontology.Parse(InFunctional(""), null, new CancellationToken(canceled: true)));

    [Fact]
    public void A_stream_stays_open_unless_it_is_handed_over()
    {
        var stream = new MemoryStream(Encoding.Unicode.GetBytes(InFunctional("")));
        Ontology.Load(stream);
        stream.Position = 0;
        Ontology.Load([OntologySource.FromStream(stream, leaveOpen: false)]);
        Assert.False(stream.CanRead);
    }

    [Theory]
    [InlineData("", "http://host/one/two?q")]
    [InlineData("#x", "http://host/one/two?q#x")]
    [InlineData("?r#x", "http://host/one/two?r#x")]
    [InlineData("x", "http://host/one/x")]
    [InlineData("./x/.", "http://host/one/x/")]
    [InlineData("../../../x?a/../b", "http://host/x?a/../b")]
    [InlineData("/x/../.y", "http://host/.y")]
    [InlineData("//Other", "http://Other")]
    [InlineData("HTTP://Host/a/../%7e", "HTTP://Host/a/../%7e")]
    public void References_resolve_on_strings(string reference, string expected) =>
        Assert.Equal(expected, IriResolver.Resolve("http://host/one/two?q#old", reference));

    private static byte[] Gzip(byte[] bytes)
    {
        var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Fastest))
        {
            gzip.Write(bytes);
        }

        return compressed.ToArray();
    }

    /// <summary>Gives one byte at a time, so that every token and character is split.</summary>
    private sealed class Trickle(byte[] bytes) : ReadOnlyStream
    {
        private readonly MemoryStream inner = new(bytes);

        public override int Read(Span<byte> buffer) => inner.Read(buffer[..Math.Min(1, buffer.Length)]);

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
