import type { Format } from '../../model/capabilities.js';
import { baseOf, outputNameOf } from '../../model/request.js';
import type { Base } from '../../model/workspace.js';
import { setBase, setOption } from '../../state/actions.js';
import { setState, useChoices, useRequest, useSetup, useStore } from '../../state/store.js';
import { Field } from '../kit/field.js';
import { Segments } from '../kit/segments.js';
import { BaseFile } from './base-file.js';
import { DownloadButton } from './download-button.js';

type Mode = Base['mode'] | 'new';

const MODE_NAMES: Readonly<Record<Mode, string>> = {
  new: 'A new document',
  template: 'A template',
  append: 'An existing workbook',
};

export function Export() {
  const choices = useChoices();
  const request = useRequest();
  const { formats } = choices.capabilities;
  const format = formats.find(({ name }) => name === choices.format);
  const modes = modesOf(format);
  const base = baseOf(choices);
  const lacksBase = base && !request.template && !request.appendTo;
  const choose = (mode: Mode) => setBase(mode === 'new' ? undefined : { mode });
  return (
    <section className="export" aria-label="Export" data-control="to">
      <Segments
        label="Format"
        values={formats.map(({ name }) => name)}
        value={choices.format}
        textOf={(one) => one.toUpperCase()}
        onChange={(chosen) => setState({ format: chosen })}
      />
      {modes.length > 1 && (
        <Field label="Write into" control="template append-sheet">
          <select
            value={base?.mode ?? 'new'}
            onChange={({ target }) => choose(target.value as Mode)}
          >
            {modes.map((one) => (
              <option key={one} value={one}>
                {MODE_NAMES[one]}
              </option>
            ))}
          </select>
        </Field>
      )}
      {base?.mode === 'template' && (
        <BaseFile label="Template" base={base} extensions={format?.templateExtensions ?? []} />
      )}
      {base?.mode === 'append' && (
        <>
          <BaseFile label="Workbook" base={base} extensions={workbookExtensions(format)} />
          <SheetName />
        </>
      )}
      <DownloadButton output={lacksBase ? undefined : outputNameOf(request)} />
    </section>
  );
}

function workbookExtensions(format: Format | undefined): string[] {
  const names = format ? [format.name, ...Object.values(format.variants)] : [];
  return names.map((name) => `.${name}`);
}

function modesOf(format: Format | undefined): Mode[] {
  const modes: Mode[] = ['new'];
  if (format?.templateExtensions.length) modes.push('template');
  if (format?.appends) modes.push('append');
  return modes;
}

function SheetName() {
  const usual = useStore(({ report }) => report.name);
  const { sheetName = '' } = useSetup().options;
  return (
    <Field label="New sheet">
      <input
        value={String(sheetName)}
        placeholder={usual}
        onChange={({ target }) => setOption('sheetName', target.value || undefined)}
      />
    </Field>
  );
}
