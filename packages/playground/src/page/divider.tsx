interface Props {
  label: string;
  /** The height of what is below it, as a percentage of the window. */
  share: number;
  onChange(share: number): void;
}

const [LEAST, MOST] = [10, 60];
const STEPS: Record<string, number> = { ArrowUp: 5, ArrowDown: -5, Home: -100, End: 100 };

/** The top edge of a panel at the bottom of the window. It is moved by dragging, or by the arrow keys. */
export function Divider({ label, share, onChange }: Props) {
  const change = (wanted: number): void => onChange(Math.min(Math.max(wanted, LEAST), MOST));

  function press(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    change(share + step);
  }

  return (
    <div
      class="divider"
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(share)}
      onKeyDown={press}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) change(100 - (100 * clientY) / innerHeight);
      }}
    />
  );
}
