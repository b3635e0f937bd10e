// As much of the benchmark's peers as it uses, so that checking it does not take installing them.

declare module 'style-dictionary/types' {
  export type File = { format: string; destination?: string };
  export type TransformedToken = { path: string[]; $value?: unknown };
  export type Config = {
    include?: string[];
    source?: string[];
    log?: { verbosity: 'default' | 'silent' | 'verbose' };
    platforms?: Record<string, { transformGroup: string; files: File[] }>;
  };
}

declare module 'style-dictionary' {
  import type { Config, TransformedToken } from 'style-dictionary/types';

  export default class StyleDictionary {
    constructor(config: Config);
    buildAllPlatforms(): Promise<this>;
    formatPlatform(name: string): Promise<{ output: string }[]>;
    getPlatformTokens(name: string): Promise<{ allTokens: TransformedToken[] }>;
  }
}

declare module 'spritesmith' {
  const Spritesmith: {
    run(options: { src: string[]; padding: number }, done: (error: Error | null, result: unknown) => void): void;
  };
  export default Spritesmith;
}

declare module 'sass-embedded' {
  export function initAsyncCompiler(): Promise<{
    compileStringAsync(source: string): Promise<{ css: string }>;
    dispose(): Promise<void>;
  }>;
}

declare module 'fantasticon' {
  export function generateFonts(options: { inputDir: string; outputDir: string; [more: string]: unknown }): Promise<unknown>;
}

declare module 'sharp' {
  interface Sharp {
    toColourspace(name: string): Sharp;
    ensureAlpha(): Sharp;
    raw(): Sharp;
    png(): Sharp;
    toBuffer(options: { resolveWithObject: true }): Promise<{ data: Buffer; info: { width: number; height: number } }>;
    toFile(path: string): Promise<unknown>;
  }
  export default function sharp(input: string | Buffer, options?: { raw: { width: number; height: number; channels: number } }): Sharp;
}

declare module 'bin-pack' {
  export default function pack(boxes: { width: number; height: number }[], options: { inPlace: true }): { width: number; height: number };
}

declare module '@atlowchemi/webfont-generator' {
  export function generateWebfonts(options: { files: string[]; dest: string; [more: string]: unknown }): Promise<unknown>;
}
