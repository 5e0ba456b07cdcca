const SYMBOLS: Record<string, string> = { '|': '‖', sigma: 'σ', mu: 'μ', tau: 'τ', min: 'min', max: 'max' };

/** The TeX of the proof's inequalities in the notation that a Label sets. */
export function lightMathematics(tex: string): string {
  return (
    tex
      .replace(/\\text\{([^}]*)\}/g, '$1')
      .replace(/\\(\||[a-z]+) ?/g, (command, name: string) => SYMBOLS[name] ?? command)
      .replaceAll('μ_0', 'μ₀')
      .replace(/([_^])([^{])/gu, '$1{$2}')
      .replace(/(_\{[^}]*\})(\^\{[^}]*\})/g, '$2$1')
      .replaceAll('-', ' − ')
      // Without the hair space, a letter after a bracket is taken for the label of a list.
      .replace(/\((?=[a-z])/g, '(\u200a')
  );
}
