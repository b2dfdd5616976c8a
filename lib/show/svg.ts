// SVG text: elements, and the card that holds a drawing between its title and its caption.
import { FAINT_INK, INK, PAPER, RULE } from './colors.js';

/** What one kind of picture makes of a value. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly body: string;
  readonly caption: readonly string[];
  /** How to read the marks, which a terminal does not need. Parts that do not apply are false or absent. */
  readonly legend?: readonly (string | false | undefined)[];
  /** What a terminal shows below the caption. */
  readonly lines: readonly string[];
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

export const MARGIN = 12;
export const FONT = 12;
const [TITLE_FONT, LINE] = [14, 16];

/** A tenth of a pixel is fine enough. */
export const px = (x: number): number => Math.round(10 * x) / 10;

const ENTITIES: Record<string, string> = { '<': 'lt', '>': 'gt', '&': 'amp', '"': 'quot', "'": '#39' };
const escaped = (text: string): string => text.replace(/[<>&"']/g, (mark) => `&${ENTITIES[mark]};`);

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content = ''): string {
  const listed = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${typeof value === 'number' ? px(value) : escaped(value)}"`,
  );
  return `<${name}${listed.join('')}${content ? `>${content}</${name}>` : '/>'}\n`;
}

export const label = (text: string, x: number, y: number, more?: Attributes): string =>
  element('text', { x, y, ...more }, escaped(text));

export const stroke = (d: string, color: string, more?: Attributes): string =>
  d && element('path', { d, fill: 'none', stroke: color, ...more });

/** A round cap makes a dot of a line of no length. */
export const dots = (points: readonly (readonly number[])[], color: string, size: number): string =>
  stroke(points.map(([x, y]) => `M${px(x)} ${px(y)}h0`).join(''), color, {
    'stroke-width': size,
    'stroke-linecap': 'round',
  });

/** The reader's font is unknown, so these are the widths of a wide one, in ems. */
function emsOf(character: string): number {
  if (/[ ,.·:;()[\]'|fijlrt]/.test(character)) return 0.36;
  return /[mw%@MW−×+…∞\u2E80-\u{10FFFF}]/u.test(character) ? 1 : /[A-Z]/.test(character) ? 0.74 : 0.63;
}

export const widthOf = (text: string, font = FONT): number =>
  font * [...text].reduce((sum, character) => sum + emsOf(character), 0);

/** Lines break between the parts if that is enough, then between words, and last of all anywhere. */
function wrapped(parts: readonly string[], joint: string, room: number, font: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const longer = lines.length > 0 && lines[lines.length - 1] + joint + part;
    if (longer && widthOf(longer, font) <= room) lines[lines.length - 1] = longer;
    else if (widthOf(part, font) <= room) lines.push(part);
    else if (joint === ' ') lines.push(...wrapped([...part], '', room, font));
    else lines.push(...wrapped(part.split(' '), ' ', room, font));
  }
  return lines;
}

export const JOINT = ' · ';

/**
 * The card has a paper of its own, since a picture cannot know the colour of the page that it is on. It is scaled if
 * `shownWidth` is not the drawing's.
 */
export function card(drawing: Drawing, title: string, shownWidth = drawing.width): string {
  const { width, height, body, legend = [] } = drawing;
  const caption = [...drawing.caption, ...legend].filter((part) => typeof part === 'string');
  const room = width - 2 * MARGIN;
  // Bold letters are wider by an eighth.
  const heading = title ? wrapped([title], JOINT, room, 1.13 * TITLE_FONT) : [];
  const notes = wrapped(caption, JOINT, room, FONT);
  const top = MARGIN + (title ? heading.length * (LINE + 2) + 4 : 0);
  const total = Math.ceil(top + height + 4 + notes.length * LINE + MARGIN);
  const bold = { 'font-size': TITLE_FONT, 'font-weight': 'bold', fill: INK };
  const content = [
    element('title', {}, escaped([title, ...caption].filter(Boolean).join(JOINT))),
    element('rect', {
      x: 0.5,
      y: 0.5,
      width: width - 1,
      height: total - 1,
      rx: 6,
      fill: PAPER,
      stroke: RULE,
    }),
    ...heading.map((line, i) => label(line, width / 2, MARGIN + 13 + i * (LINE + 2), bold)),
    element('g', { transform: `translate(0 ${top})` }, body),
    ...notes.map((line, i) => label(line, width / 2, top + height + (i + 1) * LINE)),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: shownWidth,
    height: (total * shownWidth) / width,
    viewBox: `0 0 ${width} ${total}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': FONT,
    'text-anchor': 'middle',
    fill: FAINT_INK,
  };
  return element('svg', attributes, `\n${content.join('')}`);
}
