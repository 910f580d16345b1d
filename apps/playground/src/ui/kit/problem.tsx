import type { Diagnostic, Explanation } from '@dw2doc/core';
import { useEffect, useState } from 'react';
import { type Phrase, remedyOnPage, textOnPage } from '../../model/page-words.js';
import { describePlace } from '../../model/words.js';
import { navigatorFor } from '../../state/diagnostics.js';
import { reveal } from '../../state/reveal.js';
import { useStore } from '../../state/store.js';
import { fileWorker } from '../../state/workers.js';
import { ManualLink } from './manual-link.js';

/** Shows one diagnostic, with a link to its place if the page can show that. */
export function Problem({ diagnostic, brief }: { diagnostic: Diagnostic; brief?: boolean }) {
  const { severity, code, message, remedy, place, excerpt } = diagnostic;
  const capabilities = useStore((state) => state.capabilities);
  const [isExplained, setExplained] = useState(false);
  const where = place && describePlace(place);
  const go = navigatorFor(place);
  return (
    <div className={`problem ${severity}`}>
      <div className="problem-head">
        <span className={`badge ${severity}`}>{severity}</span>
        {where && go && (
          <button type="button" className="link" onClick={go}>
            {where}
          </button>
        )}
        {where && !go && <span>{where}</span>}
        <button
          type="button"
          className="code"
          title="What does this mean?"
          aria-expanded={isExplained}
          onClick={() => setExplained(!isExplained)}
        >
          <code>{code}</code> <span aria-hidden="true">?</span>
        </button>
      </div>
      <p>
        <Phrases phrases={textOnPage(message, capabilities)} />
      </p>
      {excerpt && !brief && <pre>{excerpt}</pre>}
      <p className="muted remedy">
        <Phrases phrases={remedyOnPage(code, remedy, capabilities)} />
      </p>
      {isExplained && <Explained key={code} code={code} />}
    </div>
  );
}

/** Shows text in which each control that is named leads to that control. */
function Phrases({ phrases }: { phrases: readonly Phrase[] }) {
  return phrases.map((phrase, index) =>
    typeof phrase === 'string' ? (
      phrase
    ) : (
      <button key={index} type="button" className="link" onClick={() => reveal(phrase.control)}>
        {phrase.label}
      </button>
    ),
  );
}

function Explained({ code }: { code: string }) {
  const capabilities = useStore((state) => state.capabilities);
  const [found, setFound] = useState<{ explanation?: Explanation }>();
  useEffect(() => {
    fileWorker
      .run((engine) => engine.explain(code))
      .then(
        (explanation) => setFound({ explanation }),
        () => setFound({}),
      );
  }, [code]);

  if (!found) return null;
  const { explanation } = found;
  if (!explanation) return <p className="explanation">There is no more to say of this code.</p>;
  // Its remedy is left out, since the diagnostic has one that fits this case.
  const text = [explanation.summary, explanation.details, explanation.effect].filter(Boolean);
  return (
    <p className="explanation">
      <Phrases phrases={textOnPage(text.join(' ').replaceAll('`', ''), capabilities)} />{' '}
      <ManualLink page="messages" anchor={code}>
        Messages in the manual
      </ManualLink>
    </p>
  );
}
