/** A long path breaks before a slash, and a long id between its words. */
export function Breakable({ text }: { text: string }) {
  const places = text.includes('/') ? /(?=\/)/ : /(?<=[a-z_])(?=[A-Z])/;
  return <span>{text.split(places).flatMap((part) => [part, <wbr />])}</span>;
}
