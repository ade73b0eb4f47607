using System.Data;
using System.Data.Common;

namespace Setreason.Sql;

/// <summary>One use of the host's connection. It runs one statement at a time, and leaves the connection as it found it.</summary>
internal sealed class Visit(DbConnection connection, DbTransaction? transaction, bool closes, CancellationToken cancellation)
    : IAsyncDisposable
{
    private DbCommand? command;
    private DbDataReader? reader;
    private bool isExhausted;

    // A connection that is opened here is in no transaction, unless it enlists in the ambient one.
    private readonly bool isOutsideTransactions = closes && System.Transactions.Transaction.Current is null;

    public static async Task<Visit> BeginAsync(DbConnection connection, DbTransaction? transaction, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        bool isClosed = connection.State == ConnectionState.Closed;
        if (isClosed)
        {
            await connection.OpenAsync(cancellation).ConfigureAwait(false);
        }

        return new Visit(connection, transaction, isClosed, cancellation);
    }

    public async Task<DbDataReader> RunAsync(SqlStatement statement)
    {
        await EndStatementAsync().ConfigureAwait(false);
        (command, isExhausted) = (connection.CreateCommand(), false);
        command.Transaction = transaction ?? command.Transaction;
        statement.Fill(command);
        try
        {
            return reader = await command.ExecuteReaderAsync(cancellation).ConfigureAwait(false);
        }
        catch (DbException error) when (cancellation.IsCancellationRequested)
        {
            throw Cancelled(error);
        }
    }

    /// <summary>Most rows are in the provider's buffer already, and need no state machine.</summary>
    public ValueTask<bool> ReadAsync()
    {
        cancellation.ThrowIfCancellationRequested();
        Task<bool> reading = reader!.ReadAsync(cancellation);
        return reading is { IsCompletedSuccessfully: true, Result: true } ? new(true) : FinishAsync(reading);
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await EndStatementAsync().ConfigureAwait(false);
        }
        finally
        {
            if (closes)
            {
                await connection.CloseAsync().ConfigureAwait(false);
            }
        }
    }

    private async ValueTask<bool> FinishAsync(Task<bool> reading)
    {
        try
        {
            isExhausted = !await reading.ConfigureAwait(false);
            return !isExhausted;
        }
        catch (DbException error) when (cancellation.IsCancellationRequested)
        {
            throw Cancelled(error);
        }
    }

    // Some providers report a cancelled statement as an error of their own.
    private OperationCanceledException Cancelled(DbException error) => new("The query was cancelled.", error, cancellation);

    private async Task EndStatementAsync()
    {
        (DbCommand? ending, DbDataReader? rows) = (command, reader);
        (command, reader) = (null, null);
        if (ending is null)
        {
            return;
        }

        // Closing a reader may fetch the rest of its rows. Cancelling spares that, but may abort a transaction, so it is done only
        // on request, or where there is none.
        bool isAbandoned = rows is not null && !isExhausted && (isOutsideTransactions || cancellation.IsCancellationRequested);
        await using (ending.ConfigureAwait(false))
        {
            try
            {
                if (isAbandoned)
                {
                    ending.Cancel();
                }
            }
            catch (NotSupportedException)
            {
                // The provider reads to the end instead.
            }
            finally
            {
                await CloseAsync(rows, isAbandoned).ConfigureAwait(false);
            }
        }
    }

    private static async Task CloseAsync(DbDataReader? rows, bool isAbandoned)
    {
        try
        {
            if (rows is not null)
            {
                await rows.DisposeAsync().ConfigureAwait(false);
            }
        }
        catch (Exception error) when (isAbandoned && error is DbException or OperationCanceledException)
        {
            // It is the echo of the cancellation, and would hide why the rows were abandoned.
        }
    }
}
