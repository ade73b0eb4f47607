using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;

namespace Setreason.Sql.Tests;

/// <summary>An empty database for one test: SQLite in memory, or a schema of its own on a PostgreSQL server.</summary>
internal sealed class Database : IDisposable
{
    public const string Sqlite = "SQLite", Postgres = "PostgreSQL";
    public const string ServerVariable = "SETREASON_POSTGRES", SecondServerVariable = "SETREASON_POSTGRES_2";

    public Database(string engine, string variable = ServerVariable)
    {
        ConnectionString = engine == Sqlite
            ? $"Data Source={Schema};Mode=Memory;Cache=Shared"
            : $"{Environment.GetEnvironmentVariable(variable)};Search Path={Schema};Pooling=false";
        Engine = engine;
        Connection = Connect();
        Connection.Open();
        Run(engine == Sqlite ? "SELECT 1" : $"CREATE SCHEMA {Schema}");
    }

    public static TheoryData<string> Engines => IsSet(ServerVariable) ? [Sqlite, Postgres] : [Sqlite];

    public string Engine { get; }

    public string Schema { get; } = $"test_{Guid.NewGuid():N}";

    public string ConnectionString { get; }

    public DbConnection Connection { get; }

    public static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is { Length: > 0 };

    /// <summary>Another connection, which is closed.</summary>
    public DbConnection Connect() => Engine == Sqlite ? new SqliteConnection(ConnectionString) : new NpgsqlConnection(ConnectionString);

    public object? Run(string sql)
    {
        using DbCommand command = Connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }

    public void Dispose()
    {
        Run(Engine == Sqlite ? "SELECT 1" : $"DROP SCHEMA {Schema} CASCADE");
        Connection.Dispose();
    }
}

/// <summary>A test that is skipped unless the environment names a PostgreSQL server, or two.</summary>
internal sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute(string variable = Database.ServerVariable) =>
        Skip = Database.IsSet(variable) && Database.IsSet(Database.ServerVariable) ? null : $"{variable} holds no connection string.";
}
