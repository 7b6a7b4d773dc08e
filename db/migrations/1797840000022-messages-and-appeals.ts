import type { MigrationInterface, QueryRunner } from 'typeorm';

const messages = `
CREATE TABLE vendor_message (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  vendor_id text REFERENCES vendor_profile (organization_id),
  position integer NOT NULL,
  sender text NOT NULL CHECK (sender IN ('seller', 'staff')),
  author jsonb NOT NULL,
  text text NOT NULL,
  file_ids uuid[] NOT NULL,
  is_unanswered boolean NOT NULL,
  is_mailed boolean NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE UNIQUE INDEX vendor_message_in_order ON vendor_message (application_id, position);
CREATE INDEX vendor_message_unanswered ON vendor_message (application_id) WHERE is_unanswered;
`;

const appeals = `
CREATE TABLE vendor_appeal (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  vendor_id text REFERENCES vendor_profile (organization_id),
  against text NOT NULL CHECK (against IN ('rejection', 'suspension', 'closing')),
  event_serial bigint NOT NULL,
  appellant jsonb NOT NULL,
  text text NOT NULL,
  file_ids uuid[] NOT NULL,
  state text NOT NULL DEFAULT 'open' CHECK (state IN ('open', 'granted', 'refused', 'withdrawn')),
  remind_at timestamptz(3),
  due_at timestamptz(3) NOT NULL,
  escalated boolean NOT NULL DEFAULT false,
  ended_at timestamptz(3),
  new_application_id uuid REFERENCES vendor_application (id),
  next_handover_at timestamptz(3) DEFAULT now(),
  handovers integer NOT NULL DEFAULT 0,
  trace_parent text DEFAULT NULLIF(current_setting('vendor_onboarding.trace_parent', true), ''),
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  CONSTRAINT vendor_appeal_has_its_subject CHECK ((against = 'rejection') = (vendor_id IS NULL)),
  CONSTRAINT vendor_appeal_ends_at_a_time CHECK ((state = 'open') = (ended_at IS NULL))
);
CREATE UNIQUE INDEX vendor_appeal_one_a_decision ON vendor_appeal (event_serial);
CREATE INDEX vendor_appeal_by_application ON vendor_appeal (application_id);
CREATE INDEX vendor_appeal_by_new_application ON vendor_appeal (new_application_id) WHERE new_application_id IS NOT NULL;
CREATE INDEX vendor_appeal_by_state ON vendor_appeal (state, due_at);
CREATE INDEX vendor_appeal_outbox ON vendor_appeal (next_handover_at) WHERE next_handover_at IS NOT NULL;
`;

/** A decision on an appeal has no `application_id`, so that no earlier release takes it for one on the application. */
const decisions = `
ALTER TABLE vendor_decision
  ALTER COLUMN application_id DROP NOT NULL,
  ADD COLUMN appeal_id uuid REFERENCES vendor_appeal (id),
  DROP CONSTRAINT vendor_decision_kind_check,
  ADD CONSTRAINT vendor_decision_kind_check CHECK (
    (kind IN ('approve', 'reject') AND application_id IS NOT NULL AND appeal_id IS NULL)
    OR (kind IN ('grant', 'refuse') AND application_id IS NULL AND appeal_id IS NOT NULL)) NOT VALID,
  DROP CONSTRAINT vendor_decision_rejection_has_reason,
  ADD CONSTRAINT vendor_decision_rejection_has_reason CHECK ((kind <> 'approve') = (reason IS NOT NULL)) NOT VALID;
CREATE UNIQUE INDEX vendor_decision_one_an_appeal ON vendor_decision (appeal_id)
  WHERE appeal_id IS NOT NULL AND (outcome IS NULL OR outcome = 'applied');
CREATE INDEX vendor_decision_by_appeal ON vendor_decision (appeal_id) WHERE appeal_id IS NOT NULL;
ALTER TABLE staff_notice ADD COLUMN topic text, ADD COLUMN appeal_id uuid REFERENCES vendor_appeal (id);
`;

export class MessagesAndAppeals1797840000022 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(messages + appeals + decisions);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
