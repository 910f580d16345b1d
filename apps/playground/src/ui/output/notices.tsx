import type { ReactNode } from 'react';
import { MAX_BANDS } from '../../engine/excerpt.js';
import { counted, labelOf } from '../../model/words.js';
import { sameName, USUAL_SAMPLE } from '../../model/workspace.js';
import { changeSetup } from '../../state/actions.js';
import { reveal } from '../../state/reveal.js';
import { setState, useRequest, useSetup, useStore } from '../../state/store.js';
import { Problem } from '../kit/problem.js';

/** Shows what the user must know to understand the views. */
export function Notices() {
  const { diagnostics = [], facts } = useStore(({ preview }) => preview) ?? {};
  const view = useStore((state) => state.view);
  const error = diagnostics.find(({ severity }) => severity === 'error');
  const lacksRows = diagnostics.some(
    ({ code, place }) => code === 'no-rows' && place?.file === facts?.file,
  );
  const makeUp = () => changeSetup({ rows: { sample: USUAL_SAMPLE } });
  return (
    <div aria-live="polite">
      {error && view !== 'diagnostics' && (
        <div className="notice error">
          <Problem diagnostic={error} brief />
        </div>
      )}
      {lacksRows && (
        <p className="notice">
          This report has no rows. Drop a data file, or{' '}
          <Action onClick={makeUp}>make up {USUAL_SAMPLE} rows</Action>.
        </p>
      )}
      <MadeUp />
      <Cut />
      <Forgotten />
      <UnloadedPlugins />
    </div>
  );
}

function Action({ onClick, children }: { onClick(): void; children: ReactNode }) {
  return (
    <button type="button" className="link" onClick={onClick}>
      {children}
    </button>
  );
}

function MadeUp() {
  const { madeUp = [], facts, callsFunctions } = useStore(({ preview }) => preview) ?? {};
  const { options, args } = useRequest();
  if (options.sample === undefined || !facts) return null;
  if (madeUp.some((name) => sameName(name, facts.name))) {
    return (
      <p className="notice">
        These rows are made up. Drop a data file to use your own, or{' '}
        <Action onClick={() => reveal('sample')}>edit them</Action>.
      </p>
    );
  }
  const things = [
    madeUp.length > 0 && `the rows of ${madeUp.join(', ')}`,
    facts.arguments.some(({ name }) => !(name in args)) && 'the arguments that you leave empty',
    callsFunctions && 'whatever a function asks the database for',
  ].filter(Boolean);
  return things.length > 0 && <p className="notice">These are made up: {things.join('; ')}.</p>;
}

function Cut() {
  const view = useStore((state) => state.view);
  const cutAt = useStore(({ preview }) => preview?.cutAt);
  const isStageCut = useStore(({ stage }) => stage?.value?.isCut);
  if (view === 'grid' || view === 'layout') {
    return (
      isStageCut && (
        <p className="notice">This view shows the first {counted(MAX_BANDS, 'band')}.</p>
      )
    );
  }
  if (cutAt === undefined) return null;
  return (
    <p className="notice">
      This is a document of the first {counted(cutAt, 'band')} only. A download has them all.{' '}
      <Action onClick={() => setState({ isWhole: true })}>Show them all</Action>
    </p>
  );
}

/** A document that used to be protected must not come out unprotected in silence. */
function Forgotten() {
  const { forgotten = [] } = useSetup();
  return forgotten.map((name) => (
    <p key={name} className="notice warning">
      Passwords are never stored or shared, so this report has lost its{' '}
      <Action onClick={() => reveal(name)}>{labelOf(name)}</Action>. Type it again, or{' '}
      <Action
        onClick={() => changeSetup({ forgotten: forgotten.filter((other) => other !== name) })}
      >
        go on without it
      </Action>
      .
    </p>
  ));
}

function UnloadedPlugins() {
  const loaded = useStore(({ plugins }) => plugins).map(({ main }) => main);
  const missing = useStore(({ pluginNames }) => pluginNames).filter((one) => !loaded.includes(one));
  if (missing.length === 0) return null;
  return (
    <p className="notice warning">
      A plugin never runs until you choose it. To use {missing.join(', ')} again, press{' '}
      <Action onClick={() => reveal('plugin')}>Load a plugin</Action>.
    </p>
  );
}
