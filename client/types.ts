import type { components, operations } from './generated.js';

type Schemas = components['schemas'];

export type Actor = Schemas['Actor'];
export type Amendment = Schemas['Amendment'];
export type AnswerChange = Schemas['AnswerChange'];
export type Answers = Schemas['Answers'];
export type ApiKey = Schemas['ApiKey'];
export type ApiKeyWithSecret = Schemas['ApiKeyWithSecret'];
export type Appeal = Schemas['Appeal'];
export type AppealableDecision = Schemas['AppealableDecision'];
export type AppealFigures = Schemas['AppealFigures'];
export type AppealStats = Schemas['AppealStats'];
export type Application = Schemas['Application'];
export type OwnApplication = Schemas['OwnApplication'];
export type ApplicationDetail = Schemas['ApplicationDetail'];
export type Approval = Schemas['Approval'];
export type ApprovalPreview = Schemas['ApprovalPreview'];
export type Check = Schemas['Check'];
export type ClosingTerms = Schemas['ClosingTerms'];
export type Decision = Schemas['Decision'];
export type DecisionRequest = Schemas['DecisionRequest'];
export type DecisionResult = Schemas['DecisionResult'];
export type Delivery = Schemas['Delivery'];
export type Disclosure = Schemas['Disclosure'];
export type Draft = Schemas['Draft'];
export type DraftInput = Schemas['DraftInput'];
export type MessagePart = Schemas['MessagePart'];
export type OwnLanguage = Schemas['OwnLanguage'];
export type Erasure = Schemas['Erasure'];
export type ErasureBlocker = Schemas['ErasureBlocker'];
export type ErrorCode = Schemas['ErrorCode'];
export type Event = Schemas['Event'];
export type FieldChange = Schemas['FieldChange'];
export type FieldError = Schemas['FieldError'];
export type Finding = Schemas['Finding'];
export type Flag = Schemas['Flag'];
export type Form = Schemas['Form'];
export type FoundUser = Schemas['FoundUser'];
export type Hit = Schemas['Hit'];
export type Hold = Schemas['Hold'];
export type Import = Schemas['Import'];
export type ImportSummary = Schemas['ImportSummary'];
export type Judgement = Schemas['Judgement'];
export type ListEntry = Schemas['ListEntry'];
export type ListedApplication = Schemas['ListedApplication'];
export type ListedVendor = Schemas['ListedVendor'];
export type Mail = Schemas['Mail'];
export type MailRetry = Schemas['MailRetry'];
export type Match = Schemas['Match'];
export type Membership = Schemas['Membership'];
export type Message = Schemas['Message'];
export type PageMetadata = Schemas['PageMetadata'];
export type Party = Schemas['Party'];
export type PolicyCheck = Schemas['PolicyCheck'];
export type PolicyDocument = Schemas['Policy'];
export type PolicyFault = Schemas['PolicyFault'];
export type PolicyField = Schemas['PolicyField'];
export type PolicyImpact = Schemas['PolicyImpact'];
export type PolicyRequirement = Schemas['PolicyRequirement'];
export type Preset = Schemas['Preset'];
export type ProfileEdit = Schemas['ProfileEdit'];
export type Proposal = Schemas['Proposal'];
export type ProposalRuling = Schemas['ProposalRuling'];
export type PublishedPolicy = Schemas['PublishedPolicy'];
export type ReceivedStaffInvitation = Schemas['ReceivedStaffInvitation'];
export type Recheck = Schemas['Recheck'];
export type Requirement = Schemas['Requirement'];
export type RevealedVendorAnswer = Schemas['RevealedVendorAnswer'];
export type Rollout = Schemas['Rollout'];
export type Ruling = Schemas['Ruling'];
export type SanctionsList = Schemas['SanctionsList'];
export type SearchResult = Schemas['SearchResult'];
export type Seen = Schemas['Seen'];
export type SignInOptions = Schemas['SignInOptions'];
export type SellerLink = Schemas['SellerLink'];
export type SlugAvailability = Schemas['SlugAvailability'];
export type StaffAppeal = Schemas['StaffAppeal'];
export type StaffApplication = Schemas['StaffApplication'];
export type StaffInvitation = Schemas['StaffInvitation'];
export type StaffMember = Schemas['StaffMember'];
export type StaffMemberDetail = Schemas['StaffMemberDetail'];
export type StaffMessage = Schemas['StaffMessage'];
export type StaffVendor = Schemas['StaffVendor'];
export type Stats = Schemas['Stats'];
export type StoredFile = Schemas['StoredFile'];
export type StoredHit = Schemas['StoredHit'];
export type Submission = Schemas['Submission'];
export type TimelineEntry = Schemas['TimelineEntry'];
export type Trial = Schemas['Trial'];
export type Vendor = Schemas['Vendor'];
export type VendorDetail = Schemas['VendorDetail'];
export type VendorRequirement = Schemas['VendorRequirement'];
export type VendorWithFiles = Schemas['VendorWithFiles'];
export type Webhook = Schemas['Webhook'];
export type WebhookWithSecret = Schemas['WebhookWithSecret'];

export type QueryOf<Id extends keyof operations> = NonNullable<operations[Id]['parameters']['query']>;
export type BodyOf<Id extends keyof operations> =
  NonNullable<operations[Id]['requestBody']> extends { content: { 'application/json': infer Body } } ? Body : never;

export interface Filter {
  field: string;
  operator?: 'eq' | 'ne' | 'in' | 'gt' | 'gte' | 'lt' | 'lte' | 'contains';
  value: string | number | boolean | null | (string | number)[];
}

export type ApplicationQuery = Omit<QueryOf<'listApplications'>, 'filters'> & { filters?: Filter[] };
export type VendorQuery = Omit<QueryOf<'listVendors'>, 'filters'> & { filters?: Filter[] };

export type ExportQuery<Query> = Query & Pick<QueryOf<'exportVendors'>, 'delimiter'>;

export type ImportOptions = Partial<
  Omit<operations['startImport']['requestBody']['content']['multipart/form-data'], 'file'>
>;

export interface Page<Item, Metadata = PageMetadata> {
  data: Item[];
  metadata: Metadata;
}

export type FeedPage = Page<Event, Schemas['FeedMetadata']>;

export interface CallOptions {
  signal?: AbortSignal;
  /** Each write gets a random key by itself. Give your own to make a repeat safe across restarts of your program. */
  idempotencyKey?: string;
}

export interface DecisionOptions extends CallOptions {
  /** Called when the answer is a 202, before the client starts to wait for the outcome. */
  onAccepted?(decisionId: string): void;
  /** How long to follow a 202. Five minutes by default. */
  followForMs?: number;
}
