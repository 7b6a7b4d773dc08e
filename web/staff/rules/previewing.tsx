import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useId } from 'react';
import type { ApprovalPreview, StaffApplication } from '../../../client/index.js';
import { Dialog } from '../../components/dialog.js';
import { Loaded } from '../../components/states.js';
import { api } from '../../data/api.js';

interface PreviewingProps {
  applications: StaffApplication[];
  onClose(): void;
  children(previews: ApprovalPreview[]): ReactNode;
}

/** Asks the API once what these approvals would do, and then shows the dialog. The previews never change under it. */
export function Previewing({ applications, onClose, children }: PreviewingProps): ReactNode {
  const query = useQuery({
    queryKey: ['approval-previews', useId()],
    queryFn: ({ signal }) =>
      Promise.all(applications.map(({ id, revision }) => api.decisions.previewApproval(id, { revision }, { signal }))),
    staleTime: 'static',
  });
  if (query.data) return children(query.data);
  return (
    <Dialog title="Checking what an approval would do" onClose={onClose}>
      <Loaded query={query}>{() => null}</Loaded>
    </Dialog>
  );
}
