import { z } from 'zod';
import { filesOf, findAttachedFile, findFileOfUser } from '../../db/files/files.js';
import { found } from '../../domain/errors.js';
import { fileTypes, storedFileSchema } from '../../domain/files/file.js';
import { discardUnfinished } from '../../files/removal.js';
import { keepFile, receiveFile } from '../../files/upload.js';
import { deleteOwnFile, recordOpening } from '../../services/files/files.js';
import { requireUnerased } from '../../services/privacy/requesting.js';
import { withUpload } from '../http/multipart.js';
import { enforceRateLimit } from '../http/rate-limits.js';
import { sendFile } from '../http/send-file.js';
import { type Resource, route, staffMay } from '../routing/route.js';

const download = { description: 'The bytes as they were sent, as an attachment.', types: fileTypes };
const whileUnscanned = 'A file that waits for its virus scan, or failed it, is a 409.';

export const files: Resource = {
  name: 'Files',
  description: "The documents that answer a policy's requirements.",
  routes: [
    route({
      id: 'uploadFile',
      method: 'post',
      path: '/vendor/files',
      summary: 'Upload a file',
      description:
        'A PDF, JPEG, PNG, WebP or HEIC file of at most 20 MiB. Give its id in the `fileIds` of a document, a message or an appeal. ' +
        'One that is in no draft and has not been sent after 24 hours is deleted. Passing your quota is a 413.',
      access: 'user',
      receive: (request, caller) =>
        withUpload(request, async (upload) => {
          await enforceRateLimit(caller.db, caller.settings, 'upload', caller.actor.id);
          return receiveFile(caller, caller.actor.id, upload).catch(async (error: unknown) => {
            // An erasure takes the file away under its upload, which can then fail at any step.
            await requireUnerased(caller.db, caller.actor);
            throw error;
          });
        }),
      body: storedFileSchema.pick({ id: true, name: true, sha256: true, scan: true }),
      documented: { multipart: z.object({ file: z.file() }) },
      identify: ({ name, sha256 }) => ({ name, sha256 }),
      returns: storedFileSchema,
      statuses: [201],
      errors: [429],
      handle: (call) => keepFile(call, call.actor.id, call.body),
      // A repeat under an idempotency key is answered with the first file, which leaves this copy unfinished.
      cleanUp: (call) => discardUnfinished(call, call.body.id),
    }),
    route({
      id: 'listMyFiles',
      method: 'get',
      path: '/vendor/files',
      summary: 'List the files that you uploaded, newest first',
      access: 'user',
      returns: z.array(storedFileSchema),
      handle: ({ db, actor }) => filesOf(db, actor.id),
    }),
    route({
      id: 'downloadFile',
      method: 'get',
      path: '/vendor/files/:id',
      summary: 'Download a file',
      description: `For its uploader, the owners and admins of a vendor whose answers hold it, and whoever may read a message or an appeal that holds it. ${whileUnscanned}`,
      access: 'user',
      errors: [409],
      download,
      stream: async (call, response) =>
        sendFile(call, found(await findFileOfUser(call.db, call.params.id, call.actor), 'file'), response),
    }),
    route({
      id: 'deleteFile',
      method: 'delete',
      path: '/vendor/files/:id',
      summary: 'Delete a file that you have not submitted',
      access: 'user',
      returns: storedFileSchema,
      handle: ({ db, params, actor }) => deleteOwnFile(db, actor.id, params.id),
    }),
    route({
      id: 'openFile',
      method: 'get',
      path: '/admin/vendor/files/:id',
      summary: "Open an application's file",
      description: `Each opening is on the application's timeline. ${whileUnscanned}`,
      access: staffMay.approve,
      errors: [409],
      download,
      async stream(call, response) {
        const file = found(await findAttachedFile(call.db, call.params.id), 'file');
        await sendFile(call, file, response, () => recordOpening(call.db, call.actor, file));
      },
    }),
  ],
};
