using Setreason.Owl.Input;
using Setreason.Owl.Reading;
using Setreason.Owl.Structure;

namespace Setreason.Owl.Functional;

/// <summary>
/// A short cut through the runs of <see cref="FactLine"/> that make up most of a large file. It stops before anything
/// else, and leaves that to the grammar, errors included.
/// </summary>
internal sealed class FactLineReader(Document document, Utf8Scanner scanner, PrefixExpander prefixes)
{
    private const int LongLine = 4096;

    private readonly Terms terms = document.Terms;
    private readonly FactQueue queue = new(document);

    /// <summary>States the assertions that come next, if any. The scanner must be at the start of an item of the ontology.</summary>
    public bool TryReadRun()
    {
        bool hasRead = false;
        try
        {
            while (TryRead() || (IsCutShort() && scanner.Fill() && TryRead()))
            {
                hasRead = true;
                scanner.SkipTrivia();
            }
        }
        finally
        {
            queue.Drain();
        }

        return hasRead;
    }

    private bool IsCutShort() => scanner.Rest.Length < LongLine && !scanner.Rest.ContainsAny((byte)'\n', (byte)'\r');

    private bool TryRead()
    {
        var line = new FactLine(scanner.Rest);
        SourceLocation origin = scanner.Location;
        if (line.Form == Form.Unknown || !TryExpand(line.Predicate, out ReadOnlySpan<byte> iri))
        {
            return false;
        }

        Construct predicate = line.Form switch
        {
            Form.ClassAssertion => terms.Concepts.Get(iri),
            Form.ObjectPropertyAssertion => terms.Roles.Get(iri),
            _ => terms.DataRoles.Get(iri),
        };
        if (!TryExpand(line.Subject, out iri))
        {
            return false;
        }

        queue.SetSubject(iri);
        if (!TryFinish(line, predicate, origin))
        {
            return false;
        }

        scanner.AdvanceOverLine(line.Length);
        return true;
    }

    private bool TryFinish(in FactLine line, Construct predicate, SourceLocation origin)
    {
        ReadOnlySpan<byte> name = line.Form == Form.DataPropertyAssertion ? line.Datatype : line.Filler, iri = default;
        if (!name.IsEmpty && !TryExpand(name, out iri))
        {
            return false;
        }

        if (line.Form == Form.DataPropertyAssertion)
        {
            Datatype? datatype = iri.IsEmpty ? null : terms.Datatypes.Get(iri);
            queue.Add(predicate, default, document.Literal(line.Filler, datatype, null, scanner.LocationAt(line.FillerOffset)), origin);
        }
        else
        {
            queue.Add(predicate, iri, null, origin);
        }

        return true;
    }

    private bool TryExpand(ReadOnlySpan<byte> name, out ReadOnlySpan<byte> iri)
    {
        if (name[0] != '<')
        {
            return prefixes.TryExpand(name, out iri);
        }

        iri = name[1..^1];
        return true;
    }
}
