/** Moves the focus along a row of controls with the arrow keys, Home and End. Gives the control that took it. */
export function moveFocusInRow(event: KeyboardEvent, controls: readonly HTMLElement[]): HTMLElement | undefined {
  const current = controls.indexOf(event.target as HTMLElement);
  const targets: Record<string, number | undefined> = {
    ArrowLeft: current - 1,
    ArrowRight: (current + 1) % controls.length,
    Home: 0,
    End: -1,
  };
  const target = targets[event.key];
  if (current < 0 || target === undefined) return undefined;
  event.preventDefault();
  const control = controls.at(target);
  control?.focus();
  return control;
}
