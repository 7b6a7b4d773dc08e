import { readFileSync } from 'node:fs';
import { Argument, Command, Option } from 'commander';
import { staffRoles } from '../domain/accounts/permissions.js';
import { officialLists, partyTypes } from '../domain/policy/sanctions-lists.js';
import { presetNames } from '../runtime/presets/index.js';
import { limitHeapGrowth } from './heap.js';
import { withLifetime } from './lifetime.js';

// Each command loads its own modules, so that `--help` is quick and the API never loads the worker's native code.
const staffCommands = (): Promise<typeof import('./commands/staff.js')> => import('./commands/staff.js');
const keyCommands = (): Promise<typeof import('./commands/api-key.js')> => import('./commands/api-key.js');
const policyCommands = (): Promise<typeof import('./commands/policy.js')> => import('./commands/policy.js');
const sanctionsCommands = (): Promise<typeof import('./commands/sanctions.js')> => import('./commands/sanctions.js');

function addServiceCommands(program: Command): void {
  program
    .command('start')
    .description('run migrations, API and worker, with a local Postgres, Temporal and inbox where none is configured')
    .option('--demo', 'publish the preset eu-trader, and add sample applications in every state')
    .hook('preAction', limitHeapGrowth)
    .action((options) =>
      withLifetime(async (lifetime) => (await import('./commands/start.js')).start(options, lifetime)),
    );
  for (const [role, description] of [
    ['api', 'run the HTTP API'],
    ['worker', 'run a Temporal worker'],
  ] as const) {
    program
      .command(role)
      .description(description)
      .hook('preAction', limitHeapGrowth)
      .action(() => withLifetime(async (lifetime) => (await import('./commands/serve.js')).serve(role, lifetime)));
  }
  program
    .command('migrate')
    .description('apply database migrations')
    .action(async () => (await import('./commands/migrate.js')).migrate());
  program
    .command('reconcile')
    .description('hand Temporal all unfinished work now')
    .action(async () => (await import('./commands/reconcile.js')).reconcile());
  program
    .command('rekey')
    .description('move all encrypted data to the first of ENCRYPTION_KEYS; safe to interrupt and to repeat')
    .action(async () => (await import('./commands/rekey.js')).rekey());
  program
    .command('messages')
    .description('print the built-in messages as JSON, to start a file for MESSAGES_DIR from')
    .argument('[language]', 'en, de, fr or es', 'en')
    .action(async (language) => (await import('./commands/messages.js')).print(language));
  program
    .command('doctor')
    .description('try Postgres, Temporal, the workers, SMTP, keys, files, sign-in and the backlog, and say what to do')
    .option('--json', 'print the report as JSON')
    .action(async (options) => (await import('./commands/doctor.js')).doctor(options));
}

function addStaffCommands(staff: Command): void {
  staff
    .command('add')
    .description('give a user a role, creating the account if need be')
    .requiredOption('--email <address>', "the user's mail address")
    .addOption(new Option('--role <role>', 'the role to give').choices(staffRoles).makeOptionMandatory())
    .option(
      '--password-stdin',
      "read a password from standard input; replaces an existing account's and ends its sessions",
    )
    .action(async (options) => (await staffCommands()).add(options));
  staff
    .command('list')
    .description('list staff and their roles')
    .action(async () => (await staffCommands()).list());
  staff
    .command('remove')
    .description("take away a user's staff roles; the account stays")
    .requiredOption('--email <address>', "the user's mail address")
    .addOption(new Option('--role <role>', 'only this role').choices(staffRoles))
    .action(async (options) => (await staffCommands()).remove(options));
}

function addTwoFactorCommands(twoFactor: Command): void {
  twoFactor
    .command('reset')
    .description("remove a user's lost second factor, and end their sessions")
    .option('--email <address>', "the user's mail address")
    .addOption(new Option('--all', "everyone's, as after a change of BETTER_AUTH_SECRET").conflicts('email'))
    .action(async (options) => (await import('./commands/two-factor.js')).reset(options));
}

function addOidcCommands(oidc: Command): void {
  oidc
    .command('unlink')
    .description("remove a user's link to the provider, so that their address decides again, and end their sessions")
    .option('--email <address>', "the user's mail address")
    .addOption(new Option('--all', "everyone's, as when every sub at the provider has changed").conflicts('email'))
    .action(async (options) => (await import('./commands/oidc.js')).unlink(options));
}

