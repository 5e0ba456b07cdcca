import { along, type Coordinates, middleOf, minus } from '../../../analysis/geometry/coordinates';
import type { Mesh } from '../../../analysis/geometry/solid';
import { viewAxes } from './projection';
import type { Viewpoint } from './useViewpoint';

// A browser allows a page only a few WebGL contexts. So there is one, off screen, and each picture is a copy of it.

const VERTEX = `#version 300 es
uniform mat4 toScreen;
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
out vec3 place, facing;
void main() {
  place = position;
  facing = normal;
  gl_Position = toScreen * vec4(position, 1.0);
}`;

/** Glass: clear where it faces the viewer and denser towards its rim, with level curves of the three coordinates. */
const FRAGMENT = `#version 300 es
precision highp float;
uniform vec3 towards, light;
uniform float weight;
in vec3 place, facing;
out vec4 glass;
void main() {
  vec3 normal = normalize(facing);
  float rim = pow(1.0 - abs(dot(normal, towards)), 2.5);
  float lit = 0.5 + 0.5 * dot(normal, light) * sign(dot(normal, towards));
  vec3 cells = place * 3.0;
  vec3 apart = abs(fract(cells) - 0.5) / max(fwidth(cells), 1e-4);
  float curve = 1.0 - smoothstep(0.4, 1.6, min(apart.x, min(apart.y, apart.z)));
  vec3 colour = mix(vec3(0.20, 0.36, 0.45), vec3(0.62, 0.78, 0.84), lit * lit);
  colour = mix(colour, vec3(0.38, 0.54, 0.62), curve);
  glass = vec4(colour, weight * (0.24 + 0.42 * rim + 0.24 * curve));
}`;

/** The far side is drawn first, and fainter. */
const WEIGHTS = { far: 0.45, near: 1 };

interface Painter {
  gl: WebGL2RenderingContext;
  program: WebGLProgram;
  /** For a mesh's positions and normals. */
  buffers: WebGLBuffer[];
  loaded: Mesh | null;
}

const restoreListeners = new Set<() => void>();
let painter: Painter | null = null;

function setUp(gl: WebGL2RenderingContext): Painter {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX],
    [gl.FRAGMENT_SHADER, FRAGMENT],
  ] as const) {
    // Null only on a context that has been lost already.
    const shader = gl.createShader(type);
    if (!shader) continue;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  gl.enable(gl.CULL_FACE);
  gl.enable(gl.BLEND);
  gl.blendFuncSeparate(gl.SRC_ALPHA, gl.ONE_MINUS_SRC_ALPHA, gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
  return { gl, program, buffers: [gl.createBuffer(), gl.createBuffer()], loaded: null };
}

/** Null where the browser gives no WebGL. A lost context is replaced if it can be, and else stays until it is restored. */
function currentPainter(): Painter | null {
  if (painter && !painter.gl.isContextLost()) return painter;
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2', { antialias: devicePixelRatio > 1, depth: false });
  if (!gl) return painter;
  // Without this a lost context is never restored.
  canvas.addEventListener('webglcontextlost', (event) => event.preventDefault());
  canvas.addEventListener('webglcontextrestored', () => {
    if (painter?.gl !== gl) return;
    painter = setUp(gl);
    restoreListeners.forEach((listener) => listener());
  });
  return (painter = setUp(gl));
}

export function hasWebGl(): boolean {
  return currentPainter() !== null;
}

function load({ gl, buffers }: Painter, { positions, normals }: Mesh): void {
  [positions, normals].forEach((data, location) => {
    gl.bindBuffer(gl.ARRAY_BUFFER, buffers[location]);
    gl.bufferData(gl.ARRAY_BUFFER, data, gl.STATIC_DRAW);
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, 0);
  });
}

export type GlassView = Pick<Viewpoint, 'turn' | 'area' | 'pixelOf'>;

function aim({ gl, program }: Painter, { box }: Mesh, { turn, area, pixelOf }: GlassView): void {
  const toClip = (at: Coordinates): Coordinates => [
    (2 * (pixelOf(at)[0] - area.left)) / (area.right - area.left) - 1,
    1 - (2 * (pixelOf(at)[1] - area.top)) / (area.bottom - area.top),
  ];
  const middle = middleOf(box);
  const origin = toClip(middle);
  const edges = [0, 1, 2].map((axis) => minus(toClip(middle.with(axis, box.max[axis])), origin));
  const toScreen = [...edges.flatMap(([x, y]) => [x, y, 0, 0]), origin[0], origin[1], 0, 1];
  gl.uniformMatrix4fv(gl.getUniformLocation(program, 'toScreen'), false, toScreen);
  const [right, up, towards] = viewAxes(turn);
  const light = along(along(towards, 1, up), -0.7, right);
  gl.uniform3fv(gl.getUniformLocation(program, 'towards'), towards);
  gl.uniform3fv(
    gl.getUniformLocation(program, 'light'),
    light.map((value) => value / Math.hypot(...light)),
  );
}

function draw(current: Painter, mesh: Mesh, view: GlassView, { width, height }: HTMLCanvasElement): void {
  const { gl, program } = current;
  if (gl.canvas.width !== width || gl.canvas.height !== height) Object.assign(gl.canvas, { width, height });
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  if (mesh !== current.loaded) load(current, mesh);
  current.loaded = mesh;
  aim(current, mesh, view);
  gl.clear(gl.COLOR_BUFFER_BIT);
  for (const [hidden, weight] of [
    [gl.FRONT, WEIGHTS.far],
    [gl.BACK, WEIGHTS.near],
  ]) {
    gl.cullFace(hidden);
    gl.uniform1f(gl.getUniformLocation(program, 'weight'), weight);
    gl.drawArrays(gl.TRIANGLES, 0, mesh.positions.length / 3);
  }
}

/** Paints the body over the whole of `canvas`. False if this browser has no WebGL. */
export function paintGlass(canvas: HTMLCanvasElement, mesh: Mesh, view: GlassView): boolean {
  const current = currentPainter();
  if (!current) return false;
  const context = canvas.getContext('2d')!;
  context.clearRect(0, 0, canvas.width, canvas.height);
  if (current.gl.isContextLost()) return true;
  draw(current, mesh, view, canvas);
  context.drawImage(current.gl.canvas, 0, 0);
  return true;
}

/** Calls `listener` when a lost context comes back. Returns the way to stop that. */
export function onGlassRestored(listener: () => void): () => void {
  restoreListeners.add(listener);
  return () => void restoreListeners.delete(listener);
}
