using System.Text;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Functional;

/// <summary>Expands prefixed names as bytes, into one reused buffer.</summary>
/// <param name="declared">The document's prefixes, which all come before the first name.</param>
internal sealed class PrefixExpander(Dictionary<string, string> declared)
{
    private readonly Utf8Cache<Expansion> expansions = new(
        prefix => new Expansion(prefix, declared.GetValueOrDefault(prefix) ?? Namespaces.OfStandardPrefix(prefix) ?? ""),
        expansion => expansion.Prefix);

    private byte[] buffer = [];
    private Expansion? latest;

    /// <summary>Gives the IRI, which is valid until the next call, unless the prefix is unknown.</summary>
    public bool TryExpand(ReadOnlySpan<byte> name, out ReadOnlySpan<byte> iri)
    {
        int colon = name.IndexOf((byte)':');
        if (latest is null || !Ascii.Equals(name[..colon], latest.Prefix))
        {
            latest = expansions.Get(name[..colon]);
        }

        byte[] start = latest.Namespace;
        ReadOnlySpan<byte> local = name[(colon + 1)..];
        if (buffer.Length < start.Length + local.Length)
        {
            buffer = new byte[2 * (start.Length + local.Length)];
        }

        start.CopyTo(buffer.AsSpan());
        local.CopyTo(buffer.AsSpan(start.Length));
        iri = buffer.AsSpan(0, start.Length + local.Length);
        return start.Length > 0;
    }

    private sealed class Expansion(string prefix, string iri)
    {
        public string Prefix { get; } = prefix;

        public byte[] Namespace { get; } = Encoding.UTF8.GetBytes(iri);
    }
}
