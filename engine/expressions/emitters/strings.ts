// The plain string functions count bytes and see a variable's padding. The CHAR ones count characters and do not.
import { byteLength, cutString } from '../../values/encoding';
import { formatValue } from '../../values/format-value';
import { MAX_STRING_WIDTH } from '../../values/variable';
import { paddedWidth, type Compiler, type Emitter, type Emitters } from '../compiler';
import { numberReader } from '../functions/conversion';
import * as strings from '../functions/strings';
import type { CallNode, ElementNode, VariableNode } from '../tree';

const countsCharacters = (call: CallNode): boolean => call.name.startsWith('CHAR.');

function unitOf(call: CallNode, compiler: Compiler): string {
  return countsCharacters(call) ? 'undefined' : compiler.constant(compiler.encoding);
}

function argumentsOf(call: CallNode, compiler: Compiler): string[] {
  return countsCharacters(call) ? call.arguments.map((node) => compiler.unpadded(node)) : compiler.values(call);
}

function searching(last: boolean): Emitter {
  return (call, compiler) => {
    const [text, needle, size] = argumentsOf(call, compiler);
    const unit = unitOf(call, compiler);
    if (size) return compiler.invoke(strings.positionOfAny, compiler.warner(call), text, needle, size, last, unit);
    // A blank variable without its padding is an empty needle, which would be found in every text.
    const sought = paddedWidth(call.arguments[1]) ? `(${needle} || ' ')` : needle;
    return compiler.invoke(strings.position, text, sought, last, unit);
  };
}

function padding(left: boolean): Emitter {
  return (call, compiler) => {
    const [text, length, filler = "' '"] = argumentsOf(call, compiler);
    return compiler.invoke(strings.pad, compiler.warner(call), text, length, filler, left, unitOf(call, compiler));
  };
}

const substring: Emitter = (call, compiler) => {
  const [text, start, count = 'Infinity'] = call.arguments.map((node) => compiler.unpadded(node));
  const width = countsCharacters(call) ? 0 : compiler.paddingOf(call.arguments[0]);
  return compiler.invoke(strings.substring, text, start, count, unitOf(call, compiler), width);
};

function method(write: string): Emitter {
  return (call, compiler) => `${compiler.values(call)}.${write}`;
}

export const STRING_EMITTERS: Emitters = {
  INDEX: searching(false),
  RINDEX: searching(true),
  'CHAR.INDEX': searching(false),
  'CHAR.RINDEX': searching(true),
  LPAD: padding(true),
  RPAD: padding(false),
  'CHAR.LPAD': padding(true),
  'CHAR.RPAD': padding(false),
  SUBSTR: substring,
  'CHAR.SUBSTR': substring,
  LENGTH: (call, compiler) => compiler.invoke(byteLength, ...compiler.values(call), unitOf(call, compiler)),
  'CHAR.LENGTH': (call, compiler) => compiler.invoke(strings.measure, compiler.trimmed(call.arguments[0]), 'undefined'),
  'MBLEN.BYTE': characterSize,
  'CHAR.MBLEN': characterSize,
  LOWER: method('toLowerCase()'),
  NORMALIZE: method('normalize()'),
  UPCASE: (call, compiler) => compiler.invoke(strings.upperCase, ...compiler.values(call)),
  NTRIM: ({ arguments: [text] }, compiler) => compiler.padded(text, paddedWidth(text)),
  CONCAT: (call, compiler) =>
    compiler.invoke(cutString, compiler.values(call).join(' + '), MAX_STRING_WIDTH, unitOf(call, compiler)),
  LTRIM(call, compiler) {
    const [text, filler = "' '"] = compiler.values(call);
    return compiler.invoke(strings.trimStart, text, filler);
  },
  RTRIM: (call, compiler) =>
    call.arguments.length > 1
      ? compiler.invoke(strings.trimEnd, ...compiler.values(call))
      : compiler.trimmed(call.arguments[0]),
  REPLACE(call, compiler) {
    const [text, needle, replacement, limit = 'Infinity'] = compiler.values(call);
    return compiler.invoke(strings.replace, text, needle, replacement, limit, unitOf(call, compiler));
  },
  STRUNC: (call, compiler) => compiler.invoke(strings.truncateText, ...compiler.values(call), unitOf(call, compiler)),
  NUMBER(call, compiler) {
    const format = call.format!;
    const read = numberReader(format, compiler.context.settings.formats, compiler.encoding);
    const [text] = call.arguments;
    return compiler.invoke(
      read,
      compiler.warner(call),
      format.type === 'F' ? compiler.unpadded(text) : compiler.value(text),
    );
  },
  STRING(call, compiler) {
    const rest = [call.format, compiler.context.settings.formats, compiler.encoding].map((value) =>
      compiler.constant(value),
    );
    return compiler.invoke(formatValue, compiler.finite(compiler.value(call.arguments[0])), ...rest);
  },
  VALUELABEL: (call, compiler) =>
    compiler.reference(
      call.arguments[0] as VariableNode | ElementNode,
      (identifier, { valueLabels }) => `(${compiler.constant(valueLabels)}.get(${identifier}) ?? '')`,
      '',
    ),
};

function characterSize(call: CallNode, compiler: Compiler): string {
  return compiler.invoke(
    strings.characterBytes,
    ...compiler.values(call),
    unitOf(call, compiler),
    compiler.constant(compiler.encoding),
  );
}
