import { type Db, query } from '../database.js';

export async function writeChunk(db: Db, fileId: string, position: number, encrypted: Buffer): Promise<void> {
  const sql = `INSERT INTO vendor_file_chunk (file_id, position, encrypted) VALUES ($1, $2, $3)`;
  await query(db, sql, [fileId, position, encrypted]);
}

export async function readChunk(db: Db, fileId: string, position: number): Promise<Buffer | undefined> {
  const sql = `SELECT encrypted FROM vendor_file_chunk WHERE file_id = $1 AND position = $2`;
  return (await query<{ encrypted: Buffer }>(db, sql, [fileId, position]))[0]?.encrypted;
}
