import type { MigrationInterface, QueryRunner } from 'typeorm';

const runs = `
CREATE TABLE check_recheck (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  key text NOT NULL,
  actor jsonb NOT NULL,
  total integer NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE TABLE check_run (
  id uuid PRIMARY KEY,
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  subject text NOT NULL CHECK (subject IN ('application', 'vendor', 'proposal')),
  key text NOT NULL,
  provider text NOT NULL,
  revision integer,
  plain json,
  sealed text,
  is_open boolean NOT NULL,
  is_bulk boolean NOT NULL,
  is_queued boolean NOT NULL,
  due_at timestamptz(3),
  recheck_id uuid,
  failing_since timestamptz(3),
  last_error text,
  needs_operator boolean NOT NULL DEFAULT false,
  next_handover_at timestamptz(3) DEFAULT now(),
  handovers integer NOT NULL DEFAULT 0,
  trace_parent text DEFAULT NULLIF(current_setting('vendor_onboarding.trace_parent', true), ''),
  queued_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE UNIQUE INDEX check_run_one_a_check ON check_run (application_id, subject, key);
CREATE INDEX check_run_by_due ON check_run (due_at) WHERE due_at IS NOT NULL AND NOT is_queued;
CREATE INDEX check_run_queue ON check_run (provider, queued_at) WHERE is_queued;
CREATE INDEX check_run_by_recheck ON check_run (recheck_id) WHERE recheck_id IS NOT NULL;
CREATE INDEX check_run_outbox ON check_run (next_handover_at) WHERE next_handover_at IS NOT NULL;
CREATE TABLE register_pace (name text PRIMARY KEY, next_call_at timestamptz NOT NULL);
`;

const vendors = `
ALTER TABLE vendor_profile
  ADD COLUMN checks json NOT NULL DEFAULT '[]',
  ADD COLUMN proposed_checks json NOT NULL DEFAULT '[]',
  ADD COLUMN check_state text,
  ADD COLUMN hold jsonb;
CREATE INDEX vendor_profile_by_check_state ON vendor_profile (check_state, created_at, organization_id)
  WHERE check_state <> 'passed';
CREATE INDEX vendor_profile_held ON vendor_profile (created_at, organization_id) WHERE hold IS NOT NULL;
ALTER TABLE staff_notice ADD COLUMN is_failed_check boolean NOT NULL DEFAULT false;
`;

export class CheckRuns1797840000019 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(runs + vendors);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
