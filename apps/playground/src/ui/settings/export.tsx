import type { Format } from '../../model/capabilities.js';
import { outputNameOf, requestFor } from '../../model/request.js';
import type { Destination } from '../../model/workspace.js';
import { setDestination, setOption } from '../../state/actions.js';
import { useSetup, useStore } from '../../state/store.js';
import { Field } from '../kit/field.js';
import { Segments } from '../kit/segments.js';
import { BaseFile } from './base-file.js';
import { DownloadButton } from './download-button.js';

type Mode = Destination['mode'];

const MODE_NAMES: Readonly<Record<Mode, string>> = {
  new: 'A new document',
  template: 'A template',
  append: 'An existing workbook',
};

export function Export() {
  const formats = useStore(({ capabilities }) => capabilities.formats);
  const { format: name, mode } = useStore(({ destination }) => destination);
  const format = formats.find((one) => one.name === name);
  const modes = modesOf(format);
  const output = useStore((state) => {
    const request = requestFor(state);
    const lacksBase = mode !== 'new' && !request.template && !request.appendTo;
    return lacksBase ? undefined : outputNameOf(request);
  });
  return (
    <section className="export" aria-label="Export">
      <Segments
        label="Format"
        values={formats.map((one) => one.name)}
        value={name}
        textOf={(one) => one.toUpperCase()}
        onChange={(chosen) => setDestination({ format: chosen, mode: 'new', base: undefined })}
      />
      {modes.length > 1 && (
        <Field label="Write into">
          <select
            value={mode}
            onChange={({ target }) =>
              setDestination({ mode: target.value as Mode, base: undefined })
            }
          >
            {modes.map((one) => (
              <option key={one} value={one}>
                {MODE_NAMES[one]}
              </option>
            ))}
          </select>
        </Field>
      )}
      {mode === 'template' && (
        <BaseFile label="Template" extensions={format?.templateExtensions ?? []} />
      )}
      {mode === 'append' && <BaseFile label="Workbook" extensions={[`.${name}`]} />}
      {mode === 'append' && <SheetName />}
      <DownloadButton output={output} />
    </section>
  );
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
