using System.Runtime.InteropServices;
using Setreason.Model;

namespace Setreason.Attributed;

/// <summary>A specifier in numbers. Its variables are places in a binding, each a set or <see cref="Unbound"/>.</summary>
internal sealed class SetPattern
{
    public const int Unbound = -1;

    private readonly SetTable sets;
    private readonly List<Pair> listed = [];
    private readonly List<Pair> scratch = [];
    private readonly int some;

    public SetPattern(Specifier specifier, SetVariable[] variables, SetTable sets)
    {
        this.sets = sets;
        if (specifier is not AnnotationSet set)
        {
            Variable = Array.IndexOf(variables, specifier);
            return;
        }

        IsOpen = set.IsOpen;
        foreach (AttributeValue pair in set.Pairs)
        {
            int attribute = sets.Symbols.OfAttribute(pair.Attribute);
            if (pair.Value is CopiedValues copy)
            {
                Copies.Add((attribute, Array.IndexOf(variables, copy.Set), sets.Symbols.OfAttribute(copy.Attribute)));
            }
            else
            {
                (pair.Value is SomeValues ? scratch : listed)
                    .Add(pair.Value is SomeValues ? SetTable.SomeOf(attribute) : new Pair(attribute, sets.Symbols.Of(pair.Value)));
            }
        }

        some = scratch.Count == 0 ? SetTable.Empty : sets.Intern(scratch);
    }

    /// <summary>Set if the specifier is a variable.</summary>
    public int? Variable { get; }

    /// <summary>Each a : X.b.</summary>
    public List<(int To, int Variable, int From)> Copies { get; } = [];

    public bool IsOpen { get; }

    public bool IsExact => !IsOpen && some == SetTable.Empty;

    public bool IsGround => Variable is null && Copies.Count == 0;

    public bool IsBound(int[] binding)
    {
        foreach ((_, int variable, _) in Copies)
        {
            if (binding[variable] == Unbound)
            {
                return false;
            }
        }

        return Variable is not int whole || binding[whole] != Unbound;
    }

    /// <summary>The ground specifier, leaving out what unbound variables would add.</summary>
    public View Evaluate(int[] binding) =>
        Variable is int whole ? new View(Math.Max(binding[whole], SetTable.Empty)) : new View(sets.Intern(Listed(binding)), IsOpen, some);

    public bool Admits(int set, int[] binding) => Variable is int whole
        ? binding[whole] == set
        : SetTable.Fits(sets[set], CollectionsMarshal.AsSpan(Listed(binding)), IsOpen, sets[some]);

    /// <summary>Pairs that every set that fits has. The list is reused by the next call.</summary>
    public List<Pair> Listed(int[] binding)
    {
        scratch.Clear();
        scratch.AddRange(listed);
        foreach ((int to, int variable, int from) in Copies)
        {
            foreach (Pair pair in binding[variable] == Unbound ? [] : sets[binding[variable]])
            {
                if (pair.Attribute == from)
                {
                    scratch.Add(new Pair(to, pair.Value));
                }
            }
        }

        return scratch;
    }
}
