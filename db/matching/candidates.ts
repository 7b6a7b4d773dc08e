import { addressKinds } from '../../domain/matching/keys.js';
import { memberIs } from '../accounts/members.js';

// The SQL that finds what an application `a` has in common with others. Every step is an index lookup with a limit.
// `LIMIT 1` and `OFFSET 0` keep a lookup by id from being planned as a join, or through a wider index such as by status.

/** The conditions that differ between flags as they are now, and as they were when `a` was submitted. */
interface FlagConditions {
  /** Whether something with this time had happened. */
  by(time: string): string;
  /** Of the vendor `v`. */
  isSuspended: string;
  /** Of the application `o`. */
  isPending: string;
  slugMatters: string;
  isBanned: string;
  /** The table of the match keys with which `a` searches for others. */
  keys: string;
  /** Whether to search at all. An erased application does not, though its vendor's proposals still do. */
  searches: string;
}

const now: FlagConditions = {
  by: () => 'true',
  keys: 'match_key',
  searches: 'a.erased_at IS NULL',
  isSuspended: `v.status = 'suspended' OR (v.status = 'closed' AND v.suspension_reason IS NOT NULL)`,
  isPending: `o.status = 'pending'`,
  slugMatters: `a.status = 'pending'`,
  isBanned: `(SELECT is_banned(person) AND a.erased_at IS NULL FROM "user" person WHERE person.id = a.user_id)`,
};

/** The keys of a vendor's proposals are given as JSON in `$2`. */
const ofProposals: FlagConditions = {
  ...now,
  searches: 'true',
  keys: `(SELECT a.id AS application_id, * FROM json_to_recordset($2)
    AS given (kind text, key bigint, seeks bigint, letters integer, field text, shown text))`,
};

const atSubmission: FlagConditions = {
  keys: 'match_key',
  searches: 'a.erased_at IS NULL',
  by: (time) => `${time} <= a.created_at`,
  isSuspended: `(SELECT type = 'vendor.suspended' FROM vendor_event WHERE application_id = v.application_id
    AND type IN ('vendor.suspended', 'vendor.reinstated') AND created_at <= a.created_at ORDER BY serial DESC LIMIT 1)`,
  isPending: `(o.status = 'pending' OR coalesce(o.reviewed_at, o.updated_at) > a.created_at)`,
  slugMatters: 'true',
  // A banned account cannot submit.
  isBanned: 'false',
};

const perKey = 20;
/** How many rows with a key are read to find those `perKey`. */
const lookedAt = 200;
/** A word or phrase that more names than this shorten to is a common one. */
const rareUpTo = 5;

const isCommon = (key: string, { by }: FlagConditions): string =>
  `EXISTS (SELECT FROM match_key WHERE key = ${key} AND ${by('since')} OFFSET ${rareUpTo})`;

/** Whether two words' sets of letters differ by at most one each way, as after a typing mistake. */
function lettersFit(theirs: string): string {
  const [one, other] = [`(k.letters & ~${theirs})`, `(${theirs} & ~k.letters)`];
  return `(${one} & (${one} - 1)) | (${other} & (${other} - 1)) = 0`;
}

/**
 * Those who hold a key that `a` seeks. Its applicant's own applications are passed over before the limit, so that many
 * of them hide nobody. Suspended vendors have an index of their own, and no limit. Mostly nobody holds the key for a
 * shortened name, and one lookup that says so saves the others.
 */
function byKeys(conditions: FlagConditions): string {
  const { by, keys } = conditions;
  return `
    SELECT DISTINCT h.application_id, CASE k.kind WHEN 'word' THEN 'name' ELSE k.kind END, h.of_vendor, k.field, k.shown, h.shown
    FROM ${keys} k, LATERAL (
      (SELECT * FROM (
         SELECT application_id, of_vendor, shown, letters FROM match_key
         WHERE key = k.seeks AND k.kind <> ALL ('{${addressKinds.join()}}') AND ${by('since')}
           AND application_id <> ALL (CASE WHEN k.field IS NULL THEN own.ids ELSE own.ids_without_vendor END)
         ORDER BY since LIMIT ${lookedAt}) holders
       WHERE ${lettersFit('letters')} LIMIT ${perKey})
      UNION ALL
      SELECT application_id, of_vendor, shown, letters FROM match_key
      WHERE key = k.seeks AND was_suspended AND ${by('since')} AND ${lettersFit('letters')}) h
    WHERE k.application_id = a.id AND k.seeks IS NOT NULL
      AND CASE WHEN k.key = k.seeks THEN true
        WHEN NOT EXISTS (SELECT FROM match_key WHERE key = k.seeks OFFSET 0) THEN false
        ELSE k.kind <> 'word' OR NOT (${isCommon('k.key', conditions)} OR ${isCommon('k.seeks', conditions)}) END`;
}

