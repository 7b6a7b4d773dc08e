import { applicationWorkflowId, vendorWorkflowId } from '../workflows/ids.js';

interface Ui {
  uiUrl: string | null;
  namespace: string;
}

/** A run's page in Temporal's Web UI, if the installation has one. */
function pageOf({ uiUrl, namespace }: Ui, workflowId: string): string | null {
  return uiUrl && `${uiUrl}/namespaces/${[namespace, 'workflows', workflowId].map(encodeURIComponent).join('/')}`;
}

export const workflowUrl = (ui: Ui, applicationId: string): string | null =>
  pageOf(ui, applicationWorkflowId(applicationId));
export const vendorWorkflowUrl = (ui: Ui, vendorId: string): string | null => pageOf(ui, vendorWorkflowId(vendorId));
