import { isGrpcServiceError } from '@temporalio/client';
import { withDeadline } from '../../../runtime/temporal.js';
import { temporalExposure } from '../../cleartext-secrets.js';
import { bad, callLimitMs, type Check, notSet, ok, warning } from '../check.js';

const notFound = 5;

export const temporal: Check = {
  name: 'temporal',
  ifItFails: 'Check that Temporal runs, and TEMPORAL_ADDRESS, TEMPORAL_API_KEY and the TEMPORAL_TLS settings.',
  async run({ settings, temporalClient }) {
    const { address, namespace, tls } = settings.temporal;
    if (!address) return notSet('TEMPORAL_ADDRESS');
    const client = temporalClient();
    try {
      await withDeadline(client, () => client.workflowService.describeNamespace({ namespace }), callLimitMs);
      const found = `The namespace "${namespace}" at ${address}, ${tls ? 'with' : 'without'} TLS.`;
      const exposure = temporalExposure(settings);
      return exposure ? warning(`${found} ${exposure.found}`, exposure.advice) : ok(found);
    } catch (error) {
      if (!isGrpcServiceError(error) || error.code !== notFound) throw error;
      return bad(
        `Temporal at ${address} has no namespace "${namespace}".`,
        `Correct TEMPORAL_NAMESPACE, or run: temporal operator namespace create --namespace ${namespace}`,
      );
    }
  },
};
