import type { Client } from '../../client/index.js';
import type { Settings } from '../../runtime/settings/settings.js';
import { ownerEmailOf, type Sample, signIn } from './accounts.js';
import { upload } from './answers.js';
import { demoBusinesses } from './businesses.js';
import { specimenPdf } from './specimens.js';

/** Adds a conversation and an open appeal to the samples, and gives a line of output for each. */
export async function addCorrespondence(settings: Settings, reviewer: Client, password: string): Promise<string[]> {
  async function applicantOf(sample: Sample): Promise<{ client: Client; applicationId: string }> {
    const client = await signIn(settings, ownerEmailOf(sample), password);
    const [application] = await client.applications.mine();
    return { client, applicationId: application?.id ?? '' };
  }

  const { client: asking, applicationId } = await applicantOf('waiting');
  await asking.messages.sendAsApplicant(applicationId, {
    text: 'We move to a new workshop in spring. Should we wait?',
  });
  await reviewer.messages.send(
    { applicationId },
    { text: 'No need. You can change the address once you are a vendor.' },
  );
  await asking.messages.sendAsApplicant(applicationId, { text: 'Thank you. Can we keep selling during that review?' });

  const rejected = await applicantOf('rejected');
  const label = specimenPdf({ title: 'New product label' });
  const { dueAt } = await rejected.client.appeals.open({
    applicationId: rejected.applicationId,
    text: 'We took those claims off our labels last year. The present label is attached.',
    fileIds: await upload(rejected.client, 'product-label.pdf', label),
  });

  return [
    `A conversation: ${demoBusinesses.waiting.businessName} has asked twice, and waits for the second answer.`,
    `An open appeal: ${demoBusinesses.rejected.businessName} contests its rejection. It is due on ${dueAt.slice(0, 10)}.`,
    '  The demo reviewer made that decision, so a colleague or the admin must decide the appeal.',
  ];
}
