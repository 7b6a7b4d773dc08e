/** Who sends a request to one of Better-Auth's routes. */
export interface Caller {
  userId: string;
  email: string;
  emailVerified: boolean;
  twoFactorEnabled?: boolean | null;
  activeOrganizationId?: string | null;
}

/** A hook that runs before a route does not see a bearer token's session, and so must look it up. */
export type FindCaller = (headers: Headers | undefined) => Promise<Caller | null>;
