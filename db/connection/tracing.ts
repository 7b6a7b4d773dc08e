import type pg from 'pg';

export interface StatementTracer {
  trace<Result>(sql: string, run: () => Promise<Result>): Promise<Result>;
  currentParent(): string | undefined;
}

/** An outbox row takes its `trace_parent` from this, so that those of triggers and of Better-Auth's hooks have one too. */
export const traceSetting = 'vendor_onboarding.trace_parent';

type Statement = string | pg.QueryConfig;
type Callback = (error: unknown, result?: pg.QueryResult) => void;

/** Gives each statement of this connection a span, whichever library sends it. */
export function traceStatements(client: pg.Client, { trace, currentParent }: StatementTracer): void {
  const send = client.query.bind(client) as (statement: Statement, values?: unknown[]) => Promise<pg.QueryResult>;
  let told = '';

  async function sendTraced(statement: Statement, values?: unknown[]): Promise<pg.QueryResult> {
    const sql = typeof statement === 'string' ? statement : statement.text;
    const parent = currentParent() ?? '';
    // Set only outside a transaction, where no rollback can undo it. For a transaction that is before its BEGIN.
    if (parent !== told && client.getTransactionStatus() === 'I' && !/^\s*SELECT\b/i.test(sql)) {
      await send(`SELECT set_config('${traceSetting}', $1, false)`, [parent]);
      told = parent;
    }
    return trace(sql, () => send(statement, values));
  }

  // The pool is the one caller with a callback.
  client.query = ((statement: Statement, values?: unknown[], callback?: Callback) => {
    const result = sendTraced(statement, values);
    return callback ? void result.then((answer) => callback(undefined, answer), callback) : result;
  }) as pg.Client['query'];
}
