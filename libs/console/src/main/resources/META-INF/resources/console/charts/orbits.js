/** A catalogue's orbits in 3D. They are one buffer of line segments, drawn only when something changes. */
import * as THREE from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import { date, DAY_S, EARTH_RADIUS_M } from "../format.js";
import { h } from "../ui/dom.js";
import { row } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { colour, seriesColour, THEME_CHANGED } from "../ui/theme.js";

const SEGMENTS = 64;
const SLIDER_DAYS = 730;
const TURN_RAD = 0.12;

/** What each key adds to the camera's longitude and colatitude, and the factor on its distance. */
const KEYS = new Map([
  ["ArrowLeft", [TURN_RAD, 0, 1]],
  ["ArrowRight", [-TURN_RAD, 0, 1]],
  ["ArrowUp", [0, TURN_RAD, 1]],
  ["ArrowDown", [0, -TURN_RAD, 1]],
  ["+", [0, 0, 0.9]],
  ["=", [0, 0, 0.9]],
  ["-", [0, 0, 1.1]],
]);

/**
 * Writes each orbit's points in Earth radii, with the pole along y.
 *
 * @param {THREE.BufferAttribute} positions @param {Api.Debris[]} objects @param {number} epochMjd2000
 */
function trace(positions, objects, epochMjd2000) {
  objects.forEach((debris, index) => {
    const seconds = (epochMjd2000 - debris.epochMjd2000) * DAY_S;
    const nodeRad = debris.nodeRad + debris.nodeRateRadPerS * seconds;
    const pericentreRad = debris.pericentreArgumentRad + debris.pericentreRateRadPerS * seconds;
    const [cosNode, sinNode] = [Math.cos(nodeRad), Math.sin(nodeRad)];
    const [cosTilt, sinTilt] = [Math.cos(debris.inclinationRad), Math.sin(debris.inclinationRad)];
    const semiLatus = (debris.semiMajorAxisM * (1 - debris.eccentricity ** 2)) / EARTH_RADIUS_M;
    for (let step = 0; step < SEGMENTS; step++) {
      const latitudeRad = (2 * Math.PI * step) / SEGMENTS;
      const radius = semiLatus / (1 + debris.eccentricity * Math.cos(latitudeRad - pericentreRad));
      const along = radius * Math.cos(latitudeRad);
      const across = radius * Math.sin(latitudeRad);
      const x = along * cosNode - across * cosTilt * sinNode;
      const y = along * sinNode + across * cosTilt * cosNode;
      positions.setXYZ(index * SEGMENTS + step, x, across * sinTilt, -y);
    }
  });
  positions.needsUpdate = true;
}

/** @param {number} count of orbits */
function loops(count) {
  const ends = new Uint32Array(2 * count * SEGMENTS);
  for (let point = 0; point < count * SEGMENTS; point++) {
    ends[2 * point] = point;
    ends[2 * point + 1] = (point + 1) % SEGMENTS ? point + 1 : point + 1 - SEGMENTS;
  }
  const positions = new THREE.BufferAttribute(new Float32Array(3 * count * SEGMENTS), 3);
  const geometry = new THREE.BufferGeometry().setAttribute("position", positions);
  const opacity = Math.min(0.9, 5 / Math.sqrt(count));
  const material = new THREE.LineBasicMaterial({ transparent: true, opacity, depthWrite: false });
  const lines = new THREE.LineSegments(geometry.setIndex(new THREE.BufferAttribute(ends, 1)), material);
  lines.frustumCulled = false;
  return { lines, positions };
}

/** The Earth, with its equator and its axis. */
function globe() {
  const ball = new THREE.Mesh(new THREE.SphereGeometry(1, 64, 32), new THREE.MeshBasicMaterial());
  const ink = new THREE.LineBasicMaterial();
  const circle = new THREE.EllipseCurve(0, 0, 1.004, 1.004).getPoints(128);
  const equator = new THREE.Line(new THREE.BufferGeometry().setFromPoints(circle), ink).rotateX(Math.PI / 2);
  const poles = [new THREE.Vector3(0, -1.3, 0), new THREE.Vector3(0, 1.3, 0)];
  return { ball: ball.add(equator, new THREE.Line(new THREE.BufferGeometry().setFromPoints(poles), ink)), ink };
}

/** @param {KeyboardEvent} event @param {OrbitControls} controls */
function steer(event, controls) {
  const move = KEYS.get(event.key);
  if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  const { radius, phi, theta } = new THREE.Spherical().setFromVector3(controls.object.position);
  controls.object.position.setFromSpherical(
    new THREE.Spherical(radius * move[2], phi + move[1], theta + move[0]).makeSafe(),
  );
  controls.update();
}

/** @param {Api.Debris[]} objects @param {number} epochMjd2000 @param {AbortSignal} signal @returns {Content} */
export function orbitScene(objects, epochMjd2000, signal) {
  signal.throwIfAborted();
  const canvas = h("canvas", { tabindex: 0, role: "img", "aria-label": "The orbits in 3D" });
  const context = canvas.getContext("webgl2", { antialias: true, alpha: true });
  if (!context) return empty("This browser gives no WebGL", "Turn on its graphics acceleration to see the orbits.");

  const renderer = new THREE.WebGLRenderer({ canvas, context, alpha: true });
  const { lines, positions } = loops(objects.length);
  const { ball, ink } = globe();
  const scene = new THREE.Scene().add(ball, lines);
  const camera = new THREE.PerspectiveCamera(30, 1, 0.1, 500);
  camera.position.setFromSphericalCoords(5.2, 1.05, 0.6);
  const controls = Object.assign(new OrbitControls(camera, canvas), {
    enablePan: false,
    minDistance: 1.6,
    maxDistance: 100,
  });
  const frame = h("div", { class: "scene" }, canvas);
  const slider = h("input", { type: "range", min: 0, max: SLIDER_DAYS, value: 0, "aria-label": "Days of drift" });
  const shownDate = h("output");

  let pending = 0;
  const render = () => {
    pending ||= requestAnimationFrame(() => {
      pending = 0;
      ball.material.color.set(colour("chosen"));
      ink.color.set(colour("text"));
      lines.material.color.set(seriesColour(0));
      renderer.render(scene, camera);
    });
  };
  const drift = () => {
    trace(positions, objects, epochMjd2000 + slider.valueAsNumber);
    shownDate.value = date(epochMjd2000 + slider.valueAsNumber);
    render();
  };
  const sizes = new ResizeObserver(() => {
    if (!frame.clientHeight) return;
    renderer.setDrawingBufferSize(frame.clientWidth, frame.clientHeight, devicePixelRatio);
    camera.aspect = frame.clientWidth / frame.clientHeight;
    camera.updateProjectionMatrix();
    render();
  });

  sizes.observe(frame);
  controls.addEventListener("change", render);
  canvas.addEventListener("keydown", (event) => steer(event, controls));
  slider.addEventListener("input", drift);
  addEventListener(THEME_CHANGED, render, { signal });
  signal.addEventListener("abort", () => {
    cancelAnimationFrame(pending);
    sizes.disconnect();
    controls.dispose();
    renderer.dispose();
    renderer.forceContextLoss();
  });
  drift();
  return [frame, row(h("span", { class: "muted" }, "Drift to"), slider, shownDate)];
}
