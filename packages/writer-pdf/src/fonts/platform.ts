import type { FontFile, FallbackFont } from './font-file.js';

// Spelled out, because a bundler such as Vite copies a file beside the app only where it sees this form.
const FALLBACK_FONTS: Readonly<Record<FallbackFont, () => URL>> = {
  Arimo_400Regular: () =>
    new URL('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf', import.meta.url),
  Arimo_400Regular_Italic: () =>
    new URL(
      '@expo-google-fonts/arimo/400Regular_Italic/Arimo_400Regular_Italic.ttf',
      import.meta.url,
    ),
  Arimo_700Bold: () =>
    new URL('@expo-google-fonts/arimo/700Bold/Arimo_700Bold.ttf', import.meta.url),
  Arimo_700Bold_Italic: () =>
    new URL('@expo-google-fonts/arimo/700Bold_Italic/Arimo_700Bold_Italic.ttf', import.meta.url),
  Tinos_400Regular: () =>
    new URL('@expo-google-fonts/tinos/400Regular/Tinos_400Regular.ttf', import.meta.url),
  Tinos_400Regular_Italic: () =>
    new URL(
      '@expo-google-fonts/tinos/400Regular_Italic/Tinos_400Regular_Italic.ttf',
      import.meta.url,
    ),
  Tinos_700Bold: () =>
    new URL('@expo-google-fonts/tinos/700Bold/Tinos_700Bold.ttf', import.meta.url),
  Tinos_700Bold_Italic: () =>
    new URL('@expo-google-fonts/tinos/700Bold_Italic/Tinos_700Bold_Italic.ttf', import.meta.url),
  Cousine_400Regular: () =>
    new URL('@expo-google-fonts/cousine/400Regular/Cousine_400Regular.ttf', import.meta.url),
  Cousine_400Regular_Italic: () =>
    new URL(
      '@expo-google-fonts/cousine/400Regular_Italic/Cousine_400Regular_Italic.ttf',
      import.meta.url,
    ),
  Cousine_700Bold: () =>
    new URL('@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf', import.meta.url),
  Cousine_700Bold_Italic: () =>
    new URL(
      '@expo-google-fonts/cousine/700Bold_Italic/Cousine_700Bold_Italic.ttf',
      import.meta.url,
    ),
};

const fetched = new Map<FallbackFont, Uint8Array>();

export async function readFallbackFont(fallback: FallbackFont): Promise<Uint8Array> {
  const bytes = fetched.get(fallback) ?? (await download(FALLBACK_FONTS[fallback]()));
  fetched.set(fallback, bytes);
  return bytes;
}

async function download(url: URL): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** A browser has to fetch a font, so it has none at once. */
export const readFallbackFontNow: (fallback: FallbackFont) => Uint8Array | undefined = () =>
  undefined;

/** A browser does not hand its fonts over. */
export function systemFonts(): FontFile[] {
  return [];
}
