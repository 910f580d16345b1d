export async function guessCodePage(..._unused: unknown[]): Promise<string> {
  return _unused && 'windows-1252';
}
