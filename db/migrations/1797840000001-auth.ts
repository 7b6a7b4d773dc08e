import type { MigrationInterface, QueryRunner } from 'typeorm';

const createdAt = `"createdAt" timestamptz NOT NULL DEFAULT now()`;
const updatedAt = `"updatedAt" timestamptz NOT NULL DEFAULT now()`;
const userReference = `text NOT NULL REFERENCES "user" (id) ON DELETE CASCADE`;
const organizationReference = `text NOT NULL REFERENCES organization (id) ON DELETE CASCADE`;

/** These keep Better-Auth's default names, so that its documentation and tools apply as they are. */
const betterAuthTables = `
CREATE TABLE "user" (
  id text PRIMARY KEY,
  name text NOT NULL,
  email text NOT NULL CONSTRAINT user_email_unique UNIQUE,
  "emailVerified" boolean NOT NULL DEFAULT false,
  image text,
  role text,
  banned boolean,
  "banReason" text,
  "banExpires" timestamptz,
  ${createdAt},
  ${updatedAt}
);
CREATE INDEX user_staff ON "user" (role) WHERE role <> 'user';

CREATE TABLE session (
  id text PRIMARY KEY,
  token text NOT NULL CONSTRAINT session_token_unique UNIQUE,
  "userId" ${userReference},
  "expiresAt" timestamptz NOT NULL,
  "ipAddress" text,
  "userAgent" text,
  "activeOrganizationId" text,
  "impersonatedBy" text,
  ${createdAt},
  ${updatedAt}
);
CREATE INDEX session_by_user ON session ("userId");

CREATE TABLE account (
  id text PRIMARY KEY,
  "accountId" text NOT NULL,
  "providerId" text NOT NULL,
  "userId" ${userReference},
  "accessToken" text,
  "refreshToken" text,
  "idToken" text,
  "accessTokenExpiresAt" timestamptz,
  "refreshTokenExpiresAt" timestamptz,
  scope text,
  password text,
  ${createdAt},
  ${updatedAt},
  CONSTRAINT account_once UNIQUE ("providerId", "accountId")
);
CREATE INDEX account_by_user ON account ("userId");

CREATE TABLE verification (
  id text PRIMARY KEY,
  identifier text NOT NULL,
  value text NOT NULL,
  "expiresAt" timestamptz NOT NULL,
  ${createdAt},
  ${updatedAt}
);
CREATE INDEX verification_by_identifier ON verification (identifier);

CREATE TABLE organization (
  id text PRIMARY KEY,
  name text NOT NULL,
  slug text NOT NULL CONSTRAINT organization_slug_unique UNIQUE,
  logo text,
  metadata text,
  ${createdAt}
);

CREATE TABLE member (
  id text PRIMARY KEY,
  "organizationId" ${organizationReference},
  "userId" ${userReference},
  role text NOT NULL,
  ${createdAt},
  CONSTRAINT member_once UNIQUE ("organizationId", "userId")
);
CREATE INDEX member_by_user ON member ("userId", "createdAt");

CREATE TABLE invitation (
  id text PRIMARY KEY,
  "organizationId" ${organizationReference},
  email text NOT NULL,
  role text,
  status text NOT NULL,
  "expiresAt" timestamptz NOT NULL,
  "inviterId" ${userReference},
  ${createdAt}
);
CREATE INDEX invitation_by_organization ON invitation ("organizationId");
CREATE INDEX invitation_by_email ON invitation (email);
CREATE INDEX invitation_by_inviter ON invitation ("inviterId");
`;

/** Rate limits are unlogged: counting waits for no disk, and a crash of Postgres only starts the windows again. */
const ownTables = `
CREATE TABLE vendor_choice (
  user_id text PRIMARY KEY REFERENCES "user" (id) ON DELETE CASCADE,
  organization_id text NOT NULL
);

CREATE UNLOGGED TABLE rate_limit (
  key text PRIMARY KEY,
  hits integer NOT NULL,
  resets_at timestamptz NOT NULL
);
`;

/**
 * Each check takes a lock before it looks. Of two changes that would each leave the other as the last one, the second
 * therefore waits for the first to commit, sees it, and fails.
 */
const guarantees = `
CREATE FUNCTION is_banned(person "user") RETURNS boolean LANGUAGE sql STABLE AS $$
  SELECT person.banned IS TRUE AND (person."banExpires" IS NULL OR person."banExpires" > now())
$$;

CREATE FUNCTION keep_a_super_admin() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_advisory_xact_lock(hashtext('vendor-onboarding/last-super-admin'));
  IF NOT EXISTS (
    SELECT FROM "user" person
    WHERE role <> 'user' AND 'superAdmin' = ANY (string_to_array(role, ',')) AND NOT is_banned(person)
  ) THEN
    RAISE check_violation USING CONSTRAINT = 'last_super_admin', MESSAGE = 'The last superAdmin must stay.';
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER last_super_admin AFTER DELETE OR UPDATE OF role, banned, "banExpires" ON "user"
  FOR EACH ROW WHEN ('superAdmin' = ANY (string_to_array(OLD.role, ',')) AND NOT is_banned(OLD))
  EXECUTE FUNCTION keep_a_super_admin();

CREATE FUNCTION keep_an_owner() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM FROM organization WHERE id = OLD."organizationId" FOR NO KEY UPDATE;
  IF FOUND AND NOT EXISTS (
    SELECT FROM member WHERE "organizationId" = OLD."organizationId" AND 'owner' = ANY (string_to_array(role, ','))
  ) THEN
    RAISE check_violation USING CONSTRAINT = 'last_owner', MESSAGE = 'An organization must keep an owner.';
  END IF;
  RETURN NULL;
END $$;
CREATE TRIGGER last_owner AFTER DELETE OR UPDATE OF role, "organizationId" ON member
  FOR EACH ROW WHEN ('owner' = ANY (string_to_array(OLD.role, ',')))
  EXECUTE FUNCTION keep_an_owner();
`;

export class Auth1797840000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([betterAuthTables, ownTables, guarantees].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
