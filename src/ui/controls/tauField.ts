import type { Field } from '../../formats/link/fields';
import { SETTING_FIELDS } from '../../formats/link/settings';
import { exactText, normaliseMinus, parseTyped } from '../../text/numbers';

/** More nines than this cannot be counted at a glance. */
const NEAR_ONE = 0.9999;

/** τ in its field, where one close to 1 is written, and can be typed, as 1 − 5.9e-8. */
export const TAU_FIELD: Field<number> = {
  ...SETTING_FIELDS.tau,
  format: (tau) =>
    tau > NEAR_ONE
      ? `1−${exactText(Number((1 - tau).toPrecision(3)))}`
      : exactText(Number(tau.toPrecision(7))),
  parse(text) {
    const rest = /^\s*1\s*-(.+)$/.exec(normaliseMinus(text))?.[1];
    return SETTING_FIELDS.tau.parse(rest === undefined ? text : String(1 - (parseTyped(rest) ?? NaN)));
  },
};
