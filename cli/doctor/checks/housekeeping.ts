import { ScheduleNotFoundError } from '@temporalio/client';
import { withDeadline } from '../../../runtime/temporal.js';
import { workflowIdOf } from '../../../workflows/ids.js';
import { callLimitMs, type Check, ok, warning } from '../check.js';
import { temporal } from './temporal.js';

export const housekeeping: Check = {
  name: 'housekeeping',
  needs: temporal,
  ifItFails: 'Check that the namespace has Schedules, and that our credentials may describe them.',
  async run({ settings, temporalClient }) {
    const client = temporalClient();
    const id = workflowIdOf('housekeeping', settings.temporal.taskQueue);
    try {
      const { state } = await withDeadline(client, () => client.schedule.getHandle(id).describe(), callLimitMs);
      if (state.paused) return warning(`The Schedule "${id}" is paused.`, "Unpause it in Temporal's Web UI.");
      return ok(`The Schedule "${id}" is active.`);
    } catch (error) {
      if (!(error instanceof ScheduleNotFoundError)) throw error;
      return warning(`There is no Schedule "${id}".`, 'Start or restart a worker, which creates it or logs why not.');
    }
  },
};
