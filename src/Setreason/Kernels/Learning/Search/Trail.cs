using System.Runtime.CompilerServices;

namespace Setreason.Kernels;

/// <summary>
/// The current branch: the literals assigned so far, in order, each with its level and its reason. A variable that is not
/// assigned has its default value. That is false at first, and later its value in the last model of the clause set, so
/// that a search under assumptions need only repair what they disturb.
/// </summary>
internal sealed class Trail
{
    private readonly List<int> levelStarts = [];
    private sbyte[] values = [1, -1];
    private VariableState[] variables = [default];

    // Apart from the rest of a variable's state, so that those of a large clause set fit in the cache.
    private bool[] defaults = [true];
    private Lit[] literals = [];

    public int VariableCount { get; private set; } = 1;

    public int Count { get; private set; }

    public int Level => levelStarts.Count;

    public Lit this[int position] => literals[position];

    /// <summary>By literal code: 1 if true, -1 if false, 0 if unassigned. Good until the next new variable.</summary>
    public sbyte[] Values => values;

    public int NewVariable()
    {
        Arrays.Reach(ref variables, VariableCount);
        Arrays.Reach(ref defaults, VariableCount);
        Arrays.Reach(ref literals, VariableCount);
        Arrays.Reach(ref values, (2 * VariableCount) + 1);
        return VariableCount++;
    }

    public bool IsTrue(Lit literal) => values[literal.Code] > 0;

    public bool IsFalse(Lit literal) => values[literal.Code] < 0;

    public bool IsAssigned(Lit literal) => values[literal.Code] != 0;

    /// <summary>Whether the literal is true, by assignment or else by default.</summary>
    public bool Holds(Lit literal) => values[literal.Code] == 0 ? IsDefault(literal) : values[literal.Code] > 0;

    public bool IsDefault(Lit literal) => defaults[literal.Variable] == literal.IsPositive;

    /// <summary>Whether the literal was true when its variable was last assigned.</summary>
    public bool IsSavedPhase(Lit literal) => variables[literal.Variable].Phase == literal.IsPositive;

    public int LevelOf(Lit literal) => variables[literal.Variable].Level;

    public int ReasonOf(Lit literal) => variables[literal.Variable].Reason;

    /// <summary>The constant that the literal is on the trunk, or else the literal itself.</summary>
    public Lit Simplify(Lit literal) => IsAssigned(literal) && LevelOf(literal) == 0 ? Lit.True.WithSign(IsTrue(literal)) : literal;

    public int StartOf(int level) => levelStarts[level - 1];

    public void OpenLevel() => levelStarts.Add(Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Assign(Lit literal, int reason)
    {
        values[literal.Code] = 1;
        values[literal.Code ^ 1] = -1;
        ref VariableState variable = ref variables[literal.Variable];
        variable.Level = levelStarts.Count;
        variable.Reason = reason;
        variable.Phase = literal.IsPositive;
        literals[Count++] = literal;
    }

    public void Backtrack(int level)
    {
        int start = levelStarts[level];
        foreach (Lit literal in literals.AsSpan(start..Count))
        {
            values[literal.Code] = values[literal.Code ^ 1] = 0;
        }

        Count = start;
        levelStarts.RemoveRange(level, levelStarts.Count - level);
    }

    /// <summary>Only for level 0. Leaves every variable unassigned, and false by default.</summary>
    public void Clear()
    {
        values.AsSpan(2).Clear();
        variables.AsSpan(1).Clear();
        defaults.AsSpan(1).Clear();
        Count = 0;
    }

    /// <summary>Makes the literals from a position on the defaults.</summary>
    public void AdoptAsDefaults(int from)
    {
        foreach (Lit literal in literals.AsSpan(from..Count))
        {
            defaults[literal.Variable] = literal.IsPositive;
        }
    }

    private struct VariableState
    {
        public int Level;
        public int Reason;
        public bool Phase;
    }
}
