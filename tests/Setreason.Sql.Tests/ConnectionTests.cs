using System.Data;
using System.Data.Common;
using static Setreason.Sql.Tests.Company;

namespace Setreason.Sql.Tests;

public sealed class ConnectionTests
{
    private static readonly Query Employees = Parse("Employee(?x)");

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_connection_is_left_as_it_was_found(string engine)
    {
        using Database database = Open(engine);
        using DbConnection closed = database.Connect();
        foreach (DbConnection connection in new[] { closed, database.Connection })
        {
            await Reasoner().CertainAnswersAsync(Employees, connection).FirstAsync();
            Assert.Equal("p1, p2, p3", await Reasoner().CertainAnswersAsync(Employees, connection).TextAsync());
        }

        Assert.Equal((ConnectionState.Closed, ConnectionState.Open), (closed.State, database.Connection.State));
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task A_query_sees_its_transaction_which_survives_leaving_early(string engine)
    {
        using Database database = Open(engine);
        using DbTransaction transaction = await database.Connection.BeginTransactionAsync();
        database.Run("INSERT INTO staff (id) VALUES (4)");

        await Reasoner().CertainAnswersAsync(Employees, database.Connection, transaction).FirstAsync();
        Assert.Equal("p1, p2, p3, p4", await Reasoner().CertainAnswersAsync(Employees, database.Connection, transaction).TextAsync());
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Errors_reach_the_caller_and_free_the_connection(string engine)
    {
        using Database database = Open(engine);
        using DbConnection closed = database.Connect();
        foreach (DbConnection connection in new[] { closed, database.Connection })
        {
            await Assert.ThrowsAnyAsync<DbException>(() =>
                From(SqlSource.Table("missing")).CertainAnswersAsync(Employees, connection).TextAsync());
            await Assert.ThrowsAnyAsync<DbException>(() => From(Depts).CertainAnswersAsync(Employees, connection).TextAsync());
            DataException misfit = await Assert.ThrowsAsync<DataException>(() =>
                From(SqlSource.Query("SELECT name AS id FROM staff;")).CertainAnswersAsync(Employees, connection).TextAsync());
            Assert.Contains("'x' holds an integer, but it gave a String", misfit.Message, StringComparison.Ordinal);
        }

        // A statement left open would lock the table.
        database.Run("DROP TABLE staff");
        Assert.Equal(ConnectionState.Closed, closed.State);
    }

    [Theory]
    [MemberData(nameof(Database.Engines), MemberType = typeof(Database))]
    public async Task Rows_without_end_are_streamed_until_cancelled(string engine)
    {
        using Database database = Open(engine);
        using DbConnection closed = database.Connect();
        SqlReasoner endless =
            From(SqlSource.Query("WITH RECURSIVE n(id) AS (SELECT 1 UNION ALL SELECT id + 1 FROM n) SELECT id FROM n").WithKey("id"));
        using var cancellation = new CancellationTokenSource();
        int count = 0;

        await Assert.ThrowsAnyAsync<OperationCanceledException>(async () =>
        {
            await foreach (Substitution _ in endless.CertainAnswersAsync(Employees, database.Connection)
                .WithCancellation(cancellation.Token))
            {
                await (++count == 1_000 ? cancellation.CancelAsync() : Task.CompletedTask);
            }
        });
        Assert.Equal(1_000, count);
        Assert.Equal("p1, p2, p3", await Reasoner().CertainAnswersAsync(Employees, database.Connection).TextAsync());
        Assert.Equal("p1, p2", await endless.CertainAnswersAsync(Employees, closed).Take(2).TextAsync());
    }

    [PostgresFact]
    public async Task Cancelling_stops_a_statement_on_the_server()
    {
        using Database database = Open(Database.Postgres);
        using var cancellation = new CancellationTokenSource(TimeSpan.FromMilliseconds(300));
        SqlReasoner sleepy = From(SqlSource.Query("SELECT 1 AS id FROM pg_sleep(3600)"));

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            sleepy.CertainAnswersAsync(Employees, database.Connection, cancellationToken: cancellation.Token).TextAsync());
        Assert.Equal("p1, p2, p3", await Reasoner().CertainAnswersAsync(Employees, database.Connection).TextAsync());
    }

    [PostgresFact(Database.SecondServerVariable)]
    public async Task The_facts_may_be_spread_over_two_servers()
    {
        using var remote = new Database(Database.Postgres, Database.SecondServerVariable);
        using Database local = Open(Database.Postgres);
        var address = new Npgsql.NpgsqlConnectionStringBuilder(remote.ConnectionString);
        static string Quoted(object? text) => $"'{$"{text}".Replace("'", "''", StringComparison.Ordinal)}'";
        remote.Run("CREATE TABLE staff_far (id INTEGER PRIMARY KEY, name TEXT, age INTEGER, dept TEXT)");
        local.Run($"""
            CREATE EXTENSION IF NOT EXISTS postgres_fdw SCHEMA {local.Schema};
            CREATE SERVER {local.Schema} FOREIGN DATA WRAPPER postgres_fdw
                OPTIONS (host {Quoted(address.Host)}, port {Quoted(address.Port)}, dbname {Quoted(address.Database)});
            CREATE USER MAPPING FOR CURRENT_USER SERVER {local.Schema}
                OPTIONS (user {Quoted(address.Username)}, password {Quoted(address.Password)});
            ALTER TABLE staff RENAME TO whole;
            CREATE TABLE staff (LIKE whole) PARTITION BY RANGE (id);
            CREATE TABLE staff_near PARTITION OF staff FOR VALUES FROM (MINVALUE) TO (2);
            CREATE FOREIGN TABLE staff_far PARTITION OF staff FOR VALUES FROM (2) TO (MAXVALUE)
                SERVER {local.Schema} OPTIONS (schema_name '{remote.Schema}');
            INSERT INTO staff SELECT * FROM whole;
            UPDATE dept SET director = 1;
            """);
        Task<string> Ask(string query) => Reasoner().CertainAnswersAsync(Parse(query), local.Connection).TextAsync();

        Assert.Equal((1L, 2L), (local.Run("SELECT count(*) FROM staff_near"), remote.Run("SELECT count(*) FROM staff_far")));
        Assert.Equal(
            "\"John\" \"John\", \"John\" \"O'Hara\"",
            await Reasoner().CertainAnswersAsync(
                Parse("name(_:m, ?a) ^ director(_:m, _:d) ^ member(_:x, _:d) ^ name(_:x, ?b)"), local.Connection).TextAsync());
        Assert.Equal("Employee p1, Employee p2, Employee p3, Manager p1", await Ask("?c(?x) ^ label(?c, _:n)"));
        local.Run($"DROP SERVER {local.Schema} CASCADE");
    }

    private static SqlReasoner From(SqlSource source) => new(KnowledgeBase.Empty, [source.Map(T.Concept("Employee"), Person)]);
}
