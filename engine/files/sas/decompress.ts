// The two ways in which SAS compresses a row. Each fills `row`, and returns whether the input made exactly that much.

const [AT_SIGN, SPACE] = [0x40, 0x20];
const FILLS = [AT_SIGN, SPACE, 0];

export type Decompressor = (input: Uint8Array, row: Uint8Array) => boolean;

/** COMPRESS=CHAR. The high half of a command byte says whether to copy or to repeat, and the low half how much. */
export const expandRuns: Decompressor = (input, row) => {
  let [from, to] = [0, 0];
  while (from < input.length) {
    const command = input[from] >> 4;
    const low = input[from++] & 15;
    let count: number;
    let fill = -1;
    if (command <= 1) count = command * 4096 + low * 256 + input[from++] + 64;
    else if (command === 2) count = low + 96;
    else if (command === 3) return false;
    else if (command <= 7) {
      count = low * 256 + input[from++] + (command === 4 ? 18 : 17);
      fill = command === 4 ? input[from++] : FILLS[command - 5];
    } else if (command <= 11) count = (command - 8) * 16 + low + 1;
    else {
      count = low + (command === 12 ? 3 : 2);
      fill = command === 12 ? input[from++] : FILLS[command - 13];
    }
    if (!(to + count <= row.length)) return false;
    if (fill === -1) for (const end = to + count; to < end;) row[to++] = input[from++];
    else row.fill(fill, to, (to += count));
  }
  return from === input.length && to === row.length;
};

/** COMPRESS=BINARY, which is Ross Data Compression. Each of 16 control bits marks a plain byte or a command. */
export const expandPatterns: Decompressor = (input, row) => {
  let [from, to, control, mask] = [0, 0, 0, 0];
  while (from < input.length && to < row.length) {
    if (!(mask >>= 1)) {
      control = (input[from++] << 8) | input[from++];
      mask = 0x8000;
    }
    if (!(control & mask)) {
      row[to++] = input[from++];
      continue;
    }
    const command = input[from] >> 4;
    const low = input[from++] & 15;
    const number = command ? low + (input[from++] << 4) : low;
    if (command <= 1) {
      row.fill(input[from++], to, (to += number + (command ? 19 : 3)));
      continue;
    }
    const distance = number + 3;
    const end = to + (command === 2 ? input[from++] + 16 : command);
    if (distance > to || !(end <= row.length)) return false;
    for (; to < end; to++) row[to] = row[to - distance];
  }
  return from <= input.length && to === row.length;
};
