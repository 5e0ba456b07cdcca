import svgpath from 'svgpath';

export function round(value: number): number {
  return Math.round(100 * value) / 100;
}

function ellipse(x: number, y: number, rx: number, ry: number): string {
  return `M${x - rx},${y}a${rx},${ry} 0 1,0 ${2 * rx},0a${rx},${ry} 0 1,0 ${-2 * rx},0Z`;
}

function rectangle(x: number, y: number, width: number, height: number, rounding: number): string {
  const r = Math.min(rounding, width / 2, height / 2);
  const corner = (dx: number, dy: number): string => (r > 0 ? `a${r},${r} 0 0,1 ${dx * r},${dy * r}` : '');
  const [across, down] = [width - 2 * r, height - 2 * r];
  return `M${x + r},${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}Z`;
}

function pathDataOf(shape: SVGGeometryElement): string {
  const [x, y, width, height, cx, cy, r, rx, ry, x1, y1, x2, y2] =
    'x y width height cx cy r rx ry x1 y1 x2 y2'
      .split(' ')
      .map((name) => (Reflect.get(shape, name) as SVGAnimatedLength | undefined)?.baseVal.value ?? 0);
  const points = shape.getAttribute('points');
  switch (shape.tagName) {
    case 'rect':
      return rectangle(x, y, width, height, rx);
    case 'circle':
    case 'ellipse':
      return ellipse(cx, cy, r || rx, r || ry);
    case 'line':
      return `M${x1},${y1}L${x2},${y2}`;
    default:
      return points ? `M${points}${shape.tagName === 'polygon' ? 'Z' : ''}` : (shape.getAttribute('d') ?? '');
  }
}

export function matrixOf({ baseVal }: SVGAnimatedTransformList): DOMMatrix {
  return Array.from(baseVal).reduce((product, { matrix }) => product.multiply(matrix), new DOMMatrix());
}

/** Any SVG shape as path data with absolute M, L, C and Z alone: one copy for each matrix. */
export function outlineOf(shape: SVGGeometryElement, matrices: DOMMatrix[]): string {
  const commands: [string, ...number[]][] = [];
  svgpath(pathDataOf(shape))
    .abs()
    .unarc()
    .unshort()
    .iterate(([command, ...values], _, x, y) => {
      const [u, v, toX, toY] = values as number[];
      if (command === 'H') commands.push(['L', u, y]);
      else if (command === 'V') commands.push(['L', x, u]);
      else if (command === 'Q')
        commands.push([
          'C',
          (x + 2 * u) / 3,
          (y + 2 * v) / 3,
          (toX + 2 * u) / 3,
          (toY + 2 * v) / 3,
          toX,
          toY,
        ]);
      else commands.push([command.toUpperCase(), ...values]);
    });
  const moved = ({ a, b, c, d, e, f }: DOMMatrix, values: number[]): number[] =>
    values.map((value, i) =>
      round(i % 2 ? b * values[i - 1] + d * value + f : a * value + c * values[i + 1] + e),
    );
  return matrices
    .flatMap((matrix) => commands.map(([command, ...values]) => command + moved(matrix, values).join(' ')))
    .join('');
}

/** The commands of such data, each with its numbers. */
export function commandsOf(d: string): [command: string, values: number[]][] {
  return Array.from(d.matchAll(/([MLCZ])([^MLCZ]*)/g), ([, command, values]) => [
    command,
    values ? values.split(' ').map(Number) : [],
  ]);
}
