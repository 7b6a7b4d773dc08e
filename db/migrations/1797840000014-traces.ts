import type { MigrationInterface, QueryRunner } from 'typeorm';

const outboxTables = [
  ...['erasure', 'mail', 'policy_rollout', 'staff_notice', 'vendor_application', 'vendor_deadline', 'vendor_decision'],
  ...['vendor_file', 'vendor_import', 'webhook_delivery'],
];

/** It rewrites no row. The setting exists only on the connections of a process that traces. */
const addTraceParent = (table: string): string => `
ALTER TABLE ${table} ADD trace_parent text,
  ALTER trace_parent SET DEFAULT NULLIF(current_setting('vendor_onboarding.trace_parent', true), '');`;

export class Traces1797840000014 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(outboxTables.map(addTraceParent).join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
