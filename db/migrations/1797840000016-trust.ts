import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Trust1797840000016 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`
      ALTER TABLE api_key ADD COLUMN created_by text;
      ALTER TABLE vendor_application ADD COLUMN past_rejections jsonb NOT NULL DEFAULT '[]';

      -- A first approval ends when its application goes back to the applicant.
      UPDATE vendor_application a SET approvals = '[]'
      WHERE awaiting = 'applicant' AND approvals::text <> '[]' AND EXISTS (
        SELECT FROM vendor_event WHERE application_id = a.id AND type = 'vendor.application.changes_requested'
          AND created_at > (a.approvals #>> '{0,at}')::timestamptz);
    `);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