function addKeyCommands(keys: Command): void {
  keys
    .command('create')
    .description('create a key and print it once')
    .requiredOption('--name <name>', 'what the key is for')
    .requiredOption('--role <role>', 'the staff role that it acts with')
    .option('--expires-in <duration>', 'such as 90d; by default it never expires')
    .action(async (options) => (await keyCommands()).create(options));
  keys
    .command('list')
    .description('list keys')
    .action(async () => (await keyCommands()).list());
  keys
    .command('revoke <id>')
    .description('stop a key from working')
    .action(async (id) => (await keyCommands()).revoke(id));
}

function addPolicyCommands(policy: Command): void {
  const file = new Argument('<file>', 'YAML or JSON, or - for standard input');
  policy
    .command('check')
    .description('list every fault in a policy; needs no server')
    .addArgument(file)
    .action(async (path) => (await policyCommands()).check(path));
  policy
    .command('publish')
    .description('say what a policy would erase, and make it the one in force')
    .addArgument(file)
    .option('--dry-run', 'only say what it would erase and change')
    .option('--yes', 'do not ask at a terminal before data is erased')
    .action(async (path, flags) => (await policyCommands()).publish(path, flags));
  policy
    .command('show')
    .description('print the policy in force')
    .action(async () => (await policyCommands()).show());
  policy
    .command('preset')
    .description('print a policy to start from')
    .addArgument(new Argument('<name>').choices(presetNames))
    .action(async (name) => (await policyCommands()).preset(name));
}

function addSanctionsCommands(sanctions: Command): void {
  sanctions
    .command('load')
    .description("put a version of a list in force, from its publisher's files or a CSV of your own")
    .argument('<list>', `${officialLists.join(', ')}, or any other name for a list of your own`)
    .argument('<files...>', "one file, or all of OFAC's CSV set; a publisher's may be gzipped")
    .option('--force', 'take it though it is a fifth shorter than the version in force')
    .action(async (list, paths, flags) => (await sanctionsCommands()).load(list, paths, flags));
  sanctions
    .command('search')
    .description('look a name up in the lists that are loaded')
    .argument('<name...>')
    .addOption(new Option('--type <type>', 'by default, either').choices(partyTypes))
    .option('--born <date>', 'such as 1968-03-14 or 1968')
    .option('--json', 'print the hits as JSON')
    .action(async (words, flags) => (await sanctionsCommands()).search(words, flags));
  sanctions
    .command('status')
    .description('list the lists, and say which are stale or missing')
    .option('--json', 'print them as JSON')
    .action(async (flags) => (await sanctionsCommands()).status(flags));
  sanctions
    .command('remove <list>')
    .description('take away a list that no policy in use names')
    .action(async (list) => (await sanctionsCommands()).remove(list));
}

function addImportCommand(command: Command): void {
  command
    .description('bring in existing sellers; ends with status 1 if a row fails')
    .argument('[file]', 'CSV or XLSX, or - for standard input')
    .option('--dry-run', 'only report what would happen')
    .option('--invite', 'mail each owner how to get in')
    .option('--include-erased', 'bring back sellers who have been erased')
    .option('--json', 'print the outcome as JSON')
    .option('--failed-rows <file>', 'save the failed rows as CSV, to mend and send again')
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2027').choices(['dmy', 'mdy']))
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1.234').choices(['point', 'comma']))
    .option('--encoding <name>', 'of a CSV file, such as windows-1250')
    .addOption(
      new Option('--delete-rows <id>', "in place of a file: delete an earlier import's failed rows").conflicts(
        'dryRun',
      ),
    )
    .action(async (file, flags) => (await import('./commands/import.js')).importSellers(file, flags));
}

export function createProgram(): Command {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  const { version, description } = JSON.parse(manifest) as { version: string; description: string };
  const program = new Command('vendor-onboarding')
    .description(description)
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText('after', '\nSettings come from the environment or .env: see docs/settings.md.');
  addServiceCommands(program);
  addStaffCommands(program.command('staff').description('manage staff and their roles'));
  addTwoFactorCommands(program.command('two-factor').description('manage second factors'));
  addOidcCommands(program.command('oidc').description('manage links to the sign-in provider'));
  addPolicyCommands(program.command('policy').description('check and publish what the marketplace asks'));
  addSanctionsCommands(program.command('sanctions').description('load and search sanctions lists'));
  addImportCommand(program.command('import'));
  addKeyCommands(program.command('api-key').description('manage API keys'));
  return program;
}
