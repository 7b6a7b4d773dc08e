import type { MigrationInterface, QueryRunner } from 'typeorm';

const files = `
CREATE TABLE vendor_file (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  -- No foreign key: a removed user's uploads must stay until the sweep has removed their content.
  user_id text NOT NULL,
  state text NOT NULL DEFAULT 'uploading' CHECK (state IN ('uploading', 'stored', 'attached', 'deleted')),
  name text NOT NULL,
  type text NOT NULL,
  size integer NOT NULL DEFAULT 0,
  sha256 text,
  scan text NOT NULL DEFAULT 'unscanned' CHECK (scan IN ('passed', 'pending', 'infected', 'unscanned')),
  wrapped_key text NOT NULL,
  location text,
  next_handover_at timestamptz(3),
  handovers integer NOT NULL DEFAULT 0,
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  updated_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  CONSTRAINT vendor_file_complete_has_hash CHECK (state IN ('uploading', 'deleted') OR sha256 IS NOT NULL)
);
CREATE INDEX vendor_file_by_user ON vendor_file (user_id, created_at);
CREATE INDEX vendor_file_unattached ON vendor_file (state, id) WHERE state <> 'attached';
CREATE INDEX vendor_file_outbox ON vendor_file (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE vendor_file_chunk (
  file_id uuid NOT NULL REFERENCES vendor_file (id) ON DELETE CASCADE,
  position integer NOT NULL,
  encrypted bytea NOT NULL,
  PRIMARY KEY (file_id, position)
);
-- Ciphertext does not compress, so Postgres need not try.
ALTER TABLE vendor_file_chunk ALTER COLUMN encrypted SET STORAGE EXTERNAL;

CREATE TABLE vendor_file_attachment (
  application_id uuid NOT NULL REFERENCES vendor_application (id),
  file_id uuid NOT NULL REFERENCES vendor_file (id),
  PRIMARY KEY (application_id, file_id)
);
CREATE INDEX vendor_file_attachment_by_file ON vendor_file_attachment (file_id);
`;

export class Files1797840000006 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(files);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
