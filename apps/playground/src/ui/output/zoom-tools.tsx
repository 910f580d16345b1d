import { stepFrom, type Zoom, ZOOM_STEPS } from '../../model/zoom.js';
import { setState, useStore } from '../../state/store.js';
import { IconButton } from '../kit/icon.js';

const FITS = { auto: 'Automatic', width: 'Fit width', page: 'Fit page' };

export function ZoomTools() {
  const zoom = useStore((state) => state.zoom);
  const scale = useStore((state) => state.scale) ?? 1;
  const step = (direction: 'in' | 'out') => setState({ zoom: stepFrom(scale, direction) });
  const choose = (value: string) =>
    setState({ zoom: value in FITS ? (value as Zoom) : Number(value) });
  const steps = new Set(typeof zoom === 'number' ? [...ZOOM_STEPS, zoom] : ZOOM_STEPS);
  return (
    <>
      <IconButton icon="subtract" label="Zoom out" onClick={() => step('out')} />
      <output className="scale" aria-label="Scale">
        {percent(scale)}
      </output>
      <IconButton icon="add" label="Zoom in" onClick={() => step('in')} />
      <select aria-label="Zoom" value={zoom} onChange={({ target }) => choose(target.value)}>
        {Object.entries(FITS).map(([value, name]) => (
          <option key={value} value={value}>
            {name}
          </option>
        ))}
        {[...steps].map((value) => (
          <option key={value} value={value}>
            {percent(value)}
          </option>
        ))}
      </select>
    </>
  );
}

function percent(scale: number): string {
  return `${Math.round(scale * 100)}%`;
}
