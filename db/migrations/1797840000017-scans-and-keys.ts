import type { MigrationInterface, QueryRunner } from 'typeorm';

const unscannableFiles = `ALTER TABLE vendor_file ADD COLUMN is_unscannable boolean NOT NULL DEFAULT false;`;

const keyHolders = `
CREATE TABLE key_holder (
  id uuid PRIMARY KEY,
  name text NOT NULL,
  key_ids text[] NOT NULL,
  expires_at timestamptz(3) NOT NULL
);
`;

export class ScansAndKeys1797840000017 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(unscannableFiles + keyHolders);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
