using Setreason.Sets;
using Setreason.Translation;

namespace Setreason.Querying;

/// <summary>
/// The rows that hold in some model: those whose atoms can be assumed together, with witnesses for existential variables.
/// </summary>
internal static class PossibleAnswers
{
    public static Rows Find(Session session, Conjunction conjunction, ImmutableArray<string> columns)
    {
        var slots = new Slots(conjunction.NamedVariables, session.Ranges);
        var compiler = new ConditionCompiler(session, slots);
        session.Assumptions.Begin();
        foreach (Construct variable in conjunction.Variables.Where(RollUp.IsExistential))
        {
            compiler.Witnesses[variable] = session.Assumptions.Witness(VariableScope.SortOf(variable));
        }

        Condition[] conditions =
            [.. conjunction.Atoms.Select(atom => compiler.Compile(atom, named => session.Assumptions.Of(compiler.ClaimOf(named))))];
        slots.Computed = session.Saturation.ComputedValues;
        List<SetLiteral> assumed = [];
        bool Allows(ReadOnlySpan<Condition> some, int[] row)
        {
            assumed.Clear();
            foreach (Condition condition in some)
            {
                condition.AddInstances(row, assumed);
            }

            return session.Allows(assumed);
        }

        var answers = new RowTable(slots, session.Theory.Builder.Settings.Limits);
        void AddIfAllowed(int[] row)
        {
            if (conditions.Length == 1 || Allows(conditions, row))
            {
                answers.Add(row);
            }
        }

        // One atom that is impossible alone rules out every row that would extend it.
        new Matcher(slots, conditions, (condition, row) => Allows([condition], row), AddIfAllowed).Run(null, session.Cancellation);
        return answers.Project(columns);
    }
}
