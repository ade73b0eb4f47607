namespace Setreason.Attributed;

internal static class Choices
{
    /// <summary>Every way to take one option from each list. They are made as they are read.</summary>
    public static IEnumerable<T[]> OneOfEach<T>(IEnumerable<IEnumerable<T>> lists) => lists.Aggregate(
        (IEnumerable<T[]>)[[]], (rows, options) => rows.SelectMany(_ => options, T[] (row, next) => [.. row, next]));
}
