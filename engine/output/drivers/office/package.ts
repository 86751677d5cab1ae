// What Word and Excel files share: a zip archive of XML parts that name each other through relationships.
import { zipSync, type Zippable } from 'fflate';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const OPEN_XML = 'http://schemas.openxmlformats.org';
export const RELATIONSHIPS = `${OPEN_XML}/officeDocument/2006/relationships`;
/** The font of tables in office files. Its widths are those that we measure. */
export const OFFICE_FONT = 'Arial';
export const OFFICE_MONO_FONT = 'Courier New';

/** Members keep their order. Pictures are compressed already, and a `mimetype` must be stored as it is. */
export function zipMembers(members: Iterable<readonly [name: string, data: string | Uint8Array]>): Uint8Array {
  const files: Zippable = {};
  for (const [name, data] of members) {
    files[name] = [
      typeof data === 'string' ? Buffer.from(data) : data,
      { level: /\.png$|^mimetype$/.test(name) ? 0 : 4 },
    ];
  }
  return zipSync(files);
}

/** English Metric Units, in which pictures are sized. */
export function toEmu(points: number): number {
  return Math.round(points * 12_700);
}

/** `Content` is how a part is held: whole, or as pieces that are yet to be made. */
export class OfficePackage<Content = string | Uint8Array> {
  private readonly parts = new Map<string, Content>();
  private readonly relationships = new Map<string, string[]>();
  private overrides = '';

  /** `type` is the end of its content type, such as `wordprocessingml.styles`. Pictures have none. */
  add(name: string, data: Content, type?: string): void {
    this.parts.set(name, data);
    if (type)
      this.overrides += `<Override PartName="/${name}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`;
  }

  /** Returns the id by which the part `from` refers to a target, given relative to it. The package itself is ''. */
  relate(from: string, type: string, target: string): string {
    const list = this.relationships.get(from) ?? [];
    const id = `rId${list.length + 1}`;
    this.relationships.set(from, list);
    list.push(`<Relationship Id="${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`);
    return id;
  }

  /** The parts, after the XML that lists their types and relationships. */
  members(): [name: string, data: Content | string][] {
    const types =
      `${XML_DECLARATION}<Types xmlns="${OPEN_XML}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      `<Default Extension="xml" ContentType="application/xml"/><Default Extension="png" ContentType="image/png"/>${this.overrides}</Types>`;
    const relationships = [...this.relationships].map(([from, list]): [string, string] => [
      from.replace(/[^/]*$/, (name) => `_rels/${name}.rels`),
      `${XML_DECLARATION}<Relationships xmlns="${OPEN_XML}/package/2006/relationships">${list.join('')}</Relationships>`,
    ]);
    return [['[Content_Types].xml', types], ...relationships, ...this.parts];
  }
}

/** The inside of a DrawingML picture, after its name. `prefix` is that of the picture's own namespace. */
export function pictureShape(prefix: string, relationship: string, size: { width: number; height: number }): string {
  return (
    `<${prefix}:blipFill><a:blip r:embed="${relationship}"/><a:stretch><a:fillRect/></a:stretch></${prefix}:blipFill>` +
    `<${prefix}:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="${toEmu(size.width)}" cy="${toEmu(size.height)}"/></a:xfrm>` +
    `<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></${prefix}:spPr>`
  );
}
