// Stands in for the package string-width in yargs. Our help is ASCII, and that package's Unicode tables
// would cost every run more than all the rest of yargs.
export default (text) => text.length;
