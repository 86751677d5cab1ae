// Draws assets/icon.svg as icon.png, from which the installers make their icons, and as the small icon of windows.
import fs from 'node:fs';
import path from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';

const SIZES = { 'icon.png': 1024, 'window-icon.png': 128 };
const ASSETS = path.resolve(import.meta.dirname, '../assets');

const svg = fs.readFileSync(path.join(ASSETS, 'icon.svg'), 'utf8');
for (const [name, size] of Object.entries(SIZES)) {
  const image = await loadImage(Buffer.from(svg.replace('<svg', `<svg width="${size}" height="${size}"`)));
  const canvas = createCanvas(size, size);
  canvas.getContext('2d').drawImage(image, 0, 0, size, size);
  fs.writeFileSync(path.join(ASSETS, name), canvas.toBuffer('image/png'));
}
