// What OpenDocument text and spreadsheets share.
import { XML_DECLARATION } from './package';

/** Those that are not named as their prefixes are. */
const NAMESPACE_NAMES: Readonly<Record<string, string>> = {
  draw: 'drawing',
  fo: 'xsl-fo-compatible',
  number: 'datastyle',
  svg: 'svg-compatible',
};

export const MANIFEST_PART = 'META-INF/manifest.xml';

export function namespaces(...prefixes: string[]): string {
  return prefixes
    .map((prefix) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${NAMESPACE_NAMES[prefix] ?? prefix}:1.0"`)
    .join(' ');
}

/** The list of a file's parts: its content, its styles and any PNG pictures. */
export function manifestXml(mediaType: string, pictures: readonly string[] = []): string {
  const entry = (name: string, type: string): string =>
    `<manifest:file-entry manifest:full-path="${name}" manifest:media-type="${type}"/>`;
  const entries = [
    entry('/', mediaType),
    entry('content.xml', 'text/xml'),
    entry('styles.xml', 'text/xml'),
    ...pictures.map((name) => entry(name, 'image/png')),
  ];
  return `${XML_DECLARATION}<manifest:manifest ${namespaces('manifest')} manifest:version="1.2">${entries.join('')}</manifest:manifest>`;
}
