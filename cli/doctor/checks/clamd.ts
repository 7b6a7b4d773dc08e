import { pingClamd } from '../../../files/clamd.js';
import { callLimitMs, type Check, ok } from '../check.js';

export const clamd: Check = {
  name: 'clamd',
  ifItFails: 'Check that clamd runs, and listens on the TCP port in CLAMAV_ADDRESS. New files wait until it does.',
  async run({ settings }) {
    const { clamavAddress } = settings.files;
    if (!clamavAddress) return ok('CLAMAV_ADDRESS is not set, so files are not scanned for viruses.');
    await pingClamd(clamavAddress, AbortSignal.timeout(callLimitMs));
    return ok(`${clamavAddress} answers.`);
  },
};
