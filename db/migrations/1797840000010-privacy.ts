import type { MigrationInterface, QueryRunner } from 'typeorm';

const columns = `
ALTER TABLE vendor_application ADD COLUMN erased_at timestamptz(3);
ALTER TABLE vendor_profile ADD COLUMN erased_at timestamptz(3);
ALTER TABLE vendor_event ALTER COLUMN application_id DROP NOT NULL;
ALTER TABLE idempotency_key ADD COLUMN mentions text[];
`;

const erasures = `
CREATE TABLE erasure (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  cause text NOT NULL CHECK (cause IN ('request', 'drafts', 'unsuccessful', 'closed')),
  user_id text UNIQUE,
  email text,
  name text,
  requested_by text,
  application_ids uuid[] NOT NULL DEFAULT '{}',
  draft_user_ids text[] NOT NULL DEFAULT '{}',
  saved_before timestamptz(3),
  finished_at timestamptz(3),
  next_handover_at timestamptz(3) DEFAULT now(),
  handovers integer NOT NULL DEFAULT 0,
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  CONSTRAINT erasure_request_has_user CHECK ((cause = 'request') = (user_id IS NOT NULL))
);
CREATE UNIQUE INDEX erasure_one_open_sweep ON erasure (cause) WHERE user_id IS NULL AND finished_at IS NULL;
CREATE INDEX erasure_outbox ON erasure (next_handover_at) WHERE next_handover_at IS NOT NULL;
`;

const refuseWhen = (change: string, table: string, userId: string): string => `
CREATE TRIGGER user_is_erased BEFORE ${change} ON ${table} FOR EACH ROW
  WHEN (is_erased(${userId})) EXECUTE FUNCTION refuse_erased_user();`;

/**
 * Asking for an erasure locks the user's row FOR UPDATE. So a change that is under way either commits first, where the
 * erasure finds it, or waits and is refused, whichever release or library makes it.
 */
const guarantees = `
CREATE FUNCTION is_erased(of_user text) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM "user" WHERE id = of_user FOR KEY SHARE;
  RETURN EXISTS (SELECT FROM erasure WHERE user_id = of_user);
END $$;

CREATE FUNCTION refuse_erased_user() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE check_violation USING CONSTRAINT = 'user_is_erased', MESSAGE = 'This user has been erased.';
END $$;
${refuseWhen('UPDATE', '"user"', 'NEW.id')}
CREATE TRIGGER erased_user_stays BEFORE DELETE ON "user" FOR EACH ROW
  WHEN (is_erased(OLD.id)) EXECUTE FUNCTION refuse_erased_user();
${refuseWhen('INSERT', 'session', 'NEW."userId"')}
${refuseWhen('INSERT', 'account', 'NEW."userId"')}
${refuseWhen('INSERT', 'member', 'NEW."userId"')}
${refuseWhen('INSERT', 'vendor_application', 'NEW.user_id')}
${refuseWhen('INSERT', 'vendor_file', 'NEW.user_id')}

CREATE OR REPLACE FUNCTION keep_an_owner() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM organization WHERE id = OLD."organizationId" FOR NO KEY UPDATE;
  IF FOUND AND NOT EXISTS (
    SELECT FROM member WHERE "organizationId" = OLD."organizationId" AND 'owner' = ANY (string_to_array(role, ','))
  ) AND NOT EXISTS (
    SELECT FROM vendor_profile WHERE organization_id = OLD."organizationId" AND erased_at IS NOT NULL
  ) THEN
    RAISE check_violation USING CONSTRAINT = 'last_owner', MESSAGE = 'An organization must keep an owner.';
  END IF;
  RETURN NULL;
END $$;
`;

const indexes = `
CREATE INDEX vendor_application_unsuccessful ON vendor_application (updated_at)
  WHERE status IN ('rejected', 'withdrawn') AND erased_at IS NULL;
CREATE INDEX vendor_profile_closed ON vendor_profile (closed_at) WHERE status = 'closed' AND erased_at IS NULL;
CREATE INDEX vendor_draft_by_age ON vendor_draft (updated_at);
CREATE INDEX vendor_decision_by_application ON vendor_decision (application_id);
CREATE INDEX vendor_decision_by_actor ON vendor_decision ((actor ->> 'id'));
CREATE INDEX vendor_event_by_actor ON vendor_event ((actor ->> 'id'), serial) WHERE actor IS NOT NULL;
CREATE INDEX webhook_delivery_by_event ON webhook_delivery (event_serial);
CREATE INDEX mail_by_user ON mail (user_id);
CREATE INDEX mail_by_recipient ON mail (recipient) WHERE user_id IS NULL;
CREATE INDEX mail_by_content ON mail USING gin (content jsonb_path_ops) WHERE application_id IS NULL;
CREATE INDEX former_owner_by_organization ON former_owner (organization_id);
`;

export class Privacy1797840000010 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([columns, erasures, guarantees, indexes].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
