import type { MigrationInterface, QueryRunner } from 'typeorm';

/** All of this is derived from other rows, and written in bulk, so it has no foreign key to check. */
const keys = `
CREATE TABLE match_key (
  application_id uuid NOT NULL,
  key bigint NOT NULL,
  seeks bigint,
  since timestamptz(3) NOT NULL,
  letters integer NOT NULL,
  of_vendor boolean NOT NULL,
  was_suspended boolean NOT NULL,
  kind text NOT NULL,
  field text,
  shown text
);
CREATE INDEX match_key_by_application ON match_key (application_id);
CREATE INDEX match_key_by_key ON match_key (key, since) INCLUDE (application_id, letters, of_vendor, shown);
CREATE INDEX match_key_of_suspended ON match_key (key) WHERE was_suspended;

CREATE TABLE matching_secret (
  only_row boolean PRIMARY KEY DEFAULT true CHECK (only_row),
  wrapped_key text NOT NULL
);

CREATE TABLE former_owner (
  user_id text NOT NULL,
  organization_id text NOT NULL,
  since timestamptz NOT NULL,
  PRIMARY KEY (user_id, organization_id)
);
INSERT INTO former_owner
SELECT a.user_id, v.organization_id, v.created_at FROM vendor_profile v JOIN vendor_application a ON a.id = v.application_id
WHERE NOT EXISTS (SELECT FROM member WHERE "userId" = a.user_id AND "organizationId" = v.organization_id
  AND 'owner' = ANY (string_to_array(role, ',')));

CREATE INDEX vendor_application_by_slug ON vendor_application (slug);
`;

const search = (table: string): string => `
CREATE TABLE ${table} (application_id uuid PRIMARY KEY, words text NOT NULL, phones text NOT NULL);
CREATE INDEX ${table}_text ON ${table} USING gin (words gin_trgm_ops, phones gin_trgm_ops);
`;

function onChange(table: string, columns: string[], run: string): string {
  const of = (row: string): string => `(${columns.map((column) => `${row}.${column}`).join(', ')})`;
  return `CREATE TRIGGER matching_updates AFTER UPDATE OF ${columns.join(', ')} ON ${table}
    FOR EACH ROW WHEN (${of('OLD')} IS DISTINCT FROM ${of('NEW')}) EXECUTE FUNCTION ${run}();`;
}

const business = ['business_name', 'slug', 'business_email', 'business_phone'];

/**
 * Triggers note what has changed, whichever release or library changed it. A note's row is also the lock on what is
 * derived, which is why a note that exists is updated.
 */
const backlog = `
CREATE TABLE matching_backlog (application_id uuid NOT NULL, part text NOT NULL CHECK (part IN ('business', 'answers')));

CREATE FUNCTION add_to_matching_backlog(ids uuid[], of_part text) RETURNS void LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO matching_backlog SELECT DISTINCT id, of_part FROM unnest(ids) id ORDER BY id
  ON CONFLICT (part, application_id) DO UPDATE SET part = excluded.part;
END $$;

CREATE FUNCTION rematch_application() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  -- Else a rename at this moment would not see the application, nor the application the new name.
  PERFORM FROM "user" WHERE id = NEW.user_id FOR SHARE;
  PERFORM add_to_matching_backlog(ARRAY[NEW.id], 'business');
  RETURN NULL;
END $$;
CREATE TRIGGER matching_inserts AFTER INSERT ON vendor_application FOR EACH ROW EXECUTE FUNCTION rematch_application();
${onChange('vendor_application', business, 'rematch_application')}

CREATE FUNCTION rematch_vendor() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM add_to_matching_backlog(ARRAY[NEW.application_id], 'business');
  IF NEW.status = 'suspended' THEN
    PERFORM add_to_matching_backlog(ARRAY[NEW.application_id], 'answers');
    UPDATE match_key SET was_suspended = true WHERE application_id = NEW.application_id AND NOT was_suspended;
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER matching_inserts AFTER INSERT ON vendor_profile FOR EACH ROW EXECUTE FUNCTION rematch_vendor();
${onChange('vendor_profile', [...business, 'status'], 'rematch_vendor')}

CREATE FUNCTION rematch_user() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM add_to_matching_backlog(ARRAY(
    SELECT id FROM vendor_application WHERE user_id = NEW.id UNION ALL
    SELECT application_id FROM member JOIN vendor_profile ON organization_id = "organizationId" WHERE "userId" = NEW.id
  ), 'business');
  RETURN NULL;
END $$;
${onChange('"user"', ['name', 'email'], 'rematch_user')}

CREATE FUNCTION rematch_owners() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  was_owner boolean := ('owner' = ANY (string_to_array(OLD.role, ','))) IS TRUE;
  is_owner boolean := ('owner' = ANY (string_to_array(NEW.role, ','))) IS TRUE;
BEGIN
  IF was_owner = is_owner THEN RETURN NULL; END IF;
  IF was_owner THEN
    INSERT INTO former_owner VALUES (OLD."userId", OLD."organizationId", OLD."createdAt") ON CONFLICT DO NOTHING;
  END IF;
  PERFORM add_to_matching_backlog(ARRAY[application_id], 'business')
  FROM vendor_profile WHERE organization_id = coalesce(NEW."organizationId", OLD."organizationId");
  RETURN NULL;
END $$;
CREATE TRIGGER matching_changes AFTER INSERT OR UPDATE OF role OR DELETE ON member
  FOR EACH ROW EXECUTE FUNCTION rematch_owners();

INSERT INTO matching_backlog SELECT id, 'business' FROM vendor_application;
INSERT INTO matching_backlog SELECT id, 'answers' FROM vendor_application WHERE policy_version > 0;
ALTER TABLE matching_backlog ADD PRIMARY KEY (part, application_id);
`;

export class Matching1797840000008 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([backlog, keys, search('application_search'), search('vendor_search')].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
