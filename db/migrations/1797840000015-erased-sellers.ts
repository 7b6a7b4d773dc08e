import type { MigrationInterface, QueryRunner } from 'typeorm';

/** A trigger notes each change of address, since Better-Auth and earlier releases make them outside our code. */
const formerAddresses = `
CREATE TABLE former_address (
  user_id text NOT NULL REFERENCES "user" (id) ON DELETE CASCADE,
  address text NOT NULL,
  held_until timestamptz(3) NOT NULL,
  PRIMARY KEY (user_id, address)
);
CREATE INDEX former_address_by_address ON former_address (address);

CREATE FUNCTION note_former_address() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO former_address VALUES (OLD.id, OLD.email, clock_timestamp())
  ON CONFLICT (user_id, address) DO UPDATE SET held_until = excluded.held_until;
  RETURN NULL;
END $$;
CREATE TRIGGER address_changed AFTER UPDATE OF email ON "user" FOR EACH ROW
  WHEN (NEW.email NOT IN (OLD.email, OLD.id || '@erased')) EXECUTE FUNCTION note_former_address();
`;

/** Of the changes before today, only the mail that an account was sent still tells. */
const earlierChanges = `
INSERT INTO former_address
SELECT person.id, recipient, max(mail.created_at) FROM mail JOIN "user" person ON person.id = mail.user_id
WHERE recipient NOT IN (person.email, 'erased@erased.invalid')
  AND NOT EXISTS (SELECT FROM erasure WHERE user_id = person.id AND finished_at IS NOT NULL)
GROUP BY person.id, recipient;
`;

const erasedSellers = `CREATE TABLE erased_seller (hash text PRIMARY KEY);`;

const plannedStatus = `ALTER TABLE import_row ADD COLUMN planned_active boolean;`;

const deferredEvents = `
ALTER TABLE webhook
  ADD COLUMN deferred_events integer NOT NULL DEFAULT 0,
  ADD COLUMN first_deferred_serial bigint,
  ADD COLUMN last_deferred_serial bigint;
`;

export class ErasedSellers1797840000015 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([formerAddresses, earlierChanges, erasedSellers, plannedStatus, deferredEvents].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
