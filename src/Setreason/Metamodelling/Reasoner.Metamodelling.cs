using System.Runtime.CompilerServices;
using Setreason.Metamodelling;

namespace Setreason;

public sealed partial class Reasoner
{
    private StrongBox<LiteAnswers?>? lite;

    /// <summary>Null if the knowledge base is outside DL-Lite_R.</summary>
    internal LiteAnswers? AsLite(CancellationToken cancellation) => (lite ??= new(LiteAnswers.For(this, cancellation))).Value;

    /// <summary>For each of some concepts, the names that subsume it.</summary>
    internal Construct[][] SubsumersOf(Concept[] concepts, CancellationToken cancellation) => dispatcher.Ask(
        () => Axiom.SubConcept(Concept.Union(concepts), Concept.Top), session => Subsumers.Find(session, concepts), cancellation);
}
