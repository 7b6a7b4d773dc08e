import { lazy, type ReactNode } from 'react';
import { type Location, Route, Routes } from 'react-router';
import { ConfirmAddress } from './account/address-change.js';
import { ForgotPassword, ResetPassword } from './account/password.js';
import { CloseTab } from './account/provider.js';
import { SignIn } from './account/sign-in.js';
import { SignUp } from './account/sign-up.js';
import { StaffInvitationPage } from './account/staff-invitation.js';
import { Challenge } from './account/two-factor/challenge.js';
import { Verified, VerifyEmail } from './account/verification.js';
import { ApplyPage } from './applicant/apply-page.js';
import { StatusPage } from './applicant/status-page.js';
import {
  Landing,
  RequireAbility,
  RequireVerifiedAddress,
  NotFound,
  SignedIn,
  SignedOut,
  WithPasswords,
} from './layout/route-guards.js';

const AccountPage = lazy(() => import('./account/account-page.js'));
const TwoFactorPage = lazy(() => import('./account/two-factor/two-factor-page.js'));
const VendorPage = lazy(() => import('./vendor/vendor-page.js'));
const InvitationPage = lazy(() => import('./vendor/invitation-page.js'));

// The queue and its applications are one download, so that opening one never waits for script.
const reviewing = (): Promise<typeof import('./staff/reviewing.js')> => import('./staff/reviewing.js');
const QueuePage = lazy(async () => ({ default: (await reviewing()).QueuePage }));
const ApplicationPage = lazy(async () => ({ default: (await reviewing()).ApplicationPage }));
const DirectoryPage = lazy(() => import('./staff/vendors/directory-page.js'));
const VendorDetailPage = lazy(() => import('./staff/vendors/vendor-detail-page.js'));
const ChangesPage = lazy(() => import('./staff/vendors/changes-page.js'));
const ChecksPage = lazy(() => import('./staff/checks/checks-page.js'));
const SanctionsPage = lazy(() => import('./staff/sanctions/sanctions-page.js'));
const AppealsPage = lazy(() => import('./staff/appeals/appeals-page.js'));
const ExpiringPage = lazy(() => import('./staff/vendors/expiring-page.js'));
const OverviewPage = lazy(() => import('./staff/overview/overview-page.js'));
const PolicyPage = lazy(() => import('./staff/policy/policy-page.js'));
const VersionsPage = lazy(() => import('./staff/policy/versions-page.js'));
const UnsentMailPage = lazy(() => import('./staff/mail/unsent-mail-page.js'));

const StaffPage = lazy(() => import('./admin/staff-page.js'));
const ApiKeysPage = lazy(() => import('./admin/api-keys-page.js'));
const WebhooksPage = lazy(() => import('./admin/webhooks-page.js'));
const WebhookPage = lazy(() => import('./admin/webhook-page.js'));
const ImportsPage = lazy(() => import('./admin/imports/imports-page.js'));
const ImportPage = lazy(() => import('./admin/imports/import-page.js'));
const ErasurePage = lazy(() => import('./admin/erasure/erasure-page.js'));
const ErasureStatePage = lazy(() => import('./admin/erasure/erasure-state-page.js'));

export function AppRoutes({ location }: { location: Location }): ReactNode {
  return (
    <Routes location={location}>
      <Route element={<SignedOut />}>
        <Route path="sign-in" element={<SignIn />} />
        <Route path="sign-in/code" element={<Challenge />} />
        <Route element={<WithPasswords />}>
          <Route path="sign-up" element={<SignUp />} />
        </Route>
      </Route>
      <Route element={<WithPasswords />}>
        <Route path="forgot-password" element={<ForgotPassword />} />
        <Route path="reset-password" element={<ResetPassword />} />
      </Route>
      <Route path="staff-invitation" element={<StaffInvitationPage />} />
      <Route path="verify-email" element={<VerifyEmail />} />
      <Route path="close-tab" element={<CloseTab />} />
      <Route path="verified" element={<Verified />} />
      <Route element={<SignedIn bare />}>
        <Route path="two-factor" element={<TwoFactorPage />} />
        <Route path="account/address" element={<ConfirmAddress />} />
      </Route>
      <Route element={<SignedIn />}>
        <Route index element={<Landing />} />
        <Route path="account" element={<AccountPage />} />
        <Route element={<RequireVerifiedAddress unlessAmending />}>
          <Route path="apply" element={<ApplyPage />} />
        </Route>
        <Route path="application" element={<StatusPage />} />
        <Route path="vendor" element={<VendorPage />} />
        <Route element={<RequireVerifiedAddress />}>
          <Route path="invitations/:id" element={<InvitationPage />} />
        </Route>
        <Route element={<RequireAbility ability="view" />}>
          <Route path="review" element={<QueuePage />} />
          <Route path="review/:id" element={<ApplicationPage />} />
          <Route path="vendors" element={<DirectoryPage />} />
          <Route path="vendors/:id" element={<VendorDetailPage list="Vendors" />} />
          <Route path="changes" element={<ChangesPage />} />
          <Route path="changes/:id" element={<VendorDetailPage list="Changes" />} />
          <Route path="checks" element={<ChecksPage />} />
          <Route path="checks/:id" element={<VendorDetailPage list="Checks" />} />
          <Route path="sanctions" element={<SanctionsPage tab="hits" />} />
          <Route path="sanctions/search" element={<SanctionsPage tab="search" />} />
          <Route path="sanctions/lists" element={<SanctionsPage tab="lists" />} />
          <Route path="appeals" element={<AppealsPage />} />
          <Route path="appeals/:id" element={<VendorDetailPage list="Appeals" />} />
          <Route path="expiring" element={<ExpiringPage />} />
          <Route path="expiring/:id" element={<VendorDetailPage list="Expiring" />} />
          <Route path="overview" element={<OverviewPage />} />
          <Route path="policy" element={<PolicyPage />} />
          <Route path="policy/versions" element={<VersionsPage />} />
          <Route path="mail" element={<UnsentMailPage />} />
        </Route>
        <Route element={<RequireAbility ability="administer" />}>
          <Route path="staff" element={<StaffPage />} />
          <Route path="api-keys" element={<ApiKeysPage />} />
          <Route path="webhooks" element={<WebhooksPage />} />
          <Route path="webhooks/:id" element={<WebhookPage />} />
          <Route path="imports" element={<ImportsPage />} />
          <Route path="imports/:id" element={<ImportPage />} />
          <Route path="erasure" element={<ErasurePage />} />
          <Route path="erasure/:userId" element={<ErasureStatePage />} />
        </Route>
        <Route path="*" element={<NotFound />} />
      </Route>
    </Routes>
  );
}
