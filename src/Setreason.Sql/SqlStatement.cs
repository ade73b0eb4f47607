using System.Data.Common;

namespace Setreason.Sql;

/// <summary>A SELECT statement and its parameters, as a <see cref="SqlReasoner"/> sends them. Immutable.</summary>
public sealed class SqlStatement
{
    internal SqlStatement(string text, ImmutableArray<KeyValuePair<string, object>> parameters) => (Text, Parameters) = (text, parameters);

    /// <summary>The SQL, in which no value and no IRI is spelt out.</summary>
    public string Text { get; }

    /// <summary>The name and the value of each parameter.</summary>
    public ImmutableArray<KeyValuePair<string, object>> Parameters { get; }

    /// <summary>The SQL.</summary>
    public override string ToString() => Text;

    internal void Fill(DbCommand command)
    {
        command.CommandText = Text;
        foreach ((string name, object value) in Parameters)
        {
            DbParameter parameter = command.CreateParameter();
            (parameter.ParameterName, parameter.Value) = (name, value);
            command.Parameters.Add(parameter);
        }
    }
}
