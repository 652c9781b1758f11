// Runs the Rust code, away from the page. It is sent the module, gzipped and in Base64, and then each request.

interface Exports {
  memory: WebAssembly.Memory;
  make_room(len: number): number;
  respond(): void;
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** The library that draws charts also imports a way to measure text in a document. That is never called. */
function unusedImports(module: WebAssembly.Module): WebAssembly.Imports {
  const imports: WebAssembly.Imports = {};
  for (const { module: from, name } of WebAssembly.Module.imports(module)) {
    (imports[from] ??= {})[name] = () => {
      throw new Error(`${name} was called`);
    };
  }
  return imports;
}

async function start(base64: string): Promise<Exports> {
  const module = await WebAssembly.compile(await unpack(base64));
  const hear = (address: number, len: number): void => postMessage(new TextDecoder().decode(memoryAt(rust, address, len)));
  const instance = await WebAssembly.instantiate(module, { ...unusedImports(module), page: { hear } });
  const rust = instance.exports as unknown as Exports;
  return rust;
}

/** An address comes as a signed number. */
function memoryAt(rust: Exports, address: number, len: number): Uint8Array {
  return new Uint8Array(rust.memory.buffer, address >>> 0, len);
}

let started: Promise<Exports> | undefined;

addEventListener("message", async ({ data }: MessageEvent<string>) => {
  if (!started) {
    started = start(data);
    return;
  }
  try {
    const rust = await started;
    const request = new TextEncoder().encode(data);
    memoryAt(rust, rust.make_room(request.length), request.length).set(request);
    rust.respond();
  } catch (error) {
    postMessage(JSON.stringify({ crash: String(error) }));
  }
});
