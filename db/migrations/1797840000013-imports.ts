import type { MigrationInterface, QueryRunner } from 'typeorm';

const vendors = `
ALTER TABLE vendor_profile ADD COLUMN external_id text, ADD COLUMN awaits_invitation boolean NOT NULL DEFAULT false;
CREATE UNIQUE INDEX vendor_profile_external_id ON vendor_profile (external_id) WHERE external_id IS NOT NULL;
`;

const imports = `
CREATE TABLE vendor_import (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  state text NOT NULL DEFAULT 'running' CHECK (state IN ('running', 'done')),
  file_name text NOT NULL,
  dry_run boolean NOT NULL,
  invite boolean NOT NULL,
  options jsonb NOT NULL,
  layout json NOT NULL,
  policy_version integer NOT NULL,
  actor jsonb,
  wrapped_key text,
  total integer NOT NULL,
  created integer NOT NULL DEFAULT 0,
  unchanged integer NOT NULL DEFAULT 0,
  failed integer NOT NULL DEFAULT 0,
  with_answers_due integer NOT NULL DEFAULT 0,
  signed_out integer NOT NULL DEFAULT 0,
  invited integer NOT NULL DEFAULT 0,
  last_row integer NOT NULL DEFAULT 0,
  next_handover_at timestamptz(3) DEFAULT now(),
  handovers integer NOT NULL DEFAULT 0,
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  updated_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE INDEX vendor_import_outbox ON vendor_import (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE import_row (
  import_id uuid NOT NULL,
  number integer NOT NULL,
  cells bytea NOT NULL,
  mailbox text,
  slug text,
  external_id text,
  planned_name text,
  errors json,
  PRIMARY KEY (import_id, number)
);
CREATE INDEX import_row_by_mailbox ON import_row (mailbox, planned_name);
CREATE INDEX import_row_by_slug ON import_row (slug) WHERE slug IS NOT NULL;
CREATE INDEX import_row_by_external_id ON import_row (external_id) WHERE external_id IS NOT NULL;
CREATE INDEX import_row_failed ON import_row (import_id, number) WHERE errors IS NOT NULL;
`;

export class Imports1797840000013 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(vendors + imports);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
