namespace Setreason.Kernels;

/// <summary>Picks among the heads of a rule, and turns away from those that have led to a clash.</summary>
/// <param name="reluctanceOf">How much trouble a set has given the search.</param>
internal sealed class Guesses(Func<int, int> reluctanceOf)
{
    private const int MaxRetries = 8;

    private IntMap failures = new();

    public (Side Side, int Atom) Pick(TreeRule rule, Context context)
    {
        (Side Side, int Atom) best = rule.Heads[0];
        foreach ((Side Side, int Atom) head in rule.Heads.AsSpan(1))
        {
            best = RankOf(head).CompareTo(RankOf(best)) < 0 ? head : best;
        }

        context.LastGuess = SetOf(best);
        return best;
    }

    /// <summary>Blames a clash on the context's last guess. False if it made none, or has failed too often to try again.</summary>
    public bool TryBlame(Context context)
    {
        if (context.LastGuess is not int set || ++context.Retries > MaxRetries)
        {
            return false;
        }

        failures.At(set)++;
        return true;
    }

    private static int SetOf((Side Side, int Atom) head) => head.Side == Side.Edge ? head.Atom / 2 : head.Atom;

    private (int, bool, int) RankOf((Side Side, int Atom) head) =>
        (failures[SetOf(head)], head.Side == Side.Parent, reluctanceOf(SetOf(head)));
}
