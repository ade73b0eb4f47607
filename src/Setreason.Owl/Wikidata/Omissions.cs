using System.Globalization;
using System.Runtime.InteropServices;
using Setreason.Owl.Reading;

namespace Setreason.Owl.Wikidata;

/// <summary>Counts what a document has and its axioms do not, for one warning.</summary>
internal sealed class Omissions
{
    private readonly Dictionary<string, long> counts = [];
    private SourceLocation first;

    /// <param name="kind">In the plural.</param>
    /// <param name="place">What is left out.</param>
    public void Add(string kind, Field place)
    {
        first = counts.Count == 0 ? place.Origin : first;
        CollectionsMarshal.GetValueRefOrAddDefault(counts, kind, out _)++;
    }

    public void AddEach(string kind, IEnumerable<Field> places)
    {
        foreach (Field place in places)
        {
            Add(kind, place);
        }
    }

    public void Report(Document document)
    {
        if (counts.Count > 0)
        {
            IEnumerable<string> kinds = counts.OrderBy(kind => kind.Key, StringComparer.Ordinal)
                .Select(kind => string.Create(CultureInfo.InvariantCulture, $"{kind.Key} ({kind.Value})"));
            document.Warn(first, $"these are left out: {string.Join(", ", kinds)}");
        }
    }
}
