import { type JSX, useEffect, useRef, useState } from 'react';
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
import { useStore } from '../../../state/store';
import { viewAxes } from './projection';
import type { Viewpoint } from './useViewpoint';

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

interface Stage {
  renderer: WebGLRenderer;
  shared: { toScreen: { value: Matrix4 }; towards: { value: Vector3 }; light: { value: Vector3 } };
  bodies: Body[];
  scene: Scene;
}

function createStage(canvas: HTMLCanvasElement): Stage {
  // The buffer is preserved so that the figure can be exported.
  const renderer = new WebGLRenderer({
    canvas,
    alpha: true,
    antialias: devicePixelRatio > 1,
    preserveDrawingBuffer: true,
  });
  const shared = {
    toScreen: { value: new Matrix4() },
    towards: { value: new Vector3() },
    light: { value: new Vector3() },
  };
  const glass = (side: Side, weight: number): Body => {
    const uniforms = { ...shared, weight: { value: weight } };
    const material = new ShaderMaterial({
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      uniforms,
      side,
      transparent: true,
      depthTest: false,
    });
    return Object.assign(new Body(new BufferGeometry(), material), {
      frustumCulled: false,
      renderOrder: weight,
    });
  };
  const bodies = [glass(BackSide, 0.45), glass(FrontSide, 1)];
  return { renderer, shared, bodies, scene: new Scene().add(...bodies) };
}

interface Props {
  mesh: Mesh;
  view: Viewpoint;
  onFailure(): void;
}

/** Only the body is WebGL. The path, the iterates and the labels are SVG above it, in the same projection. */
export function Solid(props: Props): JSX.Element | null {
  // Setting WebGL up can take a tenth of a second, so it waits for a drag to end.
  const [isSetUp, setUp] = useState(false);
  const canSetUp = useStore(({ isDragging }) => isSetUp || !isDragging);
  if (canSetUp && !isSetUp) setUp(true);
  return canSetUp ? <Glass {...props} /> : null;
}

function Glass({ mesh, view, onFailure }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const stage = useRef<Stage | null>(null);
  const { turn, area, pixelOf } = view;
  const [width, height] = [area.right - area.left, area.bottom - area.top];

  useEffect(() => {
    const element = canvas.current!;
    try {
      stage.current = createStage(element);
    } catch {
      onFailure();
    }
    element.addEventListener('webglcontextlost', onFailure);
    return () => {
      element.removeEventListener('webglcontextlost', onFailure);
      stage.current?.renderer.dispose();
    };
  }, [onFailure]);

  useEffect(() => {
    const geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(mesh.positions, 3))
      .setAttribute('normal', new BufferAttribute(mesh.normals, 3));
    stage.current?.bodies.forEach((body) => Object.assign(body, { geometry }));
    return () => geometry.dispose();
  }, [mesh]);

  useEffect(() => {
    if (!stage.current) return;
    const { renderer, shared, scene } = stage.current;
    const middle = middleOf(mesh.box);
    const toClip = (at: Coordinates): Coordinates => [
      (2 * (pixelOf(at)[0] - area.left)) / width - 1,
      1 - (2 * (pixelOf(at)[1] - area.top)) / height,
    ];
    const origin = toClip(middle);
    const [a, b, c] = [0, 1, 2].map((axis) => minus(toClip(middle.with(axis, mesh.box.max[axis])), origin));
    shared.toScreen.value.set(
      a[0],
      b[0],
      c[0],
      origin[0],
      a[1],
      b[1],
      c[1],
      origin[1],
      0,
      0,
      0,
      0,
      0,
      0,
      0,
      1,
    );
    const [right, up, towards] = viewAxes(turn);
    shared.towards.value.fromArray(towards);
    shared.light.value.fromArray(along(along(towards, 1, up), -0.7, right)).normalize();
    // At least double, which smooths the edges on a projector and serves the PNG export.
    const ratio = Math.max(2, devicePixelRatio);
    if (
      canvas.current!.width !== Math.floor(width * ratio) ||
      canvas.current!.height !== Math.floor(height * ratio)
    )
      renderer.setDrawingBufferSize(width, height, ratio);
    renderer.render(scene, new Camera());
  }, [mesh, turn, area, width, height, pixelOf]);

  return (
    <canvas ref={canvas} className="solid-body" style={{ left: area.left, top: area.top, width, height }} />
  );
}
