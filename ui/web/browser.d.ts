// TypeScript before 5.1 does not know this.
interface Window {
    DecompressionStream: new (format: string) => ReadableWritablePair<Uint8Array, Uint8Array>;
}
