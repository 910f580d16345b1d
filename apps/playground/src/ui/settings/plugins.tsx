import { PLUGIN_EXTENSIONS } from '../../state/add-files.js';
import { loadPlugin, removePlugin } from '../../state/plugins.js';
import { useStore } from '../../state/store.js';
import { Section } from '../kit/field.js';
import { FileButton } from '../kit/file-button.js';
import { IconButton } from '../kit/icon.js';
import { ManualLink } from '../kit/manual-link.js';

export function Plugins() {
  const names = useStore(({ pluginNames }) => pluginNames);
  const loaded = useStore(({ plugins }) => plugins).map(({ main }) => main);
  return (
    <Section title="Plugins" changed={loaded.length} control="plugin" startsOpen={names.length > 0}>
      <p className="muted">
        A plugin is a program. It can read the files that you have opened here, and send them
        anywhere, so load only one that you trust.{' '}
        <ManualLink page="plugins">How to write one</ManualLink>
      </p>
      <FileButton
        takes="several"
        extensions={PLUGIN_EXTENSIONS}
        onPick={(files) => void loadPlugin(files)}
      >
        Load a plugin
      </FileButton>
      {names.map((name) => (
        <div key={name} className="own-file">
          <span>{name}</span>
          <small>{loaded.includes(name) ? 'loaded' : 'not loaded'}</small>
          <IconButton
            icon="close"
            label={`Remove ${name}`}
            onClick={() => void removePlugin(name)}
          />
        </div>
      ))}
    </Section>
  );
}
