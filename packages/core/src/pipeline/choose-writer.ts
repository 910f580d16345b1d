import { failure } from '../diagnostics/diagnostic.js';
import { extensionOf } from '../plugin/files.js';
import type { Options } from '../plugin/options.js';
import type { Writer } from '../plugin/contract.js';

/** The writer that `to` names, else the one that fills the template, else the first. @internal */
export function chooseWriter(writers: readonly Writer[], options: Options): Writer {
  const { template, appendTo } = options;
  const fillsTemplate = (candidate: Writer) =>
    template !== undefined && candidate.templateExtensions?.includes(extensionOf(template.name));
  const format = options.to?.toLowerCase();
  const all = [...writers, ...writers.flatMap(variantsOf)];
  const named = all.find((candidate) => candidate.format === format);
  const writer =
    format === undefined
      ? (all.find(fillsTemplate) ?? writers[0])
      : named && (variantsOf(named).find(fillsTemplate) ?? named);
  if (!writer) {
    throw failure({
      code: 'unknown-format',
      message: `There is no output format called "${format ?? ''}".`,
      remedy: `Choose one of ${formatsOf(writers)}, or add a writer with --plugin.`,
    });
  }
  if (template && !fillsTemplate(writer)) {
    // With no format named, the first writer was only a fallback, so it is not the one to blame.
    const candidates = format === undefined ? all : [writer, ...variantsOf(writer)];
    const accepted = candidates.flatMap((each) => each.templateExtensions ?? []).join(' or ');
    const kind = extensionOf(template.name);
    throw failure({
      code: 'invalid-template',
      message: `${kind ? `A ${kind} file` : 'This'} is not a template for ${format ?? 'any format'}.`,
      remedy: accepted
        ? `Give a ${accepted} file.`
        : `Leave out --template: ${writer.format} files have no templates.`,
      place: { file: template.name },
    });
  }
  if (!writers.includes(writer) && !template && !appendTo) {
    throw failure({
      code: 'invalid-option',
      message: `The format ${writer.format} is written only by filling a template.`,
      remedy: `Give a ${writer.templateExtensions?.join(' or ')} file with --template, or choose one of ${formatsOf(writers)}.`,
    });
  }
  if (appendTo && !writer.appends) {
    throw failure({
      code: 'invalid-option',
      message: `A report cannot be added to an existing ${writer.format} file.`,
      remedy: `Write a new file, or choose ${formatsOf(writers.filter(({ appends }) => appends))}.`,
    });
  }
  return writer;
}

function variantsOf(writer: Writer): Writer[] {
  return writer.variants?.map((variant) => ({ ...writer, variants: [], ...variant })) ?? [];
}

function formatsOf(writers: readonly Writer[]): string {
  return writers.map(({ format }) => format).join(', ');
}
