import type { FileType, ScanState } from '../../domain/files/file.js';
import {
  boolean,
  column,
  counter,
  createdAt,
  entity,
  generatedId,
  integer,
  optional,
  outboxColumns,
  outboxIndex,
  time,
  updatedAt,
  withDefault,
} from '../columns.js';

export const fileEntity = entity({
  name: 'vendor_file',
  columns: {
    id: generatedId,
    userId: column('user_id'),
    /** `uploading`, `stored`, then `attached` until it is erased. A `deleted` row stays until its chunks have been removed. */
    state: withDefault(column<'uploading' | 'stored' | 'attached' | 'deleted'>('state'), `'uploading'`),
    name: column('name'),
    type: column<FileType>('type'),
    /** Raised before each chunk is written, so that cleaning up after a crash finds every chunk. */
    size: counter('size'),
    sha256: optional(column('sha256')),
    scan: withDefault(column<ScanState>('scan'), `'unscanned'`),
    /** Such a file's `scan` is stored as `infected`, since release 0.7.0 would serve one in a state that it does not know. */
    isUnscannable: withDefault(boolean('is_unscannable'), 'false'),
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

export const chunkEntity = entity({
  name: 'vendor_file_chunk',
  columns: {
    fileId: { ...column('file_id', 'uuid'), primary: true },
    position: { ...integer('position'), primary: true },
    encrypted: column<Buffer>('encrypted', 'bytea'),
  },
});

/** Every file that an application has had in any revision. */
export const attachmentEntity = entity({
  name: 'vendor_file_attachment',
  columns: {
    applicationId: { ...column('application_id', 'uuid'), primary: true },
    fileId: { ...column('file_id', 'uuid'), primary: true },
  },
  indices: [{ name: 'vendor_file_attachment_by_file', columns: ['fileId'] }],
});
