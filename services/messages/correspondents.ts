import { isErased } from '../../db/applications/applications.js';
import type { Db } from '../../db/database.js';
import { attachFiles } from '../../db/files/attachments.js';
import { mailApplicant } from '../../db/mail/mail.js';
import { isVendorErased, vendorIdOf } from '../../db/vendors/vendors.js';
import type { Application } from '../../domain/applications/application.js';
import { invalid } from '../../domain/errors.js';
import type { Actor } from '../../domain/fields.js';
import type { Addressed } from '../../domain/mail/blocks.js';
import type { MailContent } from '../../domain/mail/mail.js';
import type { VendorDetail } from '../../domain/vendors/vendor.js';
import { lockApplication } from '../applications/applications.js';
import { unusableAmong } from '../review/files.js';
import { mailTeam, readVendor } from '../vendors/vendors.js';

/** Whom staff correspond with: an applicant, or the vendor that their application has become. */
export interface Correspondent {
  application: Application;
  vendor?: VendorDetail;
}

/** Approving and erasing both take the application's lock, so what this gives holds until the commit. */
export async function lockCorrespondent(tx: Db, applicationId: string): Promise<Correspondent & { isErased: boolean }> {
  const application = await lockApplication(tx, applicationId);
  const vendorId = await vendorIdOf(tx, application.id);
  if (!vendorId) return { application, isErased: await isErased(tx, application.id) };
  return { application, vendor: await readVendor(tx, vendorId), isErased: await isVendorErased(tx, vendorId) };
}

/** Keeps the sender's uploads with the application, and gives their ids without repeats. */
export async function attachUploads(
  tx: Db,
  applicationId: string,
  sender: Actor,
  fileIds: string[] | null | undefined,
): Promise<string[]> {
  const named = (fileIds ?? []).map((id, index) => ({ id, path: ['fileIds', index] }));
  const errors = await unusableAmong(tx, sender.id, named);
  if (errors.length > 0) throw invalid(errors.map(({ id, ...error }) => error));
  const ids = [...new Set(fileIds)];
  await attachFiles(tx, applicationId, ids);
  return ids;
}

type SellersMail<Mail = MailContent> = Mail extends Addressed ? Omit<Mail, keyof Addressed> : never;

/** Mails the applicant, or those of the vendor's team who have one of these roles. */
export async function mailSeller(
  tx: Db,
  { application, vendor }: Correspondent,
  roles: string[],
  mail: SellersMail,
): Promise<void> {
  const applicationId = application.id;
  const content = { ...mail, applicationId, businessName: (vendor ?? application).businessName, slug: vendor?.slug };
  await (vendor ? mailTeam(tx, vendor, roles, content) : mailApplicant(tx, application, content));
}
