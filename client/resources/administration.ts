import { withWhole } from '../errors.js';
import { dataOf, type Http, init, withId } from '../transport.js';
import type {
  ApiKey,
  ApiKeyWithSecret,
  BodyOf,
  CallOptions,
  ReceivedStaffInvitation,
  StaffInvitation,
  StaffMember,
  StaffMemberDetail,
} from '../types.js';

export class Staff {
  constructor(private readonly http: Http) {}

  list(options?: CallOptions): Promise<StaffMember[]> {
    return dataOf(this.http.GET('/admin/staff', init(options)));
  }

  /** With what taking their roles away would touch. */
  get(userId: string, options?: CallOptions): Promise<StaffMemberDetail> {
    return dataOf(this.http.GET('/admin/staff/{id}', withId(userId, options)));
  }

  setRoles(body: BodyOf<'setStaffRoles'>, options?: CallOptions): Promise<StaffMember> {
    return dataOf(this.http.POST('/admin/staff', { ...init(options), body }));
  }

  remove(userId: string, options?: CallOptions): Promise<StaffMember> {
    return dataOf(this.http.DELETE('/admin/staff/{id}', withId(userId, options)));
  }

  invite(body: BodyOf<'inviteStaff'>, options?: CallOptions): Promise<StaffInvitation> {
    return dataOf(this.http.POST('/admin/staff/invitations', { ...init(options), body }));
  }

  invitations(options?: CallOptions): Promise<StaffInvitation[]> {
    return dataOf(this.http.GET('/admin/staff/invitations', init(options)));
  }

  cancelInvitation(id: string, options?: CallOptions): Promise<StaffInvitation> {
    return dataOf(this.http.DELETE('/admin/staff/invitations/{id}', withId(id, options)));
  }

  lookUpInvitation(token: string, options?: CallOptions): Promise<ReceivedStaffInvitation> {
    return dataOf(this.http.POST('/staff/invitations/look-up', { ...init(options), body: { token } }));
  }

  acceptInvitation(body: BodyOf<'acceptStaffInvitation'>, options?: CallOptions): Promise<StaffMember> {
    return dataOf(this.http.POST('/staff/invitations/accept', { ...init(options), body }));
  }
}

export class ApiKeys {
  constructor(private readonly http: Http) {}

  create(body: BodyOf<'createApiKey'>, options?: CallOptions): Promise<ApiKeyWithSecret> {
    return withWhole('key', dataOf(this.http.POST('/admin/api-keys', { ...init(options), body })));
  }

  list(options?: CallOptions): Promise<ApiKey[]> {
    return dataOf(this.http.GET('/admin/api-keys', init(options)));
  }

  revoke(id: string, options?: CallOptions): Promise<ApiKey> {
    return dataOf(this.http.DELETE('/admin/api-keys/{id}', withId(id, options)));
  }
}
