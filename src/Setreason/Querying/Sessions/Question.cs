namespace Setreason.Querying;

/// <summary>Work for a session, with the state that it needs, so that a hot caller makes no closure.</summary>
internal readonly record struct Question<TState, T>(TState State, Func<Session, TState, T> Work);
