import { capabilities } from '../src/engine/pipeline.js';
import { hold, keyOf, NEW_SETUP, stemOf } from '../src/model/workspace.js';

export const held = (name, content = '', origin = 'own') => hold(name, new Blob([content]), origin);

/** The page's state with the first file's report open. */
export function choices(
  files,
  { setup = {}, destination = {}, name = stemOf(files[0].name) } = {},
) {
  const report = { file: files[0], name };
  return {
    capabilities: capabilities(),
    files,
    reports: [report],
    report,
    setups: { [keyOf(report)]: { ...NEW_SETUP, ...setup } },
    destination: { format: 'xlsx', mode: 'new', ...destination },
  };
}
