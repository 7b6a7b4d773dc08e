import { ApplicationFailure } from '@temporalio/workflow';
import { officialListTitles } from '../domain/policy/sanctions-lists.js';
import { downloadList, quickStep } from './steps.js';

/** One run of the daily Schedule. One publisher's outage holds up no other's list. */
export async function listDownload(): Promise<void> {
  const lists = await quickStep('Read which lists to fetch', 'listsToDownload');
  const results = await Promise.allSettled(
    lists.map((list) => downloadList(`Fetch ${officialListTitles[list]}`, list)),
  );
  const failed = lists.filter((_list, index) => results[index]?.status === 'rejected');
  if (failed.length > 0)
    throw ApplicationFailure.nonRetryable(`Could not fetch ${failed.join(', ')}.`, 'DownloadFailed');
}
