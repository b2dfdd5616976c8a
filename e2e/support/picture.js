/** For each notebook whose pictures the docs show: the file that holds them, how many they are, and in how many columns. */
export const SHOWN = {
  'examples/tour.ipynb': { file: 'docs/tour.svg', count: 7, columns: 3 },
  'examples/asian-option.ipynb': { file: 'docs/qmc.svg', count: 4, columns: 2 },
};

const GAP = 8;

const sizeOf = (svg) =>
  svg
    .match(/ width="(\S+)" height="(\S+)"/)
    .slice(1)
    .map(Number);

/** One SVG of these pictures of one width. Each goes below the shortest column. */
export function inColumns(pictures, count) {
  const pitch = sizeOf(pictures[0])[0] + GAP;
  const ends = Array(count).fill(0);
  const panels = pictures.map((svg) => {
    const top = Math.min(...ends);
    const column = ends.indexOf(top);
    ends[column] += Math.ceil(sizeOf(svg)[1]) + GAP;
    return `<g transform="translate(${column * pitch} ${top})">${svg}</g>\n`;
  });
  const [width, height] = [count * pitch - GAP, Math.max(...ends) - GAP];
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size}>\n${panels.join('')}</svg>\n`;
}
