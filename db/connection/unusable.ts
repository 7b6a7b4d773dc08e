/** Postgres answers, but the service cannot work on it. The text is ours and holds no secret, so anyone may see it. */
export class UnusableDatabase extends Error {
  constructor(
    readonly found: string,
    readonly advice: string,
  ) {
    super(`${found} ${advice}`);
  }
}

/** The cause is the database's content, not the connection to it. */
export class UnusableSchema extends UnusableDatabase {}
