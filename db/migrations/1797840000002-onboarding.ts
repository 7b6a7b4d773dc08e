import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Every table of unfinished work has these two columns; see db/outbox.ts. */
const outbox = `next_handover_at timestamptz(3) DEFAULT now(), handovers integer NOT NULL DEFAULT 0`;
const id = `id uuid PRIMARY KEY DEFAULT gen_random_uuid()`;
const createdAt = `created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()`;
const updatedAt = `updated_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()`;
const business = `
  business_name text NOT NULL,
  slug text NOT NULL,
  business_email text NOT NULL,
  business_phone text NOT NULL,
  business_description text NOT NULL,
  sort_name text COLLATE "C" NOT NULL,
  search_text text NOT NULL`;

/** Every search reads the list of entries not yet merged, which by default may grow to 4 MB. */
const searchIndex = `USING gin (search_text gin_trgm_ops) WITH (gin_pending_list_limit = 128)`;

const applications = `
CREATE EXTENSION IF NOT EXISTS pg_trgm;

CREATE TABLE vendor_application (
  ${id},
  user_id text NOT NULL REFERENCES "user" (id),
  ${business},
  name_key text NOT NULL,
  email_key text NOT NULL,
  phone_key text,
  status text NOT NULL DEFAULT 'pending' CHECK (status IN ('pending', 'approved', 'rejected', 'withdrawn')),
  rejection_reason text,
  reviewed_by text,
  reviewed_at timestamptz(3),
  revision integer NOT NULL DEFAULT 1,
  awaiting text CHECK (awaiting IN ('reviewer', 'applicant')),
  change_request text,
  assignee_id text,
  turn integer NOT NULL DEFAULT 1,
  remind_at timestamptz(3),
  due_at timestamptz(3),
  escalated boolean NOT NULL DEFAULT false,
  run_is_stale boolean NOT NULL DEFAULT false,
  ${outbox},
  ${createdAt},
  ${updatedAt},
  CONSTRAINT vendor_application_awaits_while_pending CHECK ((status = 'pending') = (awaiting IS NOT NULL))
);
CREATE UNIQUE INDEX vendor_application_one_pending ON vendor_application (user_id) WHERE status = 'pending';
CREATE INDEX vendor_application_by_user ON vendor_application (user_id, created_at, id);
CREATE INDEX vendor_application_by_age ON vendor_application (created_at, id);
CREATE INDEX vendor_application_by_status ON vendor_application (status, created_at, id);
CREATE INDEX vendor_application_by_name ON vendor_application (sort_name, id);
CREATE INDEX vendor_application_queue_by_age ON vendor_application (awaiting, created_at, id) WHERE awaiting IS NOT NULL;
CREATE INDEX vendor_application_queue_by_due ON vendor_application (awaiting, due_at, id) WHERE awaiting IS NOT NULL;
CREATE INDEX vendor_application_by_due ON vendor_application (due_at, id) WHERE due_at IS NOT NULL;
CREATE INDEX vendor_application_by_assignee ON vendor_application (assignee_id) WHERE assignee_id IS NOT NULL;
CREATE INDEX vendor_application_by_review ON vendor_application (reviewed_at DESC NULLS LAST, id DESC);
CREATE INDEX vendor_application_pending_slug ON vendor_application (slug) WHERE status = 'pending';
CREATE INDEX vendor_application_name_key ON vendor_application (name_key);
CREATE INDEX vendor_application_email_key ON vendor_application (email_key);
CREATE INDEX vendor_application_phone_key ON vendor_application (phone_key);
CREATE INDEX vendor_application_search ON vendor_application ${searchIndex};
CREATE INDEX vendor_application_outbox ON vendor_application (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE vendor_decision (
  ${id},
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  kind text NOT NULL CHECK (kind IN ('approve', 'reject')),
  reason text,
  actor jsonb NOT NULL,
  outcome text CHECK (outcome IN ('applied', 'slug_taken')),
  mail_id uuid,
  ${outbox},
  ${createdAt},
  CONSTRAINT vendor_decision_rejection_has_reason CHECK ((kind = 'reject') = (reason IS NOT NULL))
);
CREATE UNIQUE INDEX vendor_decision_one_open_or_applied ON vendor_decision (application_id)
  WHERE outcome IS DISTINCT FROM 'slug_taken';
CREATE INDEX vendor_decision_outbox ON vendor_decision (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE vendor_profile (
  organization_id text PRIMARY KEY REFERENCES organization (id),
  application_id uuid NOT NULL UNIQUE REFERENCES vendor_application (id),
  ${business},
  status text NOT NULL DEFAULT 'active' CHECK (status IN ('active', 'suspended')),
  suspension_reason text,
  ${createdAt},
  ${updatedAt}
);
CREATE INDEX vendor_profile_by_age ON vendor_profile (created_at, organization_id);
CREATE INDEX vendor_profile_by_status ON vendor_profile (status, created_at, organization_id);
CREATE INDEX vendor_profile_by_name ON vendor_profile (sort_name, organization_id);
CREATE INDEX vendor_profile_by_slug ON vendor_profile (slug);
CREATE INDEX vendor_profile_search ON vendor_profile ${searchIndex};

CREATE TABLE staff_notice (
  ${id},
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  turn integer NOT NULL,
  overdue boolean NOT NULL,
  ${outbox}
);
CREATE INDEX staff_notice_outbox ON staff_notice (next_handover_at) WHERE next_handover_at IS NOT NULL;
`;

