export const MEGABYTE = 1024 * 1024;

export interface ServerSettings {
  /** 0 takes a free one. */
  readonly port?: number;
  /** Any but loopback needs a token. */
  readonly host?: string;
  readonly token?: string;
  /** Folders and libraries whose reports a request may name, nest or take pictures from. */
  readonly library?: readonly string[];
  /** Paths or package names, since each thread loads them for itself. */
  readonly plugins?: readonly string[];
  /** What each request starts from: plain values, with a path for a file or folder. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** Conversions at once; otherwise one for each core. */
  readonly jobs?: number;
  /** Megabytes of one request. */
  readonly maxBody?: number;
  /** Seconds of one conversion, not counting its wait. */
  readonly maxTime?: number;
  /** Megabytes of one conversion's heap, and again of its document. */
  readonly maxMemory?: number;
  /** Requests beyond those that are being converted. */
  readonly maxWaiting?: number;
  /** Told of faults that are not the request's. */
  readonly onError?: (error: unknown) => void;
}

export const DEFAULTS = {
  port: 8320,
  host: '127.0.0.1',
  maxBody: 32,
  maxTime: 60,
  maxMemory: 512,
  maxWaiting: 64,
} as const;

/** What a thread needs of the settings. */
export type ThreadSettings = Required<
  Pick<ServerSettings, 'library' | 'plugins' | 'options' | 'maxMemory'>
>;
