import type { MigrationInterface, QueryRunner } from 'typeorm';

const outbox = `next_handover_at timestamptz(3) DEFAULT now(), handovers integer NOT NULL DEFAULT 0`;

/** The defaults fit a vendor that was asked nothing, which is all that a release without policies makes. */
const vendors = `
ALTER TABLE vendor_profile
  ADD COLUMN revision integer NOT NULL DEFAULT 1,
  ADD COLUMN verification jsonb NOT NULL DEFAULT '{}',
  ADD COLUMN proposed_answers json NOT NULL DEFAULT '{}',
  ADD COLUMN sealed_proposals jsonb NOT NULL DEFAULT '{}',
  ADD COLUMN requirements json NOT NULL DEFAULT '[]',
  ADD COLUMN standing text NOT NULL DEFAULT 'good',
  ADD COLUMN deadline timestamptz(3),
  ADD COLUMN expires_at timestamptz(3),
  ADD COLUMN proposed_at timestamptz(3),
  ADD COLUMN suspended_for_lapse boolean NOT NULL DEFAULT false,
  ADD COLUMN closes_at timestamptz(3),
  ADD COLUMN closed_at timestamptz(3),
  ADD COLUMN closing_reason text,
  DROP CONSTRAINT vendor_profile_status_check,
  ADD CONSTRAINT vendor_profile_status_check CHECK (status IN ('active', 'suspended', 'closed')) NOT VALID,
  ADD CONSTRAINT vendor_profile_closed_stays_closed CHECK (closed_at IS NULL OR status = 'closed') NOT VALID,
  SET (toast_tuple_target = 2720);
CREATE INDEX vendor_profile_by_standing ON vendor_profile (standing, created_at, organization_id) WHERE standing <> 'good';
CREATE INDEX vendor_profile_by_expiry ON vendor_profile (expires_at, organization_id) WHERE expires_at IS NOT NULL;
CREATE INDEX vendor_profile_by_proposal ON vendor_profile (proposed_at, organization_id) WHERE proposed_at IS NOT NULL;
`;

const work = `
CREATE TABLE vendor_deadline (id uuid PRIMARY KEY, kind text, key text, due_at timestamptz(3), ${outbox});
CREATE INDEX vendor_deadline_by_time ON vendor_deadline (due_at);
CREATE INDEX vendor_deadline_outbox ON vendor_deadline (next_handover_at) WHERE next_handover_at IS NOT NULL;

CREATE TABLE policy_rollout (
  id uuid PRIMARY KEY DEFAULT gen_random_uuid(),
  policy_version integer NOT NULL,
  actor jsonb NOT NULL,
  state text NOT NULL DEFAULT 'running' CHECK (state IN ('running', 'done', 'replaced')),
  total integer NOT NULL,
  moved integer NOT NULL DEFAULT 0,
  affected integer NOT NULL DEFAULT 0,
  last_vendor_id text NOT NULL DEFAULT '',
  ${outbox},
  created_at timestamptz(3) NOT NULL DEFAULT statement_timestamp(),
  updated_at timestamptz(3) NOT NULL DEFAULT statement_timestamp()
);
CREATE UNIQUE INDEX policy_rollout_one_running ON policy_rollout (state) WHERE state = 'running';
CREATE INDEX policy_rollout_outbox ON policy_rollout (next_handover_at) WHERE next_handover_at IS NOT NULL;
`;

/** A vendor that was approved under a policy starts from its application's requirements, and its run works out the rest. */
const approvedUnderPolicy = `
WITH started AS (
  UPDATE vendor_profile v SET verification = jsonb_build_object(
    'confirmedAt', round(extract(epoch FROM v.created_at) * 1000),
    'byKey', (
      SELECT jsonb_object_agg(r ->> 'key', jsonb_strip_nulls(jsonb_build_object('waived', nullif(r ->> 'state' = 'waived', false)))
        || CASE WHEN r ? 'consent' THEN jsonb_build_object('consent', r -> 'consent') ELSE '{}' END)
      FROM jsonb_array_elements(a.requirements::jsonb) r))
  FROM vendor_application a WHERE a.id = v.application_id AND v.policy_version > 0 AND json_array_length(a.requirements) > 0
  RETURNING v.organization_id)
INSERT INTO vendor_deadline (id, kind, due_at) SELECT organization_id::uuid, 'assessment', now() FROM started;
`;

/** Better-Auth changes teams outside our transactions. The first owner joins before the profile exists, and has no event. */
const members = `
CREATE FUNCTION record_membership() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  changed member := CASE TG_OP WHEN 'INSERT' THEN NEW ELSE OLD END;
  of_type text := CASE TG_OP WHEN 'INSERT' THEN 'vendor.member_added' ELSE 'vendor.member_removed' END;
BEGIN
  WITH event AS (
    INSERT INTO vendor_event (type, application_id, data, published)
    SELECT of_type, application_id, jsonb_build_object(
      'applicationId', application_id, 'vendorId', organization_id, 'userId', changed."userId", 'role', changed.role), true
    FROM vendor_profile WHERE organization_id = changed."organizationId" RETURNING serial)
  INSERT INTO webhook_delivery (webhook_id, event_serial)
  SELECT w.id, event.serial FROM webhook w, event WHERE w.deleted_at IS NULL AND (w.events IS NULL OR of_type = ANY (w.events))
  FOR KEY SHARE OF w;
  RETURN NULL;
END $$;
CREATE TRIGGER membership_events AFTER INSERT OR DELETE ON member FOR EACH ROW EXECUTE FUNCTION record_membership();
`;

export class Vendors1797840000009 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query([vendors, work, members, approvedUnderPolicy].join('\n'));
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only go forward. Restore a backup to go back.'));
  }
}
