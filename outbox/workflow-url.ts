import { workflowIdOf, type WorkflowType } from '../workflows/ids.js';

interface Ui {
  uiUrl: string | null;
  namespace: string;
}

/** A run's page in Temporal's Web UI, if the installation has one. */
export function workflowUrl({ uiUrl, namespace }: Ui, type: WorkflowType, id: string): string | null {
  const path = [namespace, 'workflows', workflowIdOf(type, id)].map(encodeURIComponent).join('/');
  return uiUrl && `${uiUrl}/namespaces/${path}`;
}
