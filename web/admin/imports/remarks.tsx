import { Anchor, List, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import type { Import } from '../../../client/index.js';
import { Notice } from '../../components/notice.js';
import { counted } from '../../components/text.js';
import { ExactTime } from '../../components/time.js';

// An import's effects besides creating vendors. The import's page and its confirmation dialog both show them.

interface RemarksProps {
  shown: Import;
  /** How many rows each list names. */
  limit: number;
}

function Rest({ total, named }: { total: number; named: number }): ReactNode {
  return total > named && <Text inherit>And {(total - named).toLocaleString('en')} more.</Text>;
}

function AnswersDue({ shown: { withAnswersDue, toBeSuspended, grace, hasGrace, deadline } }: RemarksProps): ReactNode {
  const vendors = counted(toBeSuspended, 'vendor');
  return (
    <Notice
      tone={toBeSuspended > 0 ? 'bad' : 'warn'}
      title={`Required answers are missing for ${counted(withAnswersDue, 'vendor')}`}
    >
      {hasGrace ? (
        <>
          They have {grace} from the import on, until <ExactTime at={deadline} />.{' '}
          {toBeSuspended > 0 && <b>The policy then suspends {vendors}, unless they have answered. </b>}
          Their owners are reminded by mail, invited or not.
        </>
      ) : (
        <>
          The policy gives no time for them, so they are past due from the start.{' '}
          {toBeSuspended > 0 && <b>It suspends {vendors} at once, and mails their owners, invited or not.</b>}
        </>
      )}
    </Notice>
  );
}

function SignedOut({ shown: { signedOut, signedOutOwners }, limit }: RemarksProps): ReactNode {
  const named = signedOutOwners.slice(0, limit);
  return (
    <Notice tone="warn" title={`${counted(signedOut, 'owner')} had an account with an unproved address`}>
      Anyone could have opened it, so the import signs it out. The owner gets back in by invitation, a password reset or
      your provider.
      <List size="sm" mt={4}>
        {named.map(({ row, name, email }) => (
          <List.Item key={row}>
            Row {row}: <bdi>{name}</bdi>, <bdi>{email}</bdi>
          </List.Item>
        ))}
      </List>
      <Rest total={signedOut} named={named.length} />
    </Notice>
  );
}

function Differing({ shown: { differing, differingRows }, limit }: RemarksProps): ReactNode {
  const named = differingRows.slice(0, limit);
  return (
    <Notice
      tone="warn"
      title={`${counted(differing, 'row')} ${differing === 1 ? 'is' : 'are'} already there, with other data`}
    >
      An import changes no vendor, so these cells are not taken.
      <List size="sm" mt={4}>
        {named.map(({ row, vendorId, businessName, headings }) => (
          <List.Item key={row}>
            Row {row},{' '}
            {vendorId ? (
              // Opens a new tab, so that the import's outcome stays on screen.
              <Anchor
                component={Link}
                to={`/vendors/${vendorId}`}
                target="_blank"
                c="inherit"
                underline="always"
                inherit
              >
                <bdi>{businessName}</bdi>
              </Anchor>
            ) : (
              'which repeats an earlier row'
            )}
            : <bdi>{headings.join(', ')}</bdi>
          </List.Item>
        ))}
      </List>
      <Rest total={differing} named={named.length} />
    </Notice>
  );
}

export function Remarks(props: RemarksProps): ReactNode {
  const { includeErased, withAnswersDue, signedOut, differing } = props.shown;
  return (
    <>
      {includeErased && <Notice tone="warn">Sellers in this file who have been erased come back.</Notice>}
      {withAnswersDue > 0 && <AnswersDue {...props} />}
      {signedOut > 0 && <SignedOut {...props} />}
      {differing > 0 && <Differing {...props} />}
    </>
  );
}
