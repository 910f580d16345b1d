import type { ReactNode } from 'react';

interface FieldProps {
  label: string;
  hint?: string;
  /** A remedy that names this control leads here. */
  control?: string;
  children: ReactNode;
}

/** Shows one input with its label. */
export function Field({ label, hint, control, children }: FieldProps) {
  return (
    <label className="field" title={hint} data-control={control}>
      <span>{label}</span>
      {children}
      {hint && (
        <small className="hint" aria-hidden="true">
          {hint}
        </small>
      )}
    </label>
  );
}

interface SectionProps {
  title: string;
  /** This many of the section's settings have been changed. */
  changed?: number;
  startsOpen?: boolean;
  control?: string;
  children: ReactNode;
}

export function Section({ title, changed = 0, startsOpen, control, children }: SectionProps) {
  return (
    <details className="section" open={startsOpen}>
      <summary>
        {title}
        {changed > 0 && <span className="badge accent">{changed} set</span>}
      </summary>
      <div className="section-body" data-control={control}>
        {children}
      </div>
    </details>
  );
}
