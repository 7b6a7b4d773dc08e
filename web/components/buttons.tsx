import { ActionIcon, Button, type ButtonProps, type ElementProps } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, type LinkProps } from 'react-router';

/** For an action in a row, a notice or a panel's heading. */
export function SmallButton(props: ButtonProps & ElementProps<'button', keyof ButtonProps>): ReactNode {
  return <Button variant="default" size="xs" {...props} />;
}

type LinkButtonProps = ButtonProps & Pick<LinkProps, 'to' | 'replace'>;

export function LinkButton(props: LinkButtonProps): ReactNode {
  return <Button component={Link} {...props} />;
}

export function SmallLinkButton(props: LinkButtonProps): ReactNode {
  return <LinkButton variant="default" size="xs" {...props} />;
}

interface IconButtonProps {
  icon: LucideIcon;
  label: string;
  title?: string;
  /** Without it, the button is disabled. */
  onClick?(): void;
}

/** For paging, zooming and the like, where both clicks of a double click count. */
export function IconButton({ icon: Icon, label, ...button }: IconButtonProps): ReactNode {
  return (
    <ActionIcon variant="default" size={30} aria-label={label} disabled={!button.onClick} data-repeatable {...button}>
      <Icon size={16} />
    </ActionIcon>
  );
}
