using FsCheck;
using FsCheck.Fluent;
using Setreason.Tests.Properties;
using static Setreason.Tests.Names;

namespace Setreason.Tests.Attributed;

/// <summary>Axioms with specifiers, over so few names that they often meet.</summary>
/// <param name="AttributeCount">One or two.</param>
/// <param name="ValueCount">One or two.</param>
internal sealed record AttributedGrammar(int AttributeCount, int ValueCount)
{
    private static readonly SetVariable First = new("X"), Second = new("Y");

    /// <summary>Whether specifiers have + and not X.a.</summary>
    public bool HasSome { get; init; }

    /// <summary>Whether there are nominals and counts, which can make values equal and bound the domain.</summary>
    public bool HasEquality { get; init; }

    public bool HasTwoVariables { get; init; }

    /// <summary>Whether most cases give many tuples a set that is not known, and compare the sets of neighbours.</summary>
    public bool ComparesUnknowns { get; init; }

    public Individual[] Attributes => [.. "pq"[..AttributeCount].Select(letter => Words.Individual($"{letter}"))];

    public Individual[] Values => [.. "uv"[..ValueCount].Select(letter => Words.Individual($"{letter}"))];

    public Individual[] Symbols => [.. Attributes, .. Values];

    public Individual[] Subjects => HasEquality ? [Ann, .. Values] : [Ann, Bob];

    public Gen<Axiom> Premises => Choice.Of(
        (5, () => Facts.Select(Axiom (fact) => fact)),
        (1, () => Assertions.Select(Axiom (atom) => atom)),
        (4, () => Inclusions),
        (5, () => Guarded),
        (HasEquality ? 3 : 0, Equations),
        (ComparesUnknowns ? 30 : 0, Unknowns));

    public Gen<Axiom> Conclusions => Choice.Of(
        (2, () => Facts.Select(Axiom (fact) => fact)),
        (1, () => Assertions.Select(Axiom (atom) => atom)),
        (1, () => Inclusions),
        (1, () => Guarded),
        (HasEquality ? 2 : 0, Equations));

    public Gen<Atom> Assertions => Choice.Of(
        (3, () => Choice.Map(Concepts([], 1), Choice.Among(Subjects), Atom (concept, subject) => concept.Of(subject))),
        (1, () => Facts.Select(fact => !fact)));

    private Gen<Atom> Facts => Choice.Of(
        (3, () => Choice.Map(NamedConcepts([]), Choice.Among(Subjects), Atom (concept, subject) => concept.Of(subject))),
        (2, () => Choice.Map(Roles([]), Choice.Among(Subjects), Choice.Among(Subjects), Atom (role, one, other) => role.Of(one, other))));

    private Gen<Axiom> Inclusions =>
        from variables in Choice.Among<SetVariable[]>([], [First], [First], [First], HasTwoVariables ? [First, Second] : [First])
        from axiom in Choice.Of(
            (3, () => Choice.Map(NamedConcepts(variables), NamedConcepts(variables), Axiom (sub, super) => Axiom.SubConcept(sub, super))),
            (6, () => Choice.Map(Concepts(variables, 1), Concepts(variables, 1), Axiom (sub, super) => Axiom.SubConcept(sub, super))),
            (2, () => Concepts(variables, 2).Select(Axiom (empty) => Axiom.SubConcept(empty, Concept.Bottom))),
            (1, () => Choice.Map(NamedConcepts(variables), Concepts(variables, 1), Axiom (name, other) => Axiom.Equivalent(name, other))),
            (3, () => Choice.Map(Roles(variables), Roles(variables), Axiom (sub, super) => Axiom.SubRole(sub, super))),
            (1, () => Choice.Map(Roles(variables).ArrayOf(2), Roles(variables), Axiom (steps, super) => Axiom.Chain(steps, super))))
        from conditions in Choice.Map(Choice.Among(variables.DefaultIfEmpty(First)), Sets(variables), (variable, set) => (variable, set))
            .Between(0, variables.Length)
        select conditions.Aggregate(axiom, (known, condition) => known.Where(condition.variable, condition.set));

    /// <summary>Axioms as people write them: a premise binds the variable, and the rest compares or copies its set.</summary>
    private Gen<Axiom> Guarded =>
        from variables in Choice.Among<SetVariable[]>([First], [First], HasTwoVariables ? [First, Second] : [First])
        from guards in Choice.Among<Func<SetVariable, Concept>>(A.At, A.At, B.At, set => R.At(set).Some(), set => R.Some(A.At(set)))
            .ArrayOf(2)
        from tests in Choice.Of((2, () => NamedConcepts(variables)), (1, () => Concepts(variables, 1))).Between(0, 1)
        from conclusion in Choice.Of(
            (3, () => NamedConcepts(variables)), (2, () => Concepts(variables, 1)), (1, () => Gen.Constant<Concept>(Concept.Bottom)))
        from conditions in Sets(variables).Between(0, 1)
        select conditions.Aggregate<Specifier, Axiom>(
            Axiom.SubConcept(
                Concept.Intersection([.. variables.Select((variable, index) => guards[index](variable)), .. tests]), conclusion),
            (axiom, condition) => axiom.Where(variables[^1], condition));

