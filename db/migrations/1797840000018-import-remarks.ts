import type { MigrationInterface, QueryRunner } from 'typeorm';

const remarks = `
ALTER TABLE vendor_import
  ADD COLUMN differing integer NOT NULL DEFAULT 0,
  ADD COLUMN to_be_suspended integer NOT NULL DEFAULT 0,
  ADD COLUMN invitable integer NOT NULL DEFAULT 0,
  ADD COLUMN signed_out_rows jsonb NOT NULL DEFAULT '[]',
  ADD COLUMN differing_rows jsonb NOT NULL DEFAULT '[]';
`;

export class ImportRemarks1797840000018 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(remarks);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
