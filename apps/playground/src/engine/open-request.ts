import type { Diagnostic, Files, Options, SourceFile } from '@dw2doc/core';
import { applicationOf, targetOf } from '../model/application.js';
import { rowsAsJson } from '../model/edited-rows.js';
import type { Request } from '../model/request.js';
import { type HeldFile, sameName, stemOf } from '../model/workspace.js';
import { pipeline } from './pipeline.js';
import { read, textFile } from './read.js';
import { filesOf, type Watcher } from './request-files.js';

export interface Opened {
  readonly input: SourceFile;
  readonly options: Options;
  /** These tell of libraries that the report's target lists, and that cannot be used. */
  readonly warnings: readonly Diagnostic[];
}

/** Gives what the pipeline takes. */
export function openRequest(request: Request, watch: Watcher = () => undefined): Opened {
  const { report, source, data, editedRows, dataFiles, template, appendTo } = request;
  function open(held: HeldFile | undefined): SourceFile | undefined {
    const file = held && read(held);
    if (file) watch(file, held);
    return file;
  }
  const files = filesOf(request, watch);
  const options: Options = {
    ...withFiles(request.options, files),
    to: request.format,
    name: source === undefined ? report.name : undefined,
    files,
    args: request.args,
    data: editedRows ? textFile(`${report.name}.json`, rowsAsJson(editedRows)) : open(data),
    dataFor: (name) => open(dataFiles.find((file) => sameName(stemOf(file.name), name))),
    template: open(template),
    appendTo: open(appendTo),
  };
  const input = source === undefined ? read(report.file) : textFile(`${report.name}.srd`, source);
  const warnings = targetOf(report.file, applicationOf(request.library))?.warnings ?? [];
  return { input, options, warnings };
}

function withFiles(values: Request['options'], files: Files): object {
  const opened = Object.entries(values).map(([name, value]) => {
    const type = pipeline.parts.options.find((option) => option.name === name)?.type;
    if (type === 'folder') return [name, files];
    return [name, type === 'file' ? files.find(String(value)) : value];
  });
  return Object.fromEntries(opened) as object;
}
