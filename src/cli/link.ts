import { SAFE_LINK_LENGTH } from '../formats/link';
import { linkTo } from '../library/link';
import { formatCount } from '../text/numbers';
import type { Command } from './arguments';
import { loadSource } from './input';

export async function linkCommand(command: Command): Promise<number> {
  const source = await loadSource(command);
  const link = linkTo(source.scene, '--base', command.values.base);
  const warnings = [...source.warnings];
  if (link.length > SAFE_LINK_LENGTH) {
    warnings.push(
      `At ${formatCount(link.length)} characters this link is too long for most mail and chat programs. Send the file instead.`,
    );
  }
  for (const warning of warnings) console.error(`Warning: ${warning}`);
  console.log(link);
  return 0;
}
