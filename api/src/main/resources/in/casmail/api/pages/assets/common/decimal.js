// Money and units stay strings of digits, because a JavaScript number drops trailing zeros and rounds large amounts.

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** Like JSON.parse, but each number becomes the string that was written. */
export function parseKeepingDigits(json) {
  return JSON.parse(json.replace(STRING_OR_NUMBER, (token) => (token.startsWith('"') ? token : `"${token}"`)));
}

/** The exact sum, with as many decimals as the longest term. A null counts as zero. */
export function sum(decimals) {
  const terms = decimals.filter((decimal) => decimal !== null).map((decimal) => decimal.split("."));
  const scale = terms.reduce((most, [, fraction = ""]) => Math.max(most, fraction.length), 0);
  const total = terms.reduce((soFar, [whole, fraction = ""]) => soFar + BigInt(whole + fraction.padEnd(scale, "0")), 0n);
  const sign = total < 0n ? "-" : "";
  const digits = String(total < 0n ? -total : total).padStart(scale + 1, "0");
  return scale === 0 ? sign + digits : `${sign}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export function difference(decimal, less) {
  return sum([decimal, isNegative(less) ? less.slice(1) : `-${less}`]);
}

export function isNegative(decimal) {
  return decimal.startsWith("-");
}

export function isZero(decimal) {
  return !/[1-9]/.test(decimal);
}
