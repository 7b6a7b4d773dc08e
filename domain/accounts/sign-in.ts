import { z } from 'zod';

export const signInOptionsSchema = z
  .object({
    password: z.boolean().describe('Whether people sign up and sign in with a password.'),
    oidc: z
      .object({
        name: z
          .string()
          .nullable()
          .meta({ examples: ['Example Market'] }),
      })
      .nullable()
      .describe("The marketplace's own provider, if there is one. Its id in `/api/auth/sign-in/social` is `oidc`."),
    requireVerifiedEmail: z.boolean().describe('For applying, joining a team and getting a staff role.'),
    requireStaffTwoFactor: z.boolean().describe('Whether a staff role works only with a second factor.'),
  })
  .meta({ id: 'SignInOptions' });
export type SignInOptions = z.infer<typeof signInOptionsSchema>;

export type StaffRules = Pick<SignInOptions, 'password' | 'requireVerifiedEmail'>;

export const passwordsAreOff = 'Passwords are turned off here (PASSWORD_SIGN_IN). Sign in through the provider.';

export const twoFactorIsRequired =
  'Staff need two-factor authentication here (REQUIRE_STAFF_2FA). Set up a second factor at /app/two-factor first.';

export const verifyYourAddress =
  'Verify your email address first (REQUIRE_VERIFIED_EMAIL). /api/auth/send-verification-email mails the link.';

export const staffMustBeVerified =
  'A staff role needs a verified email address (REQUIRE_VERIFIED_EMAIL), and this account has none. Invite the address instead.';
