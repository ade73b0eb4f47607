using Setreason.Cli.Output;

namespace Setreason.Cli.Commands;

internal sealed class ProfileCommand() : ToolCommand("profile", "Says which logic the knowledge base is in, and which axioms put it there.")
{
    public override ExitCode Run(Session session)
    {
        Profile profile = session.Ask((reasoner, token) => reasoner.GetProfile(token));
        if (session.OutputOptions.Format == OutputFormat.Text)
        {
            session.Terminal.Print(Wording.Of(profile.Logic));
            List(session, "existential axiom", "outside DL4", [.. profile.ExistentialAxioms]);
            List(session, "unsupported axiom", "outside the decided logics", [.. profile.UnsupportedAxioms]);
            if (profile.Annotations is { } annotations)
            {
                session.Terminal.Print($"\n{Wording.Of(annotations)}");
                List(session, "axiom", "mixing copied values with others", [.. annotations.MixedCopies]);
                List(session, "axiom", "outside attributed EL", [.. annotations.OutsideEL]);
            }
        }
        else
        {
            session.Results.Write(new ResultTable(["kind", "place", "axiom", "note"], Rows(profile)), session.CancellationToken);
        }

        return profile.Logic == Logic.Undecided ? ExitCode.Refused : ExitCode.Yes;
    }

    private static void List(Session session, string noun, string remark, object[] axioms)
    {
        if (axioms.Length > 0)
        {
            session.Terminal.Print($"\n{Wording.Count(axioms.Length, noun)}, {remark}:");
            Array.ForEach(axioms, axiom => session.Terminal.Print($"{axiom}", indent: "  "));
        }
    }

    private static IEnumerable<Construct?[]> Rows(Profile profile) =>
    [
        ResultTable.Texts("logic", null, null, Wording.Of(profile.Logic)),
        .. profile.ExistentialAxioms.Select(stated => ResultTable.Texts("existential", stated.Origin, stated.Axiom, null)),
        .. profile.UnsupportedAxioms.Select(stated => ResultTable.Texts("unsupported", stated.Origin, stated.Axiom, stated.Reason)),
        .. profile.Annotations is { } annotations ? Rows(annotations) : [],
    ];

    private static IEnumerable<Construct?[]> Rows(AnnotationProfile profile) =>
    [
        ResultTable.Texts("annotations", null, null, Wording.Of(profile)),
        .. profile.MixedCopies.Select(stated => ResultTable.Texts("mixed copies", stated.Origin, stated.Axiom, null)),
        .. profile.OutsideEL.Select(stated => ResultTable.Texts("outside EL", stated.Origin, stated.Axiom, null)),
    ];
}
