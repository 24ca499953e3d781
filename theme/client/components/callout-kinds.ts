export type CalloutKind = 'note' | 'info' | 'tip' | 'check' | 'warning' | 'danger';

const TONES: Record<CalloutKind, string> = {
  note: 'blue',
  info: 'text-muted',
  tip: 'green',
  check: 'green',
  warning: 'yellow',
  danger: 'red',
};

const ALIASES: Record<string, CalloutKind> = {
  success: 'check',
  caution: 'warning',
  warn: 'warning',
  error: 'danger',
  important: 'note',
};

/** The yellow token is dark enough for text, and would look beige as a background tint. */
const WARNING_TINT = '#eaa500';

/** The kind that a `type` prop names, the colour of its icon, and the colour of its surface. */
export function calloutKind(
  type = '',
): { kind: CalloutKind; color: string; tint: string } | undefined {
  const kind = ALIASES[type] ?? (type as CalloutKind);
  if (!(kind in TONES)) return undefined;
  const color = `var(--spearmint-${TONES[kind]})`;
  return { kind, color, tint: kind === 'warning' ? WARNING_TINT : color };
}
