using System.Globalization;
using System.Text.RegularExpressions;

namespace Setreason.Sql;

internal enum PlaceKind
{
    /// <summary>A column of any type, cast to text.</summary>
    Any,
    Text,
    Integer,
}

internal readonly record struct Place(string Column, PlaceKind Kind);

/// <summary>Fixed texts with a column between each two. A column's text goes into the IRI as it is.</summary>
internal sealed class IriTemplate
{
    private Regex? parser;

    private IriTemplate(ImmutableArray<string> texts, ImmutableArray<Place> places)
    {
        (Texts, Places) = (texts, places);
        Shape = texts[0] + string.Concat(places.Select((place, i) => (place.Kind == PlaceKind.Integer ? "{0}" : "{}") + texts[i + 1]));

        // One place may take whatever the others leave, if each of those is a number whose end on that side is plain to see.
        int free = Math.Max(0, places.Any(IsText) ? places.IndexOf(places.First(IsText)) : places.Length - 1);
        IsInjective = places.Select((place, i) => i == free || (!IsText(place) && (i < free
            ? texts[i + 1] is [not (>= '0' and <= '9'), ..]
            : texts[i] is [.., not ((>= '0' and <= '9') or '-')]))).All(isPlain => isPlain);
    }

    public ImmutableArray<string> Texts { get; }

    public ImmutableArray<Place> Places { get; }

    /// <summary>Equal for templates that differ only in their columns.</summary>
    public string Shape { get; }

    /// <summary>Whether an IRI tells what each column holds.</summary>
    public bool IsInjective { get; }

    /// <exception cref="ArgumentException">It is malformed.</exception>
    public static IriTemplate Parse(string template, string parameter)
    {
        ArgumentException.ThrowIfNullOrEmpty(template, parameter);
        ArgumentException Fault(string cause) => new($"In the IRI template '{template}', {cause}.", parameter);
        string[] pieces = template.Split('{');
        List<string> texts = [pieces[0]];
        List<Place> places = [];
        foreach (string piece in pieces.Skip(1))
        {
            string[] halves = piece.Split('}', 2);
            int colon = halves[0].LastIndexOf(':');
            string column = colon < 0 ? halves[0] : halves[0][..colon];
            texts.Add(halves.Length == 2 ? halves[1] : throw Fault("a '{' is not closed"));
            places.Add(new(
                column.Length > 0 && !column.Contains('\0') ? column : throw Fault("a column's name is empty or has a NUL character"),
                halves[0][column.Length..] switch
                {
                    "" => PlaceKind.Any,
                    ":text" => PlaceKind.Text,
                    ":int" => PlaceKind.Integer,
                    string other => throw Fault($"'{other}' is neither ':int' nor ':text'"),
                }));
        }

        return texts.Exists(text => text.Contains('}')) ? throw Fault("a '}' closes nothing") : new([.. texts], [.. places]);
    }

    public IriTemplate Rename(Func<string, string> column) =>
        new(Texts, [.. Places.Select(place => place with { Column = column(place.Column) })]);

    /// <summary>What the columns of an injective template hold where it spells the IRI; null if it never does.</summary>
    public object[]? KeysOf(string iri)
    {
        string After(Place place, int i) => (IsText(place) ? "(.*)" : "(0|-?[1-9][0-9]*)") + Regex.Escape(Texts[i + 1]);
        parser ??= new($@"\A{Regex.Escape(Texts[0])}{string.Concat(Places.Select(After))}\z", RegexOptions.Singleline);
        Match match = parser.Match(iri);
        object[] keys = new object[Places.Length];
        for (int i = 0; i < keys.Length && match.Success; i++)
        {
            string text = match.Groups[i + 1].Value;
            long number = 0;
            if (!IsText(Places[i]) && !long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out number))
            {
                return null;
            }

            keys[i] = IsText(Places[i]) ? text : number;
        }

        return match.Success ? keys : null;
    }

    /// <summary>False only if no IRI can be spelt by both. It runs the two patterns side by side.</summary>
    public bool MayOverlap(IriTemplate other)
    {
        (Step[] own, Step[] theirs) = (Steps(), other.Steps());
        HashSet<(int, int)> seen = [(0, 0)];
        var pending = new Stack<(int, int)>(seen);
        void Reach(bool isPossible, int i, int j)
        {
            if (isPossible && seen.Add((i, j)))
            {
                pending.Push((i, j));
            }
        }

        while (pending.TryPop(out (int, int) state))
        {
            (int i, int j) = state;
            Reach(i < own.Length && own[i].IsOptional, i + 1, j);
            Reach(j < theirs.Length && theirs[j].IsOptional, i, j + 1);
            if (i < own.Length && j < theirs.Length)
            {
                bool shareCharacter = own[i].Least <= theirs[j].Most && theirs[j].Least <= own[i].Most;
                Reach(shareCharacter, own[i].Repeats ? i : i + 1, theirs[j].Repeats ? j : j + 1);
            }
        }

        return seen.Contains((own.Length, theirs.Length));
    }

    public override bool Equals(object? obj) => obj is IriTemplate other && Shape == other.Shape && Places.SequenceEqual(other.Places);

    public override int GetHashCode() => Places.Aggregate(Shape.GetHashCode(StringComparison.Ordinal), HashCode.Combine);

    public override string ToString() => Texts[0] + string.Concat(Places.Select((place, i) => $"{{{place.Column}}}{Texts[i + 1]}"));

    private static bool IsText(Place place) => place.Kind != PlaceKind.Integer;

    private Step[] Steps() =>
    [
        .. Texts.SelectMany(IEnumerable<Step> (text, i) =>
        [
            .. i == 0 ? []
                : IsText(Places[i - 1]) ? [new(char.MinValue, char.MaxValue, IsOptional: true, Repeats: true)]
                : new Step[] { new('-', '-', IsOptional: true), new('0', '9'), new('0', '9', IsOptional: true, Repeats: true) },
            .. text.Select(character => new Step(character, character)),
        ]),
    ];

    private readonly record struct Step(char Least, char Most, bool IsOptional = false, bool Repeats = false);
}
