import { failure } from '../diagnostics/diagnostic.js';
import { nearestName } from '../diagnostics/nearest-name.js';
import { API_VERSION, type Parts, type Plugin } from '../plugin/contract.js';

type MemberType = 'string' | 'number' | 'function' | 'array';

/** The members that each kind of part must have. The first is its key. */
const REQUIRED_MEMBERS: Record<keyof Parts, Record<string, MemberType>> = {
  options: { name: 'string', type: 'string', description: 'string' },
  readers: { name: 'string', extensions: 'array', read: 'function' },
  definitionTransforms: { name: 'string', transform: 'function' },
  rowSources: { name: 'string', order: 'number', open: 'function' },
  rowReaders: { name: 'string', extensions: 'array', read: 'function' },
  functions: { name: 'string', call: 'function' },
  functionSources: { name: 'string', find: 'function' },
  controls: { kind: 'string', lower: 'function' },
  styles: { name: 'string', accepts: 'function', prepare: 'function' },
  transforms: { name: 'string', transform: 'function' },
  writers: { format: 'string', mediaType: 'string', write: 'function' },
  messageCatalogs: { name: 'string', load: 'function' },
};

const HOW_TO_MAKE = 'Make it with definePlugin() from @dw2doc/core, as docs/plugins.md shows.';

export const PART_KINDS = Object.keys(REQUIRED_MEMBERS) as (keyof Parts)[];

/** The name, kind or format by which a later part replaces an earlier one. */
export function partKey(kind: keyof Parts, part: object): string {
  const [keyMember = ''] = Object.keys(REQUIRED_MEMBERS[kind]);
  return String(Reflect.get(part, keyMember));
}

/** Returns the plugin if it keeps the contract. `origin` names it when it has no name of its own. @internal */
export function checkPlugin(candidate: unknown, origin: string): Plugin {
  const plugin = Object(candidate) as Record<string, unknown>;
  if (plugin.name === undefined && typeof plugin.default === 'object') {
    const remedy = "Give its default export, as in require('./my-plugin.mjs').default.";
    throw malformed(origin, 'it is a whole module, and not the plugin in it', remedy);
  }
  if (typeof candidate !== 'object' || typeof plugin.name !== 'string' || !plugin.name) {
    throw malformed(origin, 'it is not an object with a name');
  }
  const { name, apiVersion, ...parts } = plugin;
  if (apiVersion === undefined) throw malformed(name, 'it has no apiVersion');
  if (apiVersion !== API_VERSION) {
    throw failure({
      code: 'plugin-version',
      message: `The plugin "${name}" wants API version ${String(apiVersion)}; this is version ${API_VERSION}.`,
      remedy: 'Install releases of the plugin and of dw2doc that belong together.',
    });
  }
  for (const [kind, list] of Object.entries(parts)) checkParts(name, kind, list);
  return candidate as Plugin;
}

function checkParts(pluginName: string, kind: string, list: unknown): void {
  const known = PART_KINDS.find((partKind) => partKind === kind);
  if (!known) {
    const meant = nearestName(kind, PART_KINDS);
    throw malformed(
      pluginName,
      `"${kind}" is not a kind of part${meant ? ` (did you mean "${meant}"?)` : ''}`,
    );
  }
  if (list === undefined) return;
  if (!Array.isArray(list)) throw malformed(pluginName, `${kind} is not an array`);
  list.forEach((part: unknown, index) => {
    for (const [member, type] of Object.entries(REQUIRED_MEMBERS[known])) {
      const value: unknown = Reflect.get(Object(part), member);
      const actual = Array.isArray(value) ? 'array' : typeof value;
      if (actual !== type)
        throw malformed(pluginName, `${kind}[${index}] lacks the ${type} "${member}"`);
    }
  });
}

function malformed(name: string, fault: string, remedy = HOW_TO_MAKE) {
  return failure({
    code: 'plugin-malformed',
    message: `The plugin "${name}" is malformed: ${fault}.`,
    remedy,
  });
}

/** Our own plugins are held to the contract by their tests, and need no checks for every value. @internal */
export function isBuiltIn(pluginName: string): boolean {
  return pluginName.startsWith('@dw2doc/');
}
