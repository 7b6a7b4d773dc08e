import { sendMail } from './steps.js';

/** Sends any mail that an application's run does not send, or ended before sending. */
export function mail({ mailId }: { mailId: string }): Promise<string> {
  return sendMail('Send the mail', mailId);
}
