// Files of the formats that Ogive reads but does not write, laid out byte by byte from their descriptions.

/** Fields in one byte order, to lay a file out by hand from its format's description. */
export function fields(littleEndian: boolean) {
  const ordered = (bytes: Buffer) => (littleEndian ? bytes.reverse() : bytes);
  const integers = (size: number, ...values: number[]) =>
    Buffer.concat(
      values.map((value) =>
        ordered(
          Buffer.from(
            BigInt.asUintN(size * 8, BigInt(value))
              .toString(16)
              .padStart(size * 2, '0'),
            'hex',
          ),
        ),
      ),
    );
  return {
    integers,
    int32: (...values: number[]) => integers(4, ...values),
    double: (...values: number[]) =>
      Buffer.concat(values.map((value) => ordered(Buffer.from(Float64Array.of(value).buffer).reverse()))),
    text: (text: string, width = text.length, fill = ' ') => Buffer.from(text.padEnd(width, fill), 'latin1'),
  };
}

/** One page with a date and a string, in the 32-bit layout. `rows` are subheaders, each with its kind of storage. */
export function sasFile(littleEndian: boolean, rows: [Buffer, number][]) {
  const { integers, int32, text } = fields(littleEndian);
  const pad = (parts: Buffer[], length: number) => Buffer.concat(parts, length);
  const descriptions = [
    pad([int32(0xf7f7f7f7, 0, 0, 0, 0, 16, rows.length)], 480),
    int32(0xf6f6f6f6, 2, 0),
    Buffer.concat([int32(-3), text('', 12), text('SASYZCRLborntownDATEBirthday')]),
    pad([int32(-1, 0, 0), integers(2, 0, 20, 4, 0, 0, 24, 4, 0)], 36),
    pad([int32(-4, 0, 0, 0, 8), Buffer.from([0, 0, 1, 0]), int32(8, 8), Buffer.from([0, 0, 2, 0])], 44),
    pad([int32(0xfffffbfe), Buffer.alloc(30), integers(2, 0, 28, 4, 0, 32, 8)], 52),
    pad([int32(0xfffffbfe)], 52),
  ];
  const parts = [...descriptions.map((bytes) => [bytes, 0] as const), ...rows];
  const page = pad([Buffer.alloc(16), integers(2, 0, parts.length, parts.length, 0)], 2048);
  let end = page.length;
  parts.forEach(([bytes, storage], i) => {
    bytes.copy(page, (end -= bytes.length));
    Buffer.concat([int32(end, bytes.length), Buffer.from([storage, Number(i >= descriptions.length)])]).copy(
      page,
      24 + i * 12,
    );
  });
  const header = pad([Buffer.alloc(12), Buffer.from('c2ea8160b31411cfbd92080009c7318c181f1011', 'hex')], 1024);
  header[37] = Number(littleEndian);
  int32(1024, 2048, 1).copy(header, 196);
  return Buffer.concat([header, page]);
}

/** Two cases of SEX and PAY, with labels and a missing value. */
export function pcPlusFile() {
  const { integers, int32, double, text } = fields(true);
  const missing = Buffer.from('f51e26028a8cedff', 'hex');
  const entry = (name: string, format: number, pointers = [0, 0, 0], value = missing) => [
    int32(...pointers, format),
    text(name, 8),
    value,
  ];
  return Buffer.concat([
    int32(2, 0, 256, 176, 432, 160, 592, 28, 620, 48),
    Buffer.alloc(216),
    ...[integers(2, 1), text('PCSPSS SYSTEM FILE.', 62), missing, int32(0, 0), integers(2, 1, 1, 5, 2, 0, 0, 2, 0)],
    text(' 2/4/93 10:11:12Old survey', 80),
    ...[...entry('$CASENUM', 0x050800), ...entry('$DATE', 0x010800), ...entry('$WEIGHT', 0x050802)],
    ...[...entry('SEX', 0x050100, [1, 14, 14], double(9)), ...entry('PAY', 0x050802)],
    ...[int32(3, 20), double(1), text('\x04Male\x06G\x82nero')],
    ...[Buffer.from([101, 1, 101, 101, 1, 102, 1, 101]), text('2/4/93', 8), double(12.5), text('2/5/93', 8)],
    Buffer.from([109, 0, 0, 0, 0, 0, 0, 0]),
  ]);
}
