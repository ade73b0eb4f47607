using System.Diagnostics;
using System.IO.Pipes;
using System.Reflection;
using Setreason.Owl;

namespace Setreason.Cli.Tests;

public sealed class FailureTests : ToolTest
{
    // Counting a transitive role beside an endless existential axiom is undecidable.
    /// <summary>More open branches than could ever be listed.</summary>
    private string Endless => Axioms(
        "kb.ofn", "SubClassOf(:A ObjectUnionOf(:B :C))" + string.Concat(Enumerable.Range(0, 60).Select(i => $"ClassAssertion(:A :a{i})")));

    [Theory]
    [InlineData("", "command")]
    [InlineData("chekc kb.ofn", "chekc")]
    [InlineData("check", "argument")]
    [InlineData("check kb.ofn --uniq", "'--uniq' is not an option")]
    [InlineData("check kb.ofn --kernel fast", "learning, ke, ke-gamma")]
    [InlineData("check kb.ofn --timeout 0", "positive")]
    [InlineData("check kb.ofn --threads 0", "positive")]
    [InlineData("check kb.ofn --timeout", "--timeout")]
    [InlineData("check kb.ofn --max-nesting-depth 1.5", "--max-nesting-depth")]
    [InlineData("check kb.ofn --escape-formulae", "--format csv")]
    [InlineData("check kb.ofn --catalog absent.xml", "absent.xml")]
    [InlineData("query kb.ofn", "--query")]
    [InlineData("entails kb.ofn", "--conclusion")]
    public void Bad_usage_is_exit_2(string line, string mention) =>
        AssertFails(2, Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)), mention);

    [Fact]
    public void Bad_input_is_exit_2_with_its_place()
    {
        AssertFails(2, Run("check", Axioms("bad.ofn", "SubClasOf(:A :B)")), "bad.ofn:3:1", "SubClasOf");
        AssertFails(2, Run("check", PathOf("absent.ofn")), "absent.ofn");
        AssertFails(2, Run("check", PathOf("")), "folder");
    }

    [Fact]
    public void The_last_of_a_repeated_option_holds() =>
        Assert.Equal("consistent\n", Output("check", "--format", "json", Family, "--format", "text"));

    [Fact]
    public void An_axiom_outside_the_logics_is_exit_3() => AssertFails(3, Run("check", Undecided), "kb.ofn:", "--unsupported skip");

    [Fact]
    public void Skipped_axioms_are_listed_and_the_result_is_called_incomplete()
    {
        Outcome outcome = Run("query", Undecided, "--unsupported", "skip", "--query", "B(:a)");

        Assert.Equal((0, "true\n"), (outcome.Code, outcome.Output));
        Assert.Matches(@"(?s)warning: skipped: .*kb\.ofn:\d+.*incomplete", outcome.Errors);
    }

    [Fact]
    public void A_limit_is_exit_3_and_names_its_option()
    {
        string file = Axioms("kb.ofn", """DataPropertyAssertion(:p :a "twelve chars")""");

        AssertFails(3, Run("check", file, "--max-literal-length", "5"), "kb.ofn:3", "Raise it with --max-literal-length");
        Assert.Equal(0, Run("check", file, "--max-literal-length", "12").Code);
    }

    [Fact]
    public void A_long_number_is_exit_3_and_names_its_option() => AssertFails(
        3,
        Run("check", Axioms("kb.ofn", """DataPropertyAssertion(:p :a "123456"^^xsd:integer)"""), "--max-number-length", "5"),
        "Raise it with --max-number-length");

    [Fact]
    public void Counting_over_a_path_is_exit_3() =>
        AssertFails(3, Run("check", Axioms("kb.ofn", "FunctionalObjectProperty(ObjectPropertyClosure(:r))")), "kb.ofn:3", "counted");

    [Fact]
    public void Every_limit_has_an_option()
    {
        string help = Output("check", "--help").Replace("-", "");
        PropertyInfo[] limits = [.. typeof(ReadLimits).GetProperties(), .. typeof(ReasonerLimits).GetProperties()];

        Assert.All(limits, limit => Assert.Contains($"{limit.Name} <N>", help, StringComparison.OrdinalIgnoreCase));
    }

    [Fact]
    public void The_timeout_stops_reasoning() => AssertFails(3, Run("tableau", Endless, "--count", "--timeout", "0.2"), "timeout of 0.2 s");

    [Fact]
    public void The_timeout_stops_waiting_for_input()
    {
        using var silent = new AnonymousPipeServerStream(PipeDirection.Out);
        var input = new AnonymousPipeClientStream(PipeDirection.In, silent.ClientSafePipeHandle);

        AssertFails(3, Run(["check", "-", "--timeout", "0.1"], input), "timeout");
    }

    [UnixFact]
    public void An_endless_listing_ends_quietly_when_its_pipe_is_closed()
    {
        // Only a process of its own has a pipe for its standard output.
        string[] arguments = [typeof(Tool).Assembly.Location, "tableau", Endless, "--timeout", "60"];
        var start = new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using Process tool = Process.Start(start)!;

        Assert.Equal("Branch 1", tool.StandardOutput.ReadLine());
        tool.StandardOutput.Close();
        tool.WaitForExit();
        Assert.Equal((0, ""), (tool.ExitCode, tool.StandardError.ReadToEnd()));
    }
}

internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute()
    {
        Skip = OperatingSystem.IsWindows() ? "The console of Windows does not report a closed pipe." : null;
    }
}
