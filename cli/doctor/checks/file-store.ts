import { randomBytes, randomUUID } from 'node:crypto';
import { s3Bucket } from '../../../files/s3.js';
import { bad, type Check, ok } from '../check.js';

const advice =
  'Check FILES_URL, the AWS_ variables and S3_ADDRESSING_STYLE. The key must be allowed to put, get and delete objects there.';

/** Only a write shows that we may write, so it adds one small object and removes it. */
export const fileStore: Check = {
  name: 'file-store',
  ifItFails: advice,
  async run({ settings }) {
    const { location, s3 } = settings.files;
    if (!location) return ok('New files go to Postgres.');
    const [bucket, key, written] = [s3Bucket(location, s3), `doctor-${randomUUID()}`, randomBytes(16)];
    await bucket.put(key, written);
    const read = await bucket.get(key).finally(() => bucket.delete(key));
    return read?.equals(written)
      ? ok(`${location} lets us write, read and delete.`)
      : bad(`${location} did not give back what was written.`, advice);
  },
};