/** Of the keys for shortened names, which alone seek another than their own, those that many hold. */
function commonKeysSql(conditions: FlagConditions): string {
  return `ARRAY(
    SELECT phrase.key::text FROM ${conditions.keys} k, LATERAL (VALUES (k.key), (k.seeks)) phrase (key)
    WHERE k.application_id = a.id AND k.kind = 'name' AND k.key IS DISTINCT FROM k.seeks AND phrase.key IS NOT NULL
      AND ${isCommon('phrase.key', conditions)})`;
}

/** The applicant's own applications. */
function ownSql({ by }: FlagConditions): string {
  return `
    SELECT array_agg(id) AS ids,
      array_agg(id) FILTER (WHERE id = a.id OR NOT (status = 'approved' AND ${by('reviewed_at')})) AS ids_without_vendor,
      array_agg(id) FILTER (WHERE status = 'rejected' AND created_at < a.created_at) AS rejected
    FROM vendor_application WHERE user_id = a.user_id`;
}

/** The vendors that the applicant works for, owns or did own. */
function teamsSql({ by }: FlagConditions): string {
  return `
    SELECT array_agg(id) AS ids, array_agg(id) FILTER (WHERE ${memberIs('owner')}) AS owned
    FROM (SELECT "organizationId", role FROM member WHERE "userId" = a.user_id AND ${by('"createdAt"')}
      UNION ALL SELECT organization_id, NULL FROM former_owner WHERE user_id = a.user_id AND ${by('since')}) member (id, role)`;
}

function candidatesSql(conditions: FlagConditions): string {
  const { by, isSuspended, isPending, slugMatters } = conditions;
  const linked = (id: string, link: string): string => `SELECT ${id}, '${link}', false, NULL, NULL, NULL`;
  const theirs = (column: string): string => `CASE WHEN c.of_vendor THEN v.${column} ELSE o.${column} END`;
  return `
    SELECT bool_or(c.link = 'name') AS has_names, coalesce(json_agg(json_build_object(
      'applicationId', o.id, 'vendorId', v.organization_id, 'businessName', coalesce(v.business_name, o.business_name),
      'status', coalesce(v.status, o.status), 'link', c.link, 'field', c.field, 'ownValue', c.own_value,
      'value', CASE c.link WHEN 'name' THEN ${theirs('business_name')} WHEN 'email' THEN ${theirs('business_email')}
        WHEN 'phone' THEN ${theirs('business_phone')} WHEN 'slug_wanted' THEN o.slug WHEN 'slug_taken' THEN o.slug ELSE c.value END,
      'isOwn', (o.user_id = a.user_id OR v.organization_id = ANY (teams.owned)) IS TRUE,
      'isSuspended', (${isSuspended}) IS TRUE
    ) ORDER BY o.created_at, o.id, c.link, c.field, c.of_vendor, c.value), '[]') AS candidates
    FROM (
      (${byKeys(conditions)})
      UNION ALL ${linked('unnest(own.rejected)', 'rejected')}
      UNION ALL ${linked('application_id', 'team')}
        FROM (SELECT * FROM vendor_profile WHERE teams.ids IS NOT NULL AND organization_id = ANY (teams.ids) OFFSET 0) v
        WHERE ${isSuspended}
      UNION ALL ${linked('application_id', 'slug_taken')} FROM vendor_profile WHERE organization_id = slug.holder_id
      UNION ALL (${linked('o.id', 'slug_wanted')} FROM vendor_application o
        WHERE ${slugMatters} AND o.slug = a.slug AND o.id <> a.id AND ${isPending} AND ${by('o.created_at')}
        ORDER BY o.created_at, o.id LIMIT ${perKey})
    ) c (id, link, of_vendor, field, own_value, value)
    CROSS JOIN LATERAL (SELECT * FROM vendor_application WHERE id = c.id LIMIT 1) o
    LEFT JOIN LATERAL (SELECT * FROM vendor_profile WHERE application_id = c.id AND o.status = 'approved' LIMIT 1) v ON true
    WHERE c.id <> a.id AND ${conditions.searches}
      AND (o.erased_at IS NULL OR (v.organization_id IS NOT NULL AND v.erased_at IS NULL))`;
}

function factsSql(conditions: FlagConditions): string {
  return `(
    SELECT json_build_object(
      'id', a.id, 'userId', a.user_id, 'businessName', a.business_name, 'businessPhone', a.business_phone,
      'isBanned', ${conditions.isBanned}, 'slugHolderId', slug.holder_id, 'candidates', found.candidates,
      'commonKeys', CASE WHEN found.has_names THEN ${commonKeysSql(conditions)} ELSE '{}' END)
    FROM (${ownSql(conditions)}) own, (${teamsSql(conditions)}) teams, (SELECT (
      SELECT id FROM organization WHERE ${conditions.slugMatters} AND slug = a.slug AND ${conditions.by('"createdAt"')}
    ) AS holder_id OFFSET 0) slug, LATERAL (${candidatesSql(conditions)}) found)`;
}

/** Each gives the `FlagFacts` of `vendor_application a`. */
export const flagFacts = {
  now: factsSql(now),
  atSubmission: factsSql(atSubmission),
  ofProposals: factsSql(ofProposals),
};