const messages = `
CREATE TABLE mail (
  ${id},
  application_id uuid REFERENCES vendor_application (id),
  recipient text NOT NULL,
  content jsonb NOT NULL,
  state text NOT NULL DEFAULT 'queued' CHECK (state IN ('queued', 'sent', 'failed')),
  attempts integer NOT NULL DEFAULT 0,
  last_error text,
  leased_until timestamptz(3),
  queued_at timestamptz(3) NOT NULL DEFAULT now(),
  sent_at timestamptz(3),
  ${outbox},
  ${createdAt}
);
CREATE INDEX mail_by_application ON mail (application_id) WHERE application_id IS NOT NULL;
CREATE INDEX mail_unsent ON mail (state, queued_at) WHERE state <> 'sent';
CREATE INDEX mail_outbox ON mail (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE vendor_event (
  serial bigint PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  id uuid NOT NULL DEFAULT gen_random_uuid(),
  type text NOT NULL,
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  actor jsonb,
  data jsonb NOT NULL,
  published boolean NOT NULL,
  position bigint,
  ${createdAt}
);
CREATE INDEX vendor_event_by_application ON vendor_event (application_id, serial);
CREATE UNIQUE INDEX vendor_event_feed ON vendor_event (position) WHERE position IS NOT NULL;
CREATE INDEX vendor_event_unplaced ON vendor_event (serial) WHERE published AND position IS NULL;
`;

