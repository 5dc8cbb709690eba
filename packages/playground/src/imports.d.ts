// What build.mjs provides, beyond TypeScript modules.

declare module 'text:*' {
  const text: string;
  export default text;
}

declare module 'bundled-worker' {
  const code: string;
  export default code;
}

declare module '*.css';
