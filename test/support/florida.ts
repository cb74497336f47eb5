/** A record in Florida's layout. */
export function floridaLine(number: string, name: string, status = 'A', type = 'FLAL', home = 'FL') {
  const start = `${number.padEnd(12)}${name.padEnd(192)}${status}${type}`.padEnd(472);
  const dated = `${`${start}02032021`.padEnd(503)}${home}`.padEnd(544);
  return `${`${dated}${'GULF AGENTS INC'.padEnd(42)}C`.padEnd(1436)}\0\0\0\0`;
}
