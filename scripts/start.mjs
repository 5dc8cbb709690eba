import './set-up.mjs';

// npm runs a script in the package's folder, but the user's paths start where the user is.
process.chdir(process.env.INIT_CWD ?? '.');
await import('../dist/cli.cjs');
