import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Languages1797840000012 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "user" ADD COLUMN language text, ADD COLUMN "browserLanguage" text`);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
