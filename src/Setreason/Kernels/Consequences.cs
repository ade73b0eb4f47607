namespace Setreason.Kernels;

/// <summary>
/// What a kernel can tell, without a search, of an unnamed individual that is in one set. Good until it is next extended.
/// </summary>
/// <param name="IsImpossible">Whether no model has one. The rest then mean nothing.</param>
/// <param name="IsCertainlyIn">Tells of a set that every such individual is in it. False is always a safe answer.</param>
/// <param name="SetsInSomeModel">All the sets that one such individual is in.</param>
internal readonly record struct Consequences(bool IsImpossible, Predicate<int> IsCertainlyIn, ReadOnlyMemory<int> SetsInSomeModel);
