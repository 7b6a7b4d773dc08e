import type { MigrationInterface, QueryRunner } from 'typeorm';

// `json` keeps the order of keys, which is the policy's own, and a list copies it out without converting it.
const answers = `
  ADD COLUMN policy_version integer NOT NULL DEFAULT 0,
  ADD COLUMN answers json NOT NULL DEFAULT '{}',
  ADD COLUMN sealed_answers jsonb NOT NULL DEFAULT '{}'`;

/**
 * Every row so far passes the check, so none is read for it. It also binds a worker of a release without policies.
 * With a third of a page, a row keeps a dozen requirements in line, where a list finds them without a second lookup.
 */
const applications = `
ALTER TABLE vendor_application ${answers},
  ADD COLUMN requirements json NOT NULL DEFAULT '[]',
  ADD COLUMN judgements jsonb NOT NULL DEFAULT '{}',
  ADD COLUMN expires_at timestamptz(3),
  ADD CONSTRAINT vendor_application_approved_is_verified CHECK (status <> 'approved' OR NOT jsonb_path_exists(
    requirements::jsonb, '$[*] ? (@.required == true && @.state != "accepted" && @.state != "waived")')) NOT VALID,
  SET (toast_tuple_target = 2720);

ALTER TABLE vendor_profile ${answers};
`;

const policies = `
CREATE TABLE policy_version (
  version integer PRIMARY KEY CHECK (version > 0),
  policy json NOT NULL,
  source text NOT NULL,
  needs_keys boolean NOT NULL,
  published_by jsonb,
  published_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);

CREATE FUNCTION refuse_policy_change() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE 'A published policy never changes. Publish a new version.';
END $$;
CREATE TRIGGER never_changes BEFORE UPDATE OF version, policy, source OR DELETE ON policy_version
  FOR EACH ROW EXECUTE FUNCTION refuse_policy_change();

CREATE TABLE vendor_draft (
  user_id text PRIMARY KEY REFERENCES "user" (id) ON DELETE CASCADE,
  application_id uuid REFERENCES vendor_application (id),
  policy_version integer NOT NULL,
  plain json,
  sealed text,
  file_ids uuid[] NOT NULL,
  updated_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  CONSTRAINT vendor_draft_plain_or_sealed CHECK ((plain IS NULL) <> (sealed IS NULL))
);
`;

export class Policy1797840000005 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(applications + policies);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
