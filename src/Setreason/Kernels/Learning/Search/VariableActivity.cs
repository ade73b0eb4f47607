namespace Setreason.Kernels;

/// <summary>Scores each variable by its part in recent conflicts, and queues those of the current search, highest first.</summary>
internal sealed class VariableActivity
{
    private const double Decay = 0.98;
    private const double RescaleAt = 1e100;

    private readonly Marks involved = new();
    private double[] scores = [];
    private int[] conflicts = [];
    private int[] heap = [];

    // One more than each variable's place in the heap, so that 0 means absent.
    private int[] places = [];
    private int count;
    private double increment = 1;

    public bool IsEmpty => count == 0;

    /// <summary>How many conflicts it has had a part in, old and recent alike.</summary>
    public int ConflictsOf(int variable) => variable < conflicts.Length ? conflicts[variable] : 0;

    public void Bump(int variable)
    {
        Arrays.Reach(ref scores, variable);
        Arrays.Reach(ref places, variable);
        Arrays.Reach(ref conflicts, variable);
        involved.Add(variable);
        conflicts[variable]++;
        scores[variable] += increment;
        if (places[variable] > 0)
        {
            SiftUp(variable, places[variable] - 1);
        }
    }

    public void Age()
    {
        increment /= Decay;
        if (increment > RescaleAt)
        {
            increment /= RescaleAt;
            foreach (ref double score in scores.AsSpan())
            {
                score /= RescaleAt;
            }
        }
    }

    /// <summary>Queues a variable that has become unassigned, if it took part in a conflict of this search.</summary>
    public void Release(int variable)
    {
        if (involved.Contains(variable) && places[variable] == 0)
        {
            Arrays.Reach(ref heap, count);
            SiftUp(variable, count++);
        }
    }

    public int TakeHighest()
    {
        (int highest, int last) = (heap[0], heap[--count]);
        int place = 0;
        for (int child = 1; child < count; place = child, child = (2 * child) + 1)
        {
            child += child + 1 < count && scores[heap[child + 1]] > scores[heap[child]] ? 1 : 0;
            if (scores[heap[child]] <= scores[last])
            {
                break;
            }

            Put(heap[child], place);
        }

        Put(last, place);
        places[highest] = 0;
        return highest;
    }

    public void EndSearch()
    {
        involved.Clear();
        for (; count > 0; count--)
        {
            places[heap[count - 1]] = 0;
        }
    }

    private void SiftUp(int variable, int place)
    {
        for (; place > 0 && scores[heap[(place - 1) / 2]] < scores[variable]; place = (place - 1) / 2)
        {
            Put(heap[(place - 1) / 2], place);
        }

        Put(variable, place);
    }

    private void Put(int variable, int place)
    {
        heap[place] = variable;
        places[variable] = place + 1;
    }
}
