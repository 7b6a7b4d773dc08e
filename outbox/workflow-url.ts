import { applicationWorkflowId } from '../workflows/ids.js';

/** The application's run in Temporal's Web UI, if the installation has one. */
export function workflowUrl(
  temporal: { uiUrl: string | null; namespace: string },
  applicationId: string,
): string | null {
  const path = [temporal.namespace, 'workflows', applicationWorkflowId(applicationId)]
    .map(encodeURIComponent)
    .join('/');
  return temporal.uiUrl && `${temporal.uiUrl}/namespaces/${path}`;
}
