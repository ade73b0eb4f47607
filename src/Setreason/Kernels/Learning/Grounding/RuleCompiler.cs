using Setreason.Sets;

namespace Setreason.Kernels;

/// <summary>Turns clauses into rules whose bodies bind every variable and mention no constant.</summary>
internal sealed class RuleCompiler(FactBase facts)
{
    private readonly List<Relation> relationOfSet = [];
    private readonly Dictionary<int, Relation> singletons = [];

    public Relation RelationOf(int set) => set == SetLiteral.Equality ? facts.Equality : relationOfSet[set];

    public Relation AddSet(SetSymbol set)
    {
        relationOfSet.Add(facts.NewRelation(set.Kind, relationOfSet.Count, set.Values));
        return relationOfSet[^1];
    }

    public GroundingRule Compile(Clause clause, int origin)
    {
        List<int> binding = [.. Enumerable.Repeat(0, clause.Variables.Length)];
        List<Pattern> body = [], conclusions = [];
        int Slot(SetTerm term)
        {
            if (term.IsVariable)
            {
                return term.Index;
            }

            binding.Add(facts.Domain.Inside(term.Index));
            if (!clause.Variables.IsEmpty && !facts.Domain.IsValue(binding[^1]))
            {
                facts.Conclude(Lit.True, facts.Canonical(facts.Nominals, binding[^1], binding[^1]), origin);
            }

            return binding.Count - 1;
        }

        // A constant in a body becomes a variable confined to it, so that the rule also fires for whatever is merged with it.
        int BodySlot(SetTerm term)
        {
            int slot = Slot(term);
            if (!term.IsVariable)
            {
                body.Add(new Pattern(Singleton(binding[slot], origin), slot, slot));
            }

            return slot;
        }

        foreach (SetLiteral literal in clause.Literals)
        {
            Relation relation = RelationOf(literal.Set);
            bool isBody = !literal.IsPositive && !literal.IsEquality && relation.Values is null && !clause.Variables.IsEmpty;
            int first = isBody ? BodySlot(literal.First) : Slot(literal.First);
            int second = literal.Second == literal.First ? first : isBody ? BodySlot(literal.Second) : Slot(literal.Second);
            (isBody ? body : conclusions).Add(new Pattern(relation, first, second, isBody || literal.IsPositive));
        }

        int[][] callSlots = [.. clause.Calls.Select(call => call.Arguments.Select(Slot).ToArray())];
        for (int variable = 0; variable < clause.Variables.Length; variable++)
        {
            if (!body.Exists(atom => atom.First == variable || atom.Second == variable)
                && !callSlots.Any(slots => slots.Contains(variable)))
            {
                body.Add(new Pattern(clause.Variables[variable] == Sort.Value ? facts.Values : facts.Individuals, variable, variable));
            }
        }

        TransitiveSteps? steps = callSlots.Length == 0 ? UseStepsIfTransitive(body, conclusions) : null;
        return new GroundingRule(clause, origin, [.. body], [.. conclusions], [.. binding]) { CallSlots = callSlots, Steps = steps };
    }

    private Relation Singleton(int element, int origin)
    {
        if (!singletons.TryGetValue(element, out Relation? singleton))
        {
            singletons[element] = singleton = facts.NewRelation(facts.Domain.IsValue(element) ? SetKind.Datatype : SetKind.Concept);
            facts.AddToTrunk(facts.Canonical(singleton, element, element), origin);
        }

        return singleton;
    }

    private TransitiveSteps? UseStepsIfTransitive(List<Pattern> body, List<Pattern> conclusions)
    {
        if (body is not [Pattern left, Pattern right] || conclusions is not [{ IsPositive: true } head]
            || left.Relation != head.Relation || right.Relation != head.Relation || head.Relation.Joined > 0)
        {
            return null;
        }

        (left, right) = left.First == head.First ? (left, right) : (right, left);
        int middle = left.Second;
        if (left.First != head.First || right.First != middle || right.Second != head.Second
            || middle == head.First || middle == head.Second || head.First == head.Second
            || head.Relation.Listeners.ToArray().Any(listener => listener is TransitiveSteps))
        {
            return null;
        }

        // The steps are no set of their own, so equality must not copy them: they are kept out of the fact base's list.
        var steps = new TransitiveSteps(facts, new Relation(-1, SetKind.Role));
        head.Relation.Listen(steps);
        (body[0], body[1]) = (left with { Relation = steps.Relation }, right);
        return steps;
    }
}
