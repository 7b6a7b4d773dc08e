import { Checkbox, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Dialog } from '../../../components/dialog.js';
import { Loaded } from '../../../components/states.js';
import { api } from '../../../data/api.js';
import { TrialReport } from './trial-report.js';

/** What the rules in the editor would have done with the newest applications. */
export function TrialDialog({ source, onClose }: { source: string; onClose(): void }): ReactNode {
  const [assumeChecksPass, setAssumeChecksPass] = useState(false);
  const query = useQuery({
    queryKey: ['trial', source, assumeChecksPass],
    queryFn: ({ signal }) => api.policy.trial(source, { assumeChecksPass: `${assumeChecksPass}` }, { signal }),
    // A trial reads a thousand applications, so coming back from another tab must not repeat it.
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Dialog title="Trial of the rules" size={760} onClose={onClose}>
      <Stack>
        <Checkbox
          label="Count a check that was never asked as passed"
          description="Otherwise it counts as pending, and a rule that reads it decides nothing."
          checked={assumeChecksPass}
          onChange={({ target }) => setAssumeChecksPass(target.checked)}
        />
        <Loaded query={query}>{(trial) => <TrialReport trial={trial} />}</Loaded>
      </Stack>
    </Dialog>
  );
}
