import '../../styles/policy.css';
import { Button, Group, Menu } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { ChevronDown } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import type { Answers, PublishedPolicy } from '../../../client/index.js';
import { LinkButton, SmallButton } from '../../components/buttons.js';
import { Notice, Pill } from '../../components/notice.js';
import { Page } from '../../components/page.js';
import { Panel } from '../../components/panel.js';
import { Loaded } from '../../components/states.js';
import { useUser } from '../../data/session.js';
import { Editor, type EditorHandle } from './editor.js';
import { Faults, usePolicyCheck } from './policy-check.js';
import { usePolicyDraft } from './policy-draft.js';
import { policyQuery, presetsQuery } from './policy-queries.js';
import { Preview } from './preview.js';
import { Publication } from './publication.js';
import { PublishDialog } from './publish-dialog.js';
import { RolloutNotice } from './rollout.js';
import { TrialDialog } from './trial-dialog.js';

function PresetMenu({ onChoose }: { onChoose(source: string): void }): ReactNode {
  const { data: presets = [] } = useQuery(presetsQuery);
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <SmallButton rightSection={<ChevronDown size={14} />}>Use a preset</SmallButton>
      </Menu.Target>
      <Menu.Dropdown>
        {presets.map(({ name, source }) => (
          <Menu.Item key={name} onClick={() => onChoose(source)}>
            {name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

function PolicyEditing({ inForce }: { inForce: PublishedPolicy }): ReactNode {
  const { may } = useUser();
  const { source, basedOn, write, replacements } = usePolicyDraft(inForce);
  const [answers, setAnswers] = useState<Answers>({});
  const [publishing, setPublishing] = useState(false);
  const [trying, setTrying] = useState(false);
  const edited = source !== inForce.source;
  // Before the first policy the editor is empty, which is checked as `{}` so that it shows no fault.
  const checked = usePolicyCheck(source || (edited ? '' : '{}'), answers);
  const editor = useRef<EditorHandle>(null);
  const replace = (text: string): void => editor.current?.replace(text);
  const faults = checked.current ? checked.result?.faults : undefined;
  // If the check's request failed, the text may still be valid, and both dialogs have it checked again.
  const mayBeValid = checked.error !== null || faults?.length === 0;

  const tools = (
    <Group gap={6}>
      {edited && <SmallButton onClick={() => replace(inForce.source)}>Discard changes</SmallButton>}
      <PresetMenu onChoose={replace} />
    </Group>
  );
  const outdated = checked.lastValid && !checked.result?.form && <Pill tone="warn">From before the faults</Pill>;
  const clear = Object.keys(answers).length > 0 && (
    <SmallButton onClick={() => setAnswers({})}>Clear answers</SmallButton>
  );

  return (
    <Page
      title="Policy"
      status={edited && <Pill tone="warn">Not published</Pill>}
      lead={
        inForce.version === 0 ? (
          'None is published. Start from a preset, or write what you ask of applicants.'
        ) : (
          <>
            Version {inForce.version} is in force, published <Publication policy={inForce} />.
          </>
        )
      }
      actions={
        <>
          <LinkButton to="/policy/versions" variant="default">
            Versions
          </LinkButton>
          {may.administer && (
            <Button variant="default" disabled={source === '' || !mayBeValid} onClick={() => setTrying(true)}>
              Try the rules…
            </Button>
          )}
          {may.administer && (
            <Button disabled={!edited || !mayBeValid} onClick={() => setPublishing(true)}>
              Publish…
            </Button>
          )}
        </>
      }
    >
      {edited && basedOn < inForce.version && (
        <Notice tone="warn" title={`Version ${inForce.version} was published after you began`}>
          Your text lacks its changes, and publishing would undo them.
        </Notice>
      )}
      {edited && !may.administer && (
        <Notice tone="neutral">You can try changes here. Only a super admin can publish them.</Notice>
      )}
      {inForce.version > 0 && <RolloutNotice version={inForce.version} />}
      <div className="policy-workspace">
        <Panel title="Text" action={tools} flush>
          <Editor key={replacements} ref={editor} initial={source} faults={faults} onChange={write} />
          <Faults checked={checked} onGoTo={(fault) => editor.current?.goTo(fault)} />
        </Panel>
        <Panel title="Preview of the form" action={outdated || clear} flush>
          <div className="policy-preview">
            <Preview check={checked.lastValid} answers={answers} onChange={setAnswers} />
          </div>
        </Panel>
      </div>
      {trying && <TrialDialog source={source} onClose={() => setTrying(false)} />}
      {publishing && (
        <PublishDialog
          source={source}
          basedOn={basedOn}
          nextVersion={inForce.version + 1}
          onPublished={replace}
          onClose={() => setPublishing(false)}
        />
      )}
    </Page>
  );
}

export default function PolicyPage(): ReactNode {
  // The editor reads its text once, so it must not start from a version that was read earlier.
  return (
    <Loaded query={useQuery({ ...policyQuery, gcTime: 0 })}>{(inForce) => <PolicyEditing inForce={inForce} />}</Loaded>
  );
}
