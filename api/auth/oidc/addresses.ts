export const providerId = 'oidc';

/** Where the provider sends a browser back to: as Better-Auth names the route, and as it is called. */
export const callbackRoute = '/callback/:id';
export const callbackPath = `/callback/${providerId}`;

export const redirectUriOf = (publicUrl: string): string => `${publicUrl}/api/auth${callbackPath}`;
