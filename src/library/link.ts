import { writeLink } from '../formats/link';
import { encodeProblem } from '../formats/link/data';
import type { Scene } from '../formats/link/scene';
import { InputError } from '../sdp/inputError';
import { LIMITS } from '../sdp/limits';
import { quote } from '../text/numbers';

/** A port that other tools leave alone: the page's service worker would answer for whatever else was served here. */
export const DEFAULT_PORT = 20030;

/** `option` is how an error names the base. */
export function linkTo(scene: Scene, option: string, base = `http://127.0.0.1:${DEFAULT_PORT}/`): string {
  if (!URL.canParse(base))
    throw new InputError(
      `${option} must be a whole address, such as https://example.org/sdp/, not ${quote(base)}.`,
    );
  if (encodeProblem(scene.base) === null)
    throw new InputError(
      `this problem is past the limit of ${LIMITS.linkBytes / 1e6} MB for a link. Send the file instead.`,
    );
  return `${base.split('#')[0]}#${writeLink(scene)}`;
}
