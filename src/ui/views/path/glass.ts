import {
  BackSide,
  BufferAttribute,
  BufferGeometry,
  Camera,
  FrontSide,
  Matrix4,
  Mesh as Body,
  Scene,
  ShaderMaterial,
  type Side,
  Vector3,
  WebGLRenderer,
} from 'three';
import { along, type Coordinates, middleOf, minus } from '../../../analysis/geometry/coordinates';
import type { Mesh } from '../../../analysis/geometry/solid';
import { viewAxes } from './projection';
import type { Viewpoint } from './useViewpoint';

// A browser allows a page only a few WebGL contexts. So there is one, off screen, and each picture is a copy of it.

const VERTEX = `
uniform mat4 toScreen;
varying vec3 place, facing;
void main() {
  place = position;
  facing = normal;
  gl_Position = toScreen * vec4(position, 1.0);
}`;

/** Glass: clear where it faces the viewer and denser towards its rim, with level curves of the three coordinates. */
const FRAGMENT = `
uniform vec3 towards, light;
uniform float weight;
varying vec3 place, facing;
void main() {
  vec3 normal = normalize(facing);
  float rim = pow(1.0 - abs(dot(normal, towards)), 2.5);
  float lit = 0.5 + 0.5 * dot(normal, light) * sign(dot(normal, towards));
  vec3 cells = place * 3.0;
  vec3 apart = abs(fract(cells) - 0.5) / max(fwidth(cells), 1e-4);
  float curve = 1.0 - smoothstep(0.4, 1.6, min(apart.x, min(apart.y, apart.z)));
  vec3 colour = mix(vec3(0.20, 0.36, 0.45), vec3(0.62, 0.78, 0.84), lit * lit);
  colour = mix(colour, vec3(0.38, 0.54, 0.62), curve);
  gl_FragColor = vec4(colour, weight * (0.24 + 0.42 * rim + 0.24 * curve));
}`;

const shared = {
  toScreen: { value: new Matrix4() },
  towards: { value: new Vector3() },
  light: { value: new Vector3() },
};

function pane(side: Side, weight: number): Body {
  const material = new ShaderMaterial({
    vertexShader: VERTEX,
    fragmentShader: FRAGMENT,
    uniforms: { ...shared, weight: { value: weight } },
    side,
    transparent: true,
    depthTest: false,
  });
  return Object.assign(new Body(new BufferGeometry(), material), {
    frustumCulled: false,
    renderOrder: weight,
  });
}

const panes = [pane(BackSide, 0.45), pane(FrontSide, 1)];
const scene = new Scene().add(...panes);
const restoreListeners = new Set<() => void>();
let renderer: WebGLRenderer | null = null;
let loaded: Mesh | null = null;

/** The renderer, or null where the browser gives no WebGL. A lost context is replaced if it can be. */
function currentRenderer(): WebGLRenderer | null {
  if (renderer && !renderer.getContext().isContextLost()) return renderer;
  try {
    const fresh = new WebGLRenderer({ alpha: true, antialias: devicePixelRatio > 1 });
    fresh.domElement.addEventListener('webglcontextrestored', () =>
      restoreListeners.forEach((listener) => listener()),
    );
    renderer?.dispose();
    renderer = fresh;
  } catch {
    // A lost context stays, and draws nothing until the browser restores it.
  }
  return renderer;
}

export function hasWebGl(): boolean {
  return currentRenderer() !== null;
}

function load(mesh: Mesh): void {
  if (mesh === loaded) return;
  panes[0].geometry.dispose();
  const geometry = new BufferGeometry()
    .setAttribute('position', new BufferAttribute(mesh.positions, 3))
    .setAttribute('normal', new BufferAttribute(mesh.normals, 3));
  for (const body of panes) body.geometry = geometry;
  loaded = mesh;
}

export type GlassView = Pick<Viewpoint, 'turn' | 'area' | 'pixelOf'>;

function aim({ box }: Mesh, { turn, area, pixelOf }: GlassView): void {
  const toClip = (at: Coordinates): Coordinates => [
    (2 * (pixelOf(at)[0] - area.left)) / (area.right - area.left) - 1,
    1 - (2 * (pixelOf(at)[1] - area.top)) / (area.bottom - area.top),
  ];
  const middle = middleOf(box);
  const origin = toClip(middle);
  const edges = [0, 1, 2].map((axis) => minus(toClip(middle.with(axis, box.max[axis])), origin));
  shared.toScreen.value.fromArray([...edges.flatMap(([x, y]) => [x, y, 0, 0]), origin[0], origin[1], 0, 1]);
  const [right, up, towards] = viewAxes(turn);
  shared.towards.value.fromArray(towards);
  shared.light.value.fromArray(along(along(towards, 1, up), -0.7, right)).normalize();
}

/** Paints the body over the whole of `canvas`. False if this browser has no WebGL. */
export function paintGlass(canvas: HTMLCanvasElement, mesh: Mesh, view: GlassView): boolean {
  const painter = currentRenderer();
  if (!painter) return false;
  const { width, height } = canvas;
  if (painter.domElement.width !== width || painter.domElement.height !== height)
    painter.setSize(width, height, false);
  load(mesh);
  aim(mesh, view);
  painter.render(scene, new Camera());
  const context = canvas.getContext('2d')!;
  context.clearRect(0, 0, width, height);
  context.drawImage(painter.domElement, 0, 0);
  return true;
}

/** Calls `listener` when a lost context comes back. Returns the way to stop that. */
export function onGlassRestored(listener: () => void): () => void {
  restoreListeners.add(listener);
  return () => void restoreListeners.delete(listener);
}
