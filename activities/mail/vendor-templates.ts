import type { VendorMail } from '../../domain/mail/mail.js';
import { describeTime } from '../../domain/vendors/standing.js';
import type { Block, MailTemplate } from './layout.js';

export function composeForOwners(content: VendorMail, app: string, mailFrom: string): MailTemplate {
  const { businessName, slug } = content;
  const template = (subject: string, ...blocks: (Block | false)[]): MailTemplate => ({
    subject,
    blocks: blocks.filter((block) => block !== false),
  });
  const openVendor = { button: 'Open your vendor', url: `${app}/vendor${slug ? `?slug=${slug}` : ''}` };
  const toObject = `To have a person look at this, reply to this mail, or write to ${mailFrom}.`;

  switch (content.kind) {
    case 'change_proposed':
      return template(
        `A change to ${businessName} was proposed`,
        `${content.proposerName} has proposed this for ${businessName}. Nothing changes until staff accept it.`,
        { problems: content.changes },
        `If you do not know of it, take it back on your vendor's page, change your password, and tell ${mailFrom} at once.`,
        openVendor,
      );
    case 'change_accepted':
      return template(
        `A change to ${businessName} was accepted`,
        `Staff have accepted the new answer for "${content.label}". It is in force from now on.`,
        openVendor,
      );
    case 'change_rejected':
      return template(
        `A change to ${businessName} was rejected`,
        `The new answer for "${content.label}" was rejected, for this reason:`,
        { quote: content.message },
        content.deadline
          ? `It remains due, with the deadline ${describeTime(content.deadline)}.`
          : 'Nothing has changed.',
        openVendor,
      );
    case 'requirements_due':
    case 'requirements_reminder':
      return template(
        `${content.kind === 'requirements_due' ? 'Action needed' : 'Reminder'}: ${businessName} has something due`,
        `To keep ${businessName} verified, please see to this:`,
        { problems: content.problems },
        content.suspends &&
          'If a deadline passes, the vendor is suspended. The clock waits while staff review your answer.',
        openVendor,
      );
    case 'past_due':
      return template(
        `${businessName} is past due`,
        `A deadline for ${businessName} has passed. Please see to this now:`,
        { problems: content.problems },
        openVendor,
      );
    case 'suspended':
      return content.isForLapse
        ? template(
            `${businessName} is suspended`,
            `The vendor ${businessName} was suspended automatically, because a deadline has passed:`,
            { quote: content.reason },
            `You can still answer. The suspension ends by itself once all of this is accepted. ${toObject}`,
            openVendor,
          )
        : template(
            `${businessName} is suspended`,
            `The vendor ${businessName} is suspended, for this reason:`,
            { quote: content.reason },
            'Its profile and team are closed until it is reinstated.',
          );
    case 'reinstated':
      return template(
        `${businessName} is reinstated`,
        `The suspension of ${businessName} is over, and everything works as before.`,
        !!content.suspendedAgainAt &&
          `Something is still past due. Answer it by ${describeTime(content.suspendedAgainAt)}, or the vendor is suspended again.`,
        openVendor,
      );
    case 'closing':
      return template(
        `${businessName} will be closed`,
        `The vendor ${businessName} will be closed on ${describeTime(content.closesAt)}, for this reason:`,
        { quote: content.reason },
        `Until then nothing changes. ${toObject}`,
        openVendor,
      );
    case 'closing_cancelled':
      return template(`${businessName} stays open`, `The closing of ${businessName} is called off.`, openVendor);
    case 'closed':
      return template(
        `${businessName} is closed`,
        content.reason === null
          ? `One of its owners has closed the vendor ${businessName}.`
          : `The vendor ${businessName} is closed, for this reason:`,
        content.reason !== null && { quote: content.reason },
        `You can still sign in and download your data. ${toObject}`,
        openVendor,
      );
  }
}
