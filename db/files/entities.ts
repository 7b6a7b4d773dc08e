import { EntitySchema } from 'typeorm';
import {
  column,
  counter,
  createdAt,
  generatedId,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  updatedAt,
  withDefault,
} from '../columns.js';

export const fileEntity = new EntitySchema({
  name: 'vendor_file',
  columns: {
    id: generatedId,
    userId: column('user_id'),
    /** `uploading`, `stored`, then `attached` until it is erased. A `deleted` row stays until its chunks have been removed. */
    state: withDefault(column('state'), `'uploading'`),
    name: column('name'),
    type: column('type'),
    /** It grows before each chunk is written, so it tells which chunks there can be. */
    size: counter('size'),
    sha256: optional(column('sha256')),
    scan: withDefault(column('scan'), `'unscanned'`),
    /** Such a file's `scan` is stored as `infected`, since release 0.7.0 would serve one in a state that it does not know. */
    isUnscannable: withDefault(column('is_unscannable', 'boolean'), 'false'),
    wrappedKey: column('wrapped_key'),
    /** The `FILES_URL` that it was written to, or null for Postgres. */
    location: optional(column('location')),
    ...outboxColumns,
    /** Only a file whose scan was put off is unfinished work. */
    nextHandoverAt: optional(time('next_handover_at')),
    createdAt,
    updatedAt,
  },
  indices: [
    { name: 'vendor_file_by_user', columns: ['userId', 'createdAt'] },
    { name: 'vendor_file_unattached', columns: ['state', 'id'], where: `state <> 'attached'` },
    outboxIndex('vendor_file'),
  ],
});

export const chunkEntity = new EntitySchema({
  name: 'vendor_file_chunk',
  columns: {
    fileId: { ...column('file_id', 'uuid'), primary: true },
    position: { ...column('position', 'integer'), primary: true },
    encrypted: column('encrypted', 'bytea'),
  },
});

/** Every file that an application has had in any revision. */
export const attachmentEntity = new EntitySchema({
  name: 'vendor_file_attachment',
  columns: {
    applicationId: { ...column('application_id', 'uuid'), primary: true },
    fileId: { ...column('file_id', 'uuid'), primary: true },
  },
  indices: [{ name: 'vendor_file_attachment_by_file', columns: ['fileId'] }],
});