    private Gen<Axiom> Unknowns()
    {
        Gen<Concept> anywhere = Choice.Among<Concept>(Concept.Top, A, B, R.Some(), R.Inverse().Some());
        Gen<Concept> unknown = Choice.Among<Concept>(A, B, R.Some(), R.Some(A), A.At(AnnotationSet.Open(Attributes[0].Is(Values[0]))));
        Gen<Concept> under =
            Choice.Among<Concept>(A.At(First), B.At(First), R.Some(A.At(First)), R.At(First).Some(), R.At(First).Inverse().Some());
        Gen<Concept> outcome = Choice.Among<Concept>(Concept.Bottom, B, B.At(First), R.Only(A.At(First)), B.At(AnnotationSet.Closed()));
        return Choice.Of(
            (3, () => Choice.Map(anywhere, unknown, Axiom (sub, super) => Axiom.SubConcept(sub, super))),
            (3, () => Choice.Map(under.Between(1, 2), outcome, Axiom (tests, super) =>
                Axiom.SubConcept(Concept.Intersection(tests), super))),
            (2, () => Choice.Among<Axiom>(R.Of(Ann, Subjects[1]), R.Of(Subjects[1], Ann), R.Of(Ann, Ann), A.Of(Ann))));
    }

    private Gen<Axiom> Equations() => Choice.Of(
        (2, () => Choice.Among(Symbols.Append(Ann)).ArrayOf(2).Select(Axiom (names) => Axiom.Same(names))),
        (1, () => Choice.Among(Symbols.Append(Ann)).ArrayOf(2).Select(Axiom (names) => Axiom.Different(names.Distinct()))),
        (2, () => Choice.Map(Choice.Among(Values), Nominals, Axiom (value, among) => among.Of(value))),
        (2, () => Nominals.Select(Axiom (domain) => Axiom.SubConcept(Concept.Top, domain))),
        (2, () => Roles([]).Select(Axiom (role) => Axiom.Functional(role))));

    private Gen<Concept> Nominals => Choice.Among(Symbols.Append(Ann)).Between(1, 2).Select(Concept (names) => Concept.OneOf(names));

    private Gen<Concept> Concepts(SetVariable[] variables, int depth) => depth == 0 ? NamedConcepts(variables) : Choice.Of(
        (4, () => NamedConcepts(variables)),
        (2, () => Concepts(variables, depth - 1).Select(concept => !concept)),
        (3, () => Concepts(variables, depth - 1).ArrayOf(2).Select(Concept (both) => both[0] & both[1])),
        (2, () => Concepts(variables, depth - 1).ArrayOf(2).Select(Concept (either) => either[0] | either[1])),
        (2, () => Choice.Map(Roles(variables), Concepts(variables, depth - 1), Concept (role, filler) => role.Some(filler))),
        (1, () => Roles(variables).Select(Concept (role) => role.Some())),
        (2, () => Choice.Map(Roles(variables), Concepts(variables, depth - 1), Concept (role, filler) => role.Only(filler))),
        (HasEquality ? 2 : 0, () => Nominals),
        (HasEquality ? 1 : 0, () => Roles(variables).Select(Concept (role) => role.AtMost(1))));

    private Gen<Concept> NamedConcepts(SetVariable[] variables) =>
        Choice.Map(Choice.Among(A, A, B), Specifiers(variables), Concept (name, specifier) =>
            specifier is null ? name : name.At(specifier));

    private Gen<Role> Roles(SetVariable[] variables) => Choice.Map(
        Choice.Map(Choice.Among(R, R, R, S), Specifiers(variables), Role (name, specifier) =>
            specifier is null ? name : name.At(specifier)),
        Choice.Among(false, false, false, true),
        (role, isInverse) => isInverse ? role.Inverse() : role);

    private Gen<Specifier?> Specifiers(SetVariable[] variables) => Choice.Of(
        (1, () => Gen.Constant<Specifier?>(null)),
        (4, () => Sets(variables).Select(Specifier? (set) => set)),
        (variables.Length > 0 ? 6 : 0, () => Choice.Among<Specifier?>(variables)));

    private Gen<Specifier> Sets(SetVariable[] variables) => Choice.Map(
        Choice.Among(0, 1, 1, 1, 2).SelectMany(count => Pairs(variables).ArrayOf(count)),
        Choice.Among(false, false, false, true, true),
        Specifier (pairs, isOpen) => isOpen ? AnnotationSet.Open(pairs) : AnnotationSet.Closed(pairs));

    private Gen<AttributeValue> Pairs(SetVariable[] variables) => Choice.Among(Attributes).SelectMany(attribute => Choice.Of(
        (2, () => Choice.Among(Values).Select(value => attribute.Is(value))),
        (HasSome ? 1 : 0, () => Gen.Constant(attribute.IsSome())),
        (HasSome || variables.Length == 0 ? 0 : 3,
            () => Choice.Map(Choice.Among(variables), Choice.Among(Attributes), (set, from) => attribute.Is(set.ValuesOf(from))))));
}
