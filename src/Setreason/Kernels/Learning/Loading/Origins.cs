namespace Setreason.Kernels;

/// <summary>Numbers the axioms that clauses come from, so that a ground clause can carry one in a single cell.</summary>
/// <param name="onNumbered">Called for each new number.</param>
internal sealed class Origins(Action? onNumbered)
{
    public const int Unknown = 0;

    private readonly List<Statement?> statements = [null];

    public Statement? this[int origin] => statements[origin];

    public int Of(Statement? statement)
    {
        if (statement is not null && statement != statements[^1])
        {
            statements.Add(statement);
            onNumbered?.Invoke();
        }

        return statement is null ? Unknown : statements.Count - 1;
    }
}
