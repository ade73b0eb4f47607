using Setreason.Model;

namespace Setreason;

/// <summary>
/// A term, an atom or an axiom. Constructs are immutable, safe to share between threads, and equal when they are
/// built alike from equal parts in the same order. They print in description-logic notation.
/// </summary>
public abstract class Construct : IEquatable<Construct>
{
    /// <summary>The label hash of a construct that is nothing but its type and its parts.</summary>
    private protected const int Unlabelled = 0;

    private const int ShallowDepth = 8;
    private const int HashFactor = -1640531535;

    private readonly int hash;

    // Hash and depth come from the parts' own, so that no depth of nesting needs recursion.
    private protected Construct(int labelHash, params Construct[] parts)
    {
        HasVariables = parts.Length == 0 && this is IVariable and not SetVariable;
        HasSpecifiers = this is Specifier;
        foreach (Construct part in parts)
        {
            if (part is null)
            {
                throw new ArgumentNullException(nameof(parts), $"A part of a {GetType().Name} is null.");
            }

            labelHash = (int.RotateLeft(labelHash, 15) ^ part.hash) * HashFactor;
            Depth = Math.Max(Depth, part.Depth + 1);
            HasVariables |= part.HasVariables;
            HasSpecifiers |= part.HasSpecifiers;
        }

        hash = parts.Length == 0 ? labelHash : labelHash ^ GetType().TypeHandle.Value.GetHashCode();
        Parts = parts;
    }

    internal Construct[] Parts { get; }

    internal int Depth { get; }

    /// <summary>Set variables do not count, since any axiom may have them.</summary>
    internal bool HasVariables { get; }

    internal bool HasSpecifiers { get; }

    /// <summary>Where a <see cref="FactStore"/> last put it. Each use checks it, so a stale value costs only a look-up.</summary>
    internal int NumberHint { get; set; }

    /// <summary>Whether two constructs are equal by value.</summary>
    public static bool operator ==(Construct? left, Construct? right) => left is null ? right is null : left.Equals(right);

    /// <summary>Whether two constructs differ by value.</summary>
    public static bool operator !=(Construct? left, Construct? right) => !(left == right);

    /// <summary>This construct and all that it is built from, each before its parts. A shared part is visited once.</summary>
    public IEnumerable<Construct> DescendantsAndSelf()
    {
        var pending = new Stack<Construct>();
        HashSet<Construct>? seen = Depth > 2 ? new(ReferenceEqualityComparer.Instance) : null;
        pending.Push(this);
        while (pending.TryPop(out Construct? next))
        {
            if (next.Depth > 0 && seen?.Add(next) == false)
            {
                continue;
            }

            yield return next;
            for (int i = next.Parts.Length - 1; i >= 0; i--)
            {
                pending.Push(next.Parts[i]);
            }
        }
    }

    /// <inheritdoc/>
    public bool Equals(Construct? other)
    {
        Stack<(Construct, Construct)>? pending = null;
        (Construct Left, Construct? Right) pair = (this, other);
        while (true)
        {
            (Construct left, Construct? right) = pair;
            if (!ReferenceEquals(left, right))
            {
                if (right is null || left.hash != right.hash || left.GetType() != right.GetType()
                    || left.Parts.Length != right.Parts.Length || !left.HasSameLabel(right))
                {
                    return false;
                }

                for (int i = 0; i < left.Parts.Length; i++)
                {
                    // Shallow parts are compared in place, so that comparing atoms allocates nothing.
                    if (left.Parts[i].Depth < ShallowDepth && !left.Parts[i].Equals(right.Parts[i]))
                    {
                        return false;
                    }

                    if (left.Parts[i].Depth >= ShallowDepth && !ReferenceEquals(left.Parts[i], right.Parts[i]))
                    {
                        (pending ??= new()).Push((left.Parts[i], right.Parts[i]));
                    }
                }
            }

            if (pending is null || pending.Count == 0)
            {
                return true;
            }

            pair = pending.Pop();
        }
    }

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as Construct);

    /// <inheritdoc/>
    public sealed override int GetHashCode() => hash;

    /// <summary>The construct in description-logic notation, with short names.</summary>
    public sealed override string ToString() => Notation.Print(this);

    /// <summary>Compares what the parts leave out, such as a name or a number. The argument has this one's type.</summary>
    private protected virtual bool HasSameLabel(Construct other) => true;

    private protected static ImmutableArray<T> Listed<T>(IEnumerable<T> items)
    {
        ArgumentNullException.ThrowIfNull(items);
        return items.ToImmutableArray();
    }
}
