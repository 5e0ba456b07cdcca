import { adaptive } from './adaptive';
import { certified } from './certified';
import { fixed } from './fixed';
import { long } from './long';

export const RULES = { fixed, certified, adaptive, long };
export type RuleName = keyof typeof RULES;
