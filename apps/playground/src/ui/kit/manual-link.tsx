import type { ReactNode } from 'react';

interface Props {
  /** This is the name of a page in `docs`, without its extension. */
  page: string;
  anchor?: string;
  className?: string;
  children: ReactNode;
}

/** Links to the copy of the manual that is built into the site. */
export function ManualLink({ page, anchor, className, children }: Props) {
  const href = `manual/${page}.html${anchor ? `#${encodeURIComponent(anchor)}` : ''}`;
  return (
    <a className={className} href={href} target="_blank" rel="noreferrer">
      {children}
    </a>
  );
}
