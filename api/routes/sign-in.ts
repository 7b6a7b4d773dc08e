import { signInOptionsSchema } from '../../domain/accounts/sign-in.js';
import { type Resource, route } from '../routing/route.js';

export const signIn: Resource = {
  name: 'Signing in',
  description: "Signing in itself is Better-Auth's, under `/api/auth`.",
  routes: [
    route({
      id: 'getSignInOptions',
      method: 'get',
      path: '/sign-in-options',
      summary: 'See how people sign in, and what they must prove',
      access: 'anyone',
      returns: signInOptionsSchema,
      handle: async ({ settings }) => {
        const { password, oidc, requireVerifiedEmail, requireStaffTwoFactor } = settings.signIn;
        return { password, oidc: oidc && { name: oidc.name }, requireVerifiedEmail, requireStaffTwoFactor };
      },
    }),
  ],
};
