import type { MigrationInterface, QueryRunner } from 'typeorm';

const tables = `
ALTER TABLE "user" ADD COLUMN "twoFactorEnabled" boolean DEFAULT false;
ALTER TABLE session ADD COLUMN "twoFactorPassed" boolean;

CREATE TABLE two_factor (
  id text PRIMARY KEY,
  secret text NOT NULL,
  "backupCodes" text NOT NULL,
  "userId" text NOT NULL CONSTRAINT two_factor_once UNIQUE REFERENCES "user" (id) ON DELETE CASCADE,
  verified boolean DEFAULT true,
  "failedVerificationCount" integer DEFAULT 0,
  "lockedUntil" timestamptz
);
CREATE INDEX two_factor_by_secret ON two_factor (secret);

CREATE TRIGGER user_is_erased BEFORE INSERT ON two_factor FOR EACH ROW
  WHEN (is_erased(NEW."userId")) EXECUTE FUNCTION refuse_erased_user();
`;

/**
 * Every live session of a user with a second factor has passed it, whichever release or route made the session. Turning
 * the factor on ends those there are, and a later one that has not passed is stored as expired. It is not refused, since
 * Better-Auth makes one before each challenge. The lock puts a sign-in wholly before or after a change of the factor.
 */
const sessions = `
CREATE FUNCTION expire_unchallenged_session() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF (SELECT "twoFactorEnabled" IS TRUE FROM "user" WHERE id = NEW."userId" FOR SHARE)
      <> (NEW."twoFactorPassed" IS TRUE) THEN
    NEW."expiresAt" := 'epoch';
  END IF;
  RETURN NEW;
END $$;
CREATE TRIGGER session_is_challenged BEFORE INSERT ON session
  FOR EACH ROW EXECUTE FUNCTION expire_unchallenged_session();
`;

/** Better-Auth changes the user and the factor in separate statements, and checks before it writes. */
const factors = `
CREATE FUNCTION switch_two_factor() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF NEW."twoFactorEnabled" THEN
    UPDATE two_factor SET verified = true WHERE "userId" = NEW.id;
    IF NOT FOUND THEN
      RAISE check_violation USING CONSTRAINT = 'two_factor_exists', MESSAGE = 'There is no factor to turn on.';
    END IF;
    DELETE FROM session WHERE "userId" = NEW.id;
  ELSE
    DELETE FROM two_factor WHERE "userId" = NEW.id;
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER two_factor_switched AFTER UPDATE OF "twoFactorEnabled" ON "user"
  FOR EACH ROW WHEN (OLD."twoFactorEnabled" IS DISTINCT FROM NEW."twoFactorEnabled")
  EXECUTE FUNCTION switch_two_factor();

CREATE FUNCTION refuse_new_secret() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE check_violation USING CONSTRAINT = 'two_factor_once', MESSAGE = 'A factor that is on keeps its secret.';
END $$;
CREATE TRIGGER two_factor_keeps_secret BEFORE UPDATE OF secret ON two_factor
  FOR EACH ROW WHEN (OLD.verified AND NOT NEW.verified) EXECUTE FUNCTION refuse_new_secret();
`;

export class SignIn1797840000011 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([tables, sessions, factors].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
