import type { MigrationInterface, QueryRunner } from 'typeorm';

const lists = `
CREATE TABLE sanctions_version (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  list text NOT NULL,
  version integer NOT NULL,
  entries integer NOT NULL,
  is_in_force boolean NOT NULL,
  published_at timestamptz(3),
  loaded_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  checked_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  screened_at timestamptz(3)
);
CREATE UNIQUE INDEX sanctions_version_number ON sanctions_version (list, version);
CREATE UNIQUE INDEX sanctions_version_in_force ON sanctions_version (list) WHERE is_in_force;
CREATE TABLE sanctions_entry (
  list text NOT NULL,
  entry_id text NOT NULL,
  entry jsonb NOT NULL,
  changed_in integer NOT NULL,
  PRIMARY KEY (list, entry_id)
);
CREATE TABLE sanctions_download_failure (list text PRIMARY KEY, error text NOT NULL);
`;

const screening = `
CREATE TABLE sanctions_screening (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  version_id uuid REFERENCES sanctions_version (id),
  last_application_id uuid,
  screened integer NOT NULL DEFAULT 0,
  next_handover_at timestamptz(3) DEFAULT now(),
  handovers integer NOT NULL DEFAULT 0,
  trace_parent text DEFAULT NULLIF(current_setting('vendor_onboarding.trace_parent', true), ''),
  updated_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE INDEX sanctions_screening_outbox ON sanctions_screening (next_handover_at) WHERE next_handover_at IS NOT NULL;
CREATE TABLE sanctions_hit (
  id uuid PRIMARY KEY,
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  party jsonb NOT NULL,
  sealed_party text,
  party_label text NOT NULL,
  is_proposed boolean NOT NULL,
  list text NOT NULL,
  entry_id text NOT NULL,
  entry jsonb NOT NULL,
  matched_name text NOT NULL,
  score float8 NOT NULL,
  reasons jsonb NOT NULL,
  state text NOT NULL CHECK (state IN ('open', 'dismissed', 'confirmed')),
  decision jsonb CHECK (state = 'open' OR decision IS NOT NULL),
  revision integer NOT NULL,
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE INDEX sanctions_hit_by_application ON sanctions_hit (application_id);
CREATE INDEX sanctions_hit_by_state ON sanctions_hit (state, created_at);
ALTER TABLE check_run ADD COLUMN hit_ids jsonb;
ALTER TABLE vendor_decision ADD COLUMN is_one_of_many boolean NOT NULL DEFAULT false;
`;

export class Sanctions1797840000020 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(lists + screening);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
