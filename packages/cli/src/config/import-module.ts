// Built as a bundle of its own: code that is loaded from bytecode, as the command is, cannot use `import()`.
export const importModule = (url: string): Promise<unknown> => import(url);
