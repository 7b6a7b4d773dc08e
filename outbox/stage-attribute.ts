import { type Client, isGrpcServiceError } from '@temporalio/client';
import { withDeadline } from '../runtime/temporal.js';
import { stageAttribute } from '../workflows/ids.js';

/** The gRPC code with which Temporal refuses a search attribute that the namespace lacks. */
const invalidArgument = 3;

/** Probes with a query, since our credentials may not be allowed to call the operator service. Throws in an outage. */
export async function hasStageAttribute(client: Client, limitMs?: number): Promise<boolean> {
  const request = { namespace: client.options.namespace, query: `${stageAttribute.name} = 'none'` };
  try {
    await withDeadline(client, () => client.workflowService.countWorkflowExecutions(request), limitMs);
    return true;
  } catch (error) {
    if (isGrpcServiceError(error) && error.code === invalidArgument) return false;
    throw error;
  }
}

/** The command for an operator to run, where a worker is not allowed to register the attribute. */
export function createStageCommand(namespace: string): string {
  return `temporal operator search-attribute create --namespace ${namespace} --name ${stageAttribute.name} --type Keyword`;
}
