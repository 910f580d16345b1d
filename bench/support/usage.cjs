// Loaded into each measured process, to tell the runner what it used.
const { process } = globalThis;

if (process.getBuiltinModule('worker_threads').isMainThread) {
  const { writeSync } = process.getBuiltinModule('fs');
  process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())));
}
