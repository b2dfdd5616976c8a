// Loads the WebAssembly SIMD kernels. Each is a module of its own, so that a bundle holds only those that it uses.
// They share one memory, which kernels/memory.ts lays out.
import { isLittleEndian } from '../base/arrays.js';
import { PAGES } from './kernels.generated.js';

/** A kernel, compiled at first use; null where TypeScript must do its work. */
export type Kernel<F> = () => F | null;

let intercept: ((run: unknown) => unknown) | undefined;
let memory: WebAssembly.Memory | undefined;

function load(code: string): unknown {
  // WebAssembly memory is little-endian, and typed arrays follow the machine.
  if (!isLittleEndian()) return null;
  try {
    // A character from '(' on ends a byte, and '#', '$' or '%' before it adds 80, 160 or 240.
    const bytes = new Uint8Array(code.length);
    let length = 0;
    for (let i = 0; i < code.length; i++) {
      const digit = code.charCodeAt(i);
      if (digit < 40) bytes[length] = 80 * (digit - 34);
      else bytes[length++] += digit - 40;
    }
    memory ??= new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
    return Object.values(
      new WebAssembly.Instance(new WebAssembly.Module(bytes.subarray(0, length)), { env: { memory } })
        .exports,
    )[0];
  } catch {
    return null; // No WebAssembly, no SIMD, or the host forbids compiling it.
  }
}

/** `code` is one of the modules of kernels.generated.ts, and `F` the type of the function in kernels/. */
export function kernel<F>(code: string): Kernel<F> {
  let run: F | null | undefined;
  return () => {
    if (run === undefined) run = load(code) as F | null;
    return intercept ? (intercept(run) as F | null) : run;
  };
}

/** A view of the kernels' memory, to be asked for only once a kernel has loaded. */
export function region<A>(
  Type: new (buffer: ArrayBuffer, offset: number, length: number) => A,
  offset: number,
  length: number,
): () => A {
  let view: A | undefined;
  return () => (view ??= new Type((memory as WebAssembly.Memory).buffer, offset, length));
}

type Interceptor = typeof intercept;

/** Watches the kernels, or turns to the other path by answering null. It gives the interceptor that it replaces. */
export function interceptKernels(interceptor?: Interceptor): Interceptor {
  const last = intercept;
  intercept = interceptor;
  return last;
}
