/** The command lends plugins these same modules. `@dw2doc/parser/query` is `host-parser-query.ts`. */
const HOST_FILES = import.meta.glob<Record<string, unknown>>([
  '../../../../../packages/preset/src/node/host-packages/host-*.ts',
  '!**/host-hooks.ts',
]);

const LENT = 'dw2docHostPackages';

const lent: Record<string, unknown> = {};
Object.assign(globalThis, { [LENT]: lent });

/** Gives the text of a module that exports what one of our packages does, if the name is of one. */
export async function hostModuleText(specifier: string): Promise<string | undefined> {
  const name = /^@dw2doc\/([a-z/-]+)$/.exec(specifier)?.[1]?.replaceAll('/', '-');
  const path = Object.keys(HOST_FILES).find((one) => one.endsWith(`/host-${name}.ts`));
  const exported = await HOST_FILES[path ?? '']?.();
  if (!exported) return undefined;
  lent[specifier] = exported;
  const names = Object.keys(exported).join(', ');
  return `export const { ${names} } = globalThis.${LENT}[${JSON.stringify(specifier)}];`;
}
