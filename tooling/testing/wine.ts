// Runs Windows programs under the machine's own Wine, in a prefix that is made for one run.
import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export type Wine = Awaited<ReturnType<typeof startWine>>;

export async function startWine() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'dw2doc-wine-'));
  const prefix = join(folder, 'prefix');
  const env = {
    ...process.env,
    WINEPREFIX: prefix,
    WINEDEBUG: '-all',
    // Wine would otherwise offer to download these two, and would write menus to the desktop.
    WINEDLLOVERRIDES: 'mscoree,mshtml=;winemenubuilder.exe=d',
    LC_ALL: 'C.UTF-8',
    // Wine's odbc32.dll passes its calls on to this library.
    LIB_ODBC_DRIVER_MANAGER: 'libodbc.so.2',
    DISPLAY: '',
    BROWSER: 'none',
  };
  let runs = 0;

  /** Gives the path on this machine of a Windows path such as `R:\a\b`. */
  const hostPath = (path: string) =>
    join(prefix, 'dosdevices', path[0].toLowerCase() + path.slice(1).replaceAll('\\', '/'));

  function start(args: string[], cwd = folder) {
    // Node cannot use a Unix pipe under Wine, so all three standard streams are files.
    const log = join(folder, `${++runs}.log`);
    const stdio = [fs.openSync(log, 'a+'), fs.openSync(log, 'a'), fs.openSync(log, 'a')];
    const child = spawn('wine', args, { cwd, env, stdio });
    for (const descriptor of stdio) fs.closeSync(descriptor);
    const status = new Promise((resolve, reject) => child.on('exit', resolve).on('error', reject));
    return {
      status,
      output: () => fs.readFileSync(log, 'utf8'),
      stop: () => child.kill('SIGKILL'),
    };
  }

  async function run(args: string[], cwd?: string) {
    const { status, output } = start(args, cwd);
    return { status: await status, output: output() };
  }

  fs.mkdirSync(prefix);
  // Between programs the server would stop, and starting it again takes seconds.
  spawnSync('wineserver', ['--persistent=300'], { env, stdio: 'ignore' });
  // Node refuses to start on the Windows 7 that Wine pretends to be.
  const setUp = await run([
    'reg',
    'add',
    'HKCU\\Software\\Wine',
    '/v',
    'Version',
    '/d',
    'win10',
    '/f',
  ]);
  if (setUp.status !== 0) throw new Error(`Wine cannot start: ${setUp.output}`);

  return {
    start,
    run,
    hostPath,
    addDrive(letter: string): void {
      fs.mkdirSync(join(folder, letter));
      fs.symlinkSync(join(folder, letter), hostPath(`${letter}:`));
    },
    /** Ends this prefix's programs and no others. */
    close(): void {
      spawnSync('wineserver', ['--kill'], { env });
      spawnSync('wineserver', ['--wait'], { env });
      fs.rmSync(folder, { recursive: true, force: true });
    },
  };
}
