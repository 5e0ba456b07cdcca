import { SAFE_LINK_LENGTH, writeLink } from '../formats/link';
import { encodeProblem } from '../formats/link/data';
import { InputError } from '../sdp/inputError';
import { LIMITS } from '../sdp/limits';
import { formatCount, quote } from '../text/numbers';
import type { Command } from './arguments';
import { loadScene } from './input';
import { DEFAULT_PORT } from './serve';

export async function linkCommand(command: Command): Promise<number> {
  const base = command.values.base ?? `http://127.0.0.1:${DEFAULT_PORT}/`;
  if (!URL.canParse(base))
    throw new InputError(
      `--base must be a whole address, such as https://example.org/sdp/, not ${quote(base)}.`,
    );
  const { scene, warnings } = await loadScene(command);
  if (encodeProblem(scene.base) === null) {
    throw new InputError(
      `this problem is past the limit of ${LIMITS.linkBytes / 1e6} MB for a link. Send the file instead.`,
    );
  }
  const link = `${base.split('#')[0]}#${writeLink(scene)}`;
  if (link.length > SAFE_LINK_LENGTH) {
    warnings.push(
      `At ${formatCount(link.length)} characters this link is too long for most mail and chat programs. Send the file instead.`,
    );
  }
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.log(link);
  return 0;
}
