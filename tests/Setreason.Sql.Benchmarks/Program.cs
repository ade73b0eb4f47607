using System.Diagnostics;
using Npgsql;
using Setreason;
using Setreason.Owl;
using Setreason.Sql;
using Setreason.Sql.Benchmarks;

// Times rewritten SQL beside direct SQL. It is not a BenchmarkDotNet class, since the peak memory of the one process is a result.
const int MinRuns = 5, MaxRuns = 301;
TimeSpan perQuestion = TimeSpan.FromSeconds(3);

if (Environment.GetEnvironmentVariable("SETREASON_POSTGRES") is not { Length: > 0 } server)
{
    Console.Error.WriteLine("Set SETREASON_POSTGRES to the connection string of a PostgreSQL server with 2 GB to spare.");
    return 2;
}

await using var connection = new NpgsqlConnection($"{server};Search Path=setreason_benchmark;Command Timeout=0");
await connection.OpenAsync();
if (await RunAsync("SELECT to_regclass('author') IS NULL") is true)
{
    Console.Error.WriteLine("Filling the schema setreason_benchmark, which is kept for the next run.");
    await RunAsync($"CREATE SCHEMA setreason_benchmark; {University.Tables}");
    await RunAsync($"VACUUM ANALYZE {string.Join(", ", University.TableNames)}");
}

var reasoner = new SqlReasoner(University.Schema.KnowledgeBase, University.Mappings(), new SqlReasonerOptions { AssumeConsistent = true });
IEnumerable<string> counts = University.TableNames.Select(table => $"(SELECT count(*) FROM {table})");
Console.WriteLine($"{await RunAsync($"SELECT {string.Join(" + ", counts)}"):N0} rows");
Console.WriteLine("\n| Question | Answers | Rewriting, ms | Setreason, ms | Direct SQL, ms | Ratio |\n|---|--:|--:|--:|--:|--:|");
foreach (Question question in Question.All.Where(question =>
    args is not [string part] || question.Name.Contains(part, StringComparison.Ordinal)))
{
    List<double> rewriting = [], ours = [], direct = [];
    Query query;
    do
    {
        query = QueryText.Parse(question.Query, University.Schema);
        await TimeAsync(rewriting, () => Task.FromResult(reasoner.Rewrite(query)));
    }
    while (rewriting.Count < MaxRuns);
    Console.Error.Write(args.Length > 0 ? $"{reasoner.Rewrite(query)}\n" : "");

    // The two take turns, so that both meet the same caches and the same load.
    Digest answers = default;
    for (var clock = Stopwatch.StartNew(); ours.Count < MinRuns || (clock.Elapsed < perQuestion && ours.Count < MaxRuns);)
    {
        answers = await TimeAsync(ours, () => AskAsync(query));
        if (answers != await TimeAsync(direct, () => AskDirectlyAsync(question)) || answers.Rows == 0)
        {
            Console.Error.WriteLine($"{question.Name}: the answers differ, or there are none.");
            return 1;
        }
    }

    double[] figures = [Median(rewriting), Median(ours), Median(direct), Median(ours) / Median(direct)];
    Console.WriteLine($"| {question.Name} | {answers.Rows:N0} | {string.Join(" | ", figures.Select(figure => $"{figure:N2}"))} |");
}

List<double> check = [];
bool isConsistent = await TimeAsync(check, () => reasoner.IsConsistentAsync(connection));
Console.WriteLine($"\nConsistent: {isConsistent}, in {check[0]:N0} ms");
Console.WriteLine($"Peak working set: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:N0} MB");
return isConsistent ? 0 : 1;

static double Median(List<double> times) => times.Order().ElementAt(times.Count / 2);

static async Task<T> TimeAsync<T>(List<double> times, Func<Task<T>> work)
{
    long start = Stopwatch.GetTimestamp();
    T result = await work();
    times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
    return result;
}

async Task<object?> RunAsync(string sql)
{
    await using var command = new NpgsqlCommand(sql, connection);
    return await command.ExecuteScalarAsync();
}

async Task<Digest> AskAsync(Query query)
{
    Digest digest = default;
    await foreach (Substitution answer in reasoner.CertainAnswersAsync(query, connection))
    {
        int hash = 0;
        for (int i = 0; i < answer.Columns.Length; i++)
        {
            hash = HashCode.Combine(hash, answer[i] is IEntity name ? name.Iri : ((Literal)answer[i]).LexicalForm);
        }

        digest = digest.With(hash);
    }

    return digest;
}

async Task<Digest> AskDirectlyAsync(Question question)
{
    Digest digest = default;
    await using var command = new NpgsqlCommand(question.Sql, connection);
    await using NpgsqlDataReader row = await command.ExecuteReaderAsync();
    while (await row.ReadAsync())
    {
        int hash = 0;
        for (int i = 0; i < question.Prefixes.Length; i++)
        {
            hash = HashCode.Combine(hash, question.Prefixes[i] switch
            {
                null => row.GetString(i),
                "" => University.Ns + row.GetString(i),
                string prefix => $"{University.Ns}{prefix}{row.GetInt32(i)}",
            });
        }

        digest = digest.With(hash);
    }

    return digest;
}

/// <summary>Stands for a bag of rows, in any order, without holding them.</summary>
internal readonly record struct Digest(long Rows, long Sum)
{
    public Digest With(int hash) => new(Rows + 1, Sum + hash);
}
