import type { MigrationInterface, QueryRunner } from 'typeorm';

/** Names now have match keys for their last words too, so those of stored applications are derived again. */
const rematch = `INSERT INTO matching_backlog SELECT id, 'business' FROM vendor_application ON CONFLICT DO NOTHING`;

export class PhraseKeys1797840000021 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(rematch);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
