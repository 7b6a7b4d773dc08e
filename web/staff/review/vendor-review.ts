import { toast } from 'sonner';
import type { StaffVendor } from '../../../client/index.js';
import { isNeededLater, type VendorAnswer } from '../../answers/vendor-answers.js';
import { api } from '../../data/api.js';
import { useUser } from '../../data/session.js';
import { type Review, useReview, type Verdict } from './review.js';

const confirmations: Partial<Record<Verdict, string>> = {
  accept: 'It is accepted.',
  reject: 'It is rejected, and the owners are told why.',
  request: 'The owners are asked for it.',
  waive: 'It is waived.',
};

export function useVendorReview({ id, revision, status, toSendAgain }: StaffVendor): Review<VendorAnswer> {
  const { may } = useUser();
  return useReview<VendorAnswer>({
    revision,
    verdictsOn({ value, standing }) {
      const { key, proposal, due, state, type } = standing;
      if (!may.approve || status === 'closed') return {};
      const isAcceptable = !toSendAgain.includes(key);
      if (proposal) return { accept: isAcceptable, reject: true, waive: Boolean(due) };
      if (isNeededLater(standing)) return { waive: true };
      const needsVendor = type === 'consent' || due?.cause === 'expiry' || due?.cause === 'policy';
      return {
        accept: isAcceptable && value !== null && state !== 'expired' && (due ? !needsVendor : state === 'waived'),
        request: true,
        reject: value !== null,
        waive: state !== 'waived',
      };
    },
    async send({ kind, answer, revision }, message, code) {
      const { key, state } = answer.standing;
      if (kind === 'accept') await api.vendorRequirements.accept(id, key, { revision, state });
      if (kind === 'reject') await api.vendorRequirements.reject(id, key, { revision, state, message, code });
      if (kind === 'waive') await api.vendorRequirements.waive(id, key, { revision, state, message });
      if (kind === 'request') await api.vendorRequirements.request(id, key, { message });
      toast.success(confirmations[kind]);
    },
    reveal: (key) => api.vendorRequirements.reveal(id, key),
  });
}
