import type { MigrationInterface, QueryRunner } from 'typeorm';

const rules = `
ALTER TABLE vendor_application
  ADD COLUMN checks json NOT NULL DEFAULT '[]',
  ADD COLUMN approvals json NOT NULL DEFAULT '[]',
  ADD COLUMN ruling json,
  ADD COLUMN rules_are_due boolean NOT NULL DEFAULT false,
  ADD COLUMN flags_on_arrival text[];

ALTER TABLE vendor_decision ADD COLUMN reapply_after_ms bigint;

ALTER TABLE staff_notice ADD COLUMN is_new boolean NOT NULL DEFAULT false;
`;

export class Rules1797840000007 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(rules);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
