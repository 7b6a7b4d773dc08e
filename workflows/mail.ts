import { sendMail } from './steps.js';

/** Any mail that an application's own run does not send, or did not live to send. */
export function mail({ mailId }: { mailId: string }): Promise<string> {
  return sendMail('Send the mail', mailId);
}