const integration = `
CREATE TABLE webhook (
  ${id},
  url text NOT NULL,
  events text[],
  sealed_secret text NOT NULL,
  previous_sealed_secret text,
  previous_secret_expires_at timestamptz(3),
  ${createdAt},
  ${updatedAt}
);

CREATE TABLE webhook_delivery (
  ${id},
  webhook_id uuid NOT NULL REFERENCES webhook (id) ON DELETE CASCADE,
  event_serial bigint NOT NULL REFERENCES vendor_event (serial),
  state text NOT NULL DEFAULT 'queued' CHECK (state IN ('queued', 'delivered', 'failed')),
  attempts jsonb NOT NULL DEFAULT '[]',
  failures integer NOT NULL DEFAULT 0,
  next_attempt_at timestamptz(3) DEFAULT now(),
  ${outbox},
  ${createdAt}
);
CREATE UNIQUE INDEX webhook_delivery_once ON webhook_delivery (webhook_id, event_serial);
CREATE INDEX webhook_delivery_due ON webhook_delivery (webhook_id, next_attempt_at) WHERE state = 'queued';
CREATE INDEX webhook_delivery_failed ON webhook_delivery (webhook_id) WHERE state = 'failed';
CREATE INDEX webhook_delivery_outbox ON webhook_delivery (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE api_key (
  id text PRIMARY KEY,
  name text NOT NULL,
  role text NOT NULL,
  hint text NOT NULL,
  hash text NOT NULL UNIQUE,
  expires_at timestamptz(3),
  revoked_at timestamptz(3),
  ${createdAt}
);

CREATE TABLE idempotency_key (
  caller_id text NOT NULL,
  key text NOT NULL,
  request_hash text NOT NULL,
  sealed_staged text,
  sealed_answer text,
  ${createdAt},
  PRIMARY KEY (caller_id, key)
);
CREATE INDEX idempotency_key_by_age ON idempotency_key (created_at);

CREATE TABLE temporal_namespace (
  name text PRIMARY KEY,
  id text NOT NULL,
  worker_seen_at timestamptz(3) NOT NULL
);
`;

/**
 * Exact totals without counting rows. A state's total is the sum of its shards. A writer takes any shard that is free
 * and adds one when none is, so writers never wait for each other.
 */
const tallies = `
CREATE TABLE tally (
  shard integer PRIMARY KEY GENERATED ALWAYS AS IDENTITY,
  subject text NOT NULL,
  status text NOT NULL,
  awaiting text,
  total bigint NOT NULL
) WITH (fillfactor = 20);

CREATE FUNCTION add_to_tally(of_subject text, of_status text, of_awaiting text, amount bigint) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  UPDATE tally SET total = total + amount WHERE shard = (
    SELECT shard FROM tally
    WHERE subject = of_subject AND status = of_status AND awaiting IS NOT DISTINCT FROM of_awaiting
    LIMIT 1 FOR UPDATE SKIP LOCKED);
  IF NOT FOUND THEN
    INSERT INTO tally (subject, status, awaiting, total) VALUES (of_subject, of_status, of_awaiting, amount);
  END IF;
END $$;
${tallyTriggers('vendor_application', 'awaiting', '(OLD.status, OLD.awaiting) IS DISTINCT FROM (NEW.status, NEW.awaiting)')}
${tallyTriggers('vendor_profile', null, 'OLD.status <> NEW.status')}
`;

function tallyTriggers(table: string, awaitingColumn: string | null, changed: string): string {
  const awaitingOf = (row: string): string => (awaitingColumn ? `${row}.${awaitingColumn}` : 'NULL::text');
  return `
CREATE FUNCTION ${table}_tally() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' THEN
    PERFORM add_to_tally('${table}', OLD.status, ${awaitingOf('OLD')}, -1);
    PERFORM add_to_tally('${table}', NEW.status, ${awaitingOf('NEW')}, 1);
  ELSE
    PERFORM add_to_tally('${table}', status, awaiting, CASE TG_OP WHEN 'INSERT' THEN total ELSE -total END)
    FROM (SELECT status, ${awaitingOf('touched')} AS awaiting, count(*) AS total FROM touched GROUP BY 1, 2) AS states;
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER tally_inserts AFTER INSERT ON ${table} REFERENCING NEW TABLE AS touched
  FOR EACH STATEMENT EXECUTE FUNCTION ${table}_tally();
CREATE TRIGGER tally_deletes AFTER DELETE ON ${table} REFERENCING OLD TABLE AS touched
  FOR EACH STATEMENT EXECUTE FUNCTION ${table}_tally();
CREATE TRIGGER tally_updates AFTER UPDATE ON ${table}
  FOR EACH ROW WHEN (${changed}) EXECUTE FUNCTION ${table}_tally();`;
}

export class Onboarding1797840000002 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([applications, messages, integration, tallies].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
