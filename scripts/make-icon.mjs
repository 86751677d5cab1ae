// Draws assets/icon.png, from which the installers make their icons, out of assets/icon.svg.
import fs from 'node:fs';
import path from 'node:path';
import { createCanvas, loadImage } from '@napi-rs/canvas';

const SIZE = 1024;
const ASSETS = path.resolve(import.meta.dirname, '../assets');

const svg = fs
  .readFileSync(path.join(ASSETS, 'icon.svg'), 'utf8')
  .replace('<svg', `<svg width="${SIZE}" height="${SIZE}"`);
const canvas = createCanvas(SIZE, SIZE);
canvas.getContext('2d').drawImage(await loadImage(Buffer.from(svg)), 0, 0, SIZE, SIZE);
fs.writeFileSync(path.join(ASSETS, 'icon.png'), canvas.toBuffer('image/png'));
