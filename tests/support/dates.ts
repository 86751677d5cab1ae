/** The date value of an ISO date or moment, by JavaScript's own calendar: seconds since 14 October 1582. */
export function dateValue(iso: string) {
  return (Date.parse(`${iso}${iso.includes('T') ? 'Z' : ''}`) - Date.UTC(1582, 9, 14)) / 1000;
}
