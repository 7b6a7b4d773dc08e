import type { PersonalData } from '../personal-data.js';

// The tables that belong to no subject.

/** The key stays, so that a repeat of its request is still not carried out again. */
const withoutAnswer = { request_hash: '', sealed_staged: '', sealed_answer: '', mentions: [] };

export const idempotencyData: PersonalData = {
  table: 'idempotency_key',
  // The key is the caller's own text, which must not enter a workflow's history.
  key: 'md5(caller_id || key)',
  personal: { key: false, request_hash: false, sealed_staged: false, sealed_answer: false, mentions: false },
  impersonal: ['caller_id'],
  erasings: [
    { of: 'user', where: 'caller_id = :userId' },
    // The keys that an earlier release stored have no `mentions`, so all of those lose their response.
    {
      of: 'user',
      where: 'mentions && :mentions OR (mentions IS NULL AND created_at <= :requestedAt)',
      set: withoutAnswer,
    },
    { of: 'applications', where: 'mentions && :mentions', set: withoutAnswer },
  ],
};

export const rateLimitData: PersonalData = {
  table: 'rate_limit',
  personal: { key: false },
  erasings: [{ of: 'access', where: 'key = ANY (:rateLimitKeys)' }],
};

/** `markErasureFinished` clears these two columns. */
export const erasureData: PersonalData = {
  table: 'erasure',
  personal: { email: false, name: false },
  impersonal: ['cause', 'user_id', 'requested_by', 'draft_user_ids', 'trace_parent'],
};

export const bookkeepingData: PersonalData[] = [
  { table: 'key_holder', impersonal: ['name', 'key_ids'] },
  { table: 'migrations', impersonal: ['name'] },
  { table: 'register_pace', impersonal: ['name'] },
  { table: 'staff_notice', impersonal: ['topic', 'trace_parent'] },
  { table: 'tally', impersonal: ['subject', 'status', 'awaiting'] },
  { table: 'temporal_namespace', impersonal: ['name', 'id'] },
];
